import { deepStrictEqual } from 'node:assert';
import { foldWords } from '../../core/model/model.js';

const phraseOf = (text, spellOut = false) => foldWords(text, spellOut).main.join(' ');
const byText = (a, b) => Buffer.compare(Buffer.from(a), Buffer.from(b));

/** The index's own hits, in the order that the docs give for PostgreSQL. */
function expectedHits(index, model, query, filter) {
  const phrase = phraseOf(query);
  const { hits } = index.search(query, { typos: false, filter, limit: Infinity });
  const rows = hits.map((hit) => {
    const { weight, position } = model.records.get(hit.id);
    const label = phraseOf(hit.label);
    const isEqual = label === phrase || phraseOf(hit.label, true) === phrase;
    const starts = !model.schema.weight && label.startsWith(phrase);
    return { hit, weight, position, label, tier: isEqual ? 0 : starts ? 1 : 2 };
  });
  rows.sort(
    (a, b) =>
      a.tier - b.tier ||
      (a.weight === b.weight ? 0 : b.weight - a.weight) ||
      byText(a.label, b.label) ||
      a.position - b.position,
  );
  return rows.map(({ hit }) => hit);
}

const FILTERS = [{ tags: ['a', 'b', null] }, { code: [7, '07', 12] }, { surname: null }];

/** Whole hits are compared: ids, items, aliases, details and ranges. */
export async function expectSameAsIndex(list, index, model, generate, schema, queries) {
  for (let i = 0; i < queries; i++) {
    const query = generate.query(model);
    const filter = schema && i % 8 === 0 ? generate.pick(FILTERS) : generate.options(schema).filter;
    const expected = expectedHits(index, model, query, filter);
    const offset = i % 2 ? generate.below(expected.length + 2) : 0;
    const limit = i % 2 ? generate.below(40) : Infinity;
    const asked = { query, filter, offset, limit };
    deepStrictEqual(
      { asked, ...(await list.search(query, { filter, offset, limit })) },
      { asked, total: expected.length, hits: expected.slice(offset, offset + limit) },
    );
  }
  const ids = [...generate.several(5, () => generate.pick([...model.records.keys()])), 'unknown'];
  deepStrictEqual(await list.get(ids), index.get(ids));
}
