import { deepStrictEqual } from 'node:assert';
import { foldWords } from './model.js';

/** Several aliases may be equally good fuzzy matches, so which is shown is not compared. */
const summary = ({ id, label, item, detail, alias, typo }) => ({
  id,
  label,
  item,
  detail: detail?.label,
  alias: alias && (typo ?? alias.label),
  typo,
});

/** Checks the total, the first page, a random page and the whole list against the model. */
export async function expectSameResults(index, model, generate, query, options) {
  const expected = model.search(query, options);
  const pages = [
    [0, 20],
    [generate.below(expected.length + 2), generate.below(40)],
    [generate.below(8), generate.below(8)],
    [0, expected.length + 1],
  ];
  for (const [offset, limit] of pages) {
    const { total, hits } = await index.search(query, { ...options, offset, limit });
    const asked = { query, options, offset, limit };
    deepStrictEqual(
      { asked, total, hits: hits.map(summary) },
      { asked, total: expected.length, hits: expected.slice(offset, offset + limit) },
    );
    if (!model.schema.search) hits.slice(0, 20).forEach((hit) => expectMarked(hit, query));
  }
}

/** Every word of the query starts a word of the marked text, and nothing else is marked. */
function expectMarked(hit, query) {
  const { label, ranges } = hit.alias ?? hit;
  const terms = foldWords(query).main;
  const marked = ranges.map(([start, end]) => label.slice(start, end));
  const inDetail =
    hit.detail?.ranges.map(([start, end]) => hit.detail.label.slice(start, end)) ?? [];
  const words = [...marked, ...inDetail].flatMap((text) =>
    [false, true].flatMap((out) => foldWords(text, out).all),
  );
  const problems = {
    unordered: ranges.some(
      ([start, end], i) => start >= end || (i > 0 && start < ranges[i - 1][1]),
    ),
    wrongCount:
      (!hit.typo && ranges.length > terms.length) ||
      (terms.length > 0 && (hit.matchedBy === 'detail' ? inDetail : ranges).length === 0),
    unmarked: !hit.typo && terms.some((term) => !words.some((word) => word.startsWith(term))),
  };
  const fine = { unordered: false, wrongCount: false, unmarked: false };
  deepStrictEqual({ query, label, marked, ...problems }, { query, label, marked, ...fine });
}

export async function expectAgreement(index, model, generate, schema, queries) {
  for (let i = 0; i < queries; i++) {
    const query = generate.query(model);
    const options = generate.allOptions(schema, model);
    // As it is typed, so that each query narrows the one before.
    const letters = [...query].slice(0, i % 4 === 0 ? 9 : 0);
    const typed = letters.map((_, count) => letters.slice(0, count + 1).join(''));
    for (const text of [...typed, query]) {
      await expectSameResults(index, model, generate, text, options);
    }
  }
  const ids = [
    ...generate.several(3, () => generate.pick([...model.records.keys(), 'unknown'])),
    -1,
  ];
  const idAndLabel = (row) => row && { id: row.id, label: row.label, item: row.item };
  deepStrictEqual(
    (await index.get(ids)).map(idAndLabel),
    ids.map((id) => idAndLabel(model.records.get(id))),
  );
  for (const prefix of ['', 'a', 'b ', generate.query(model)]) {
    const options = generate.pick([
      {},
      { minLength: generate.below(5), minSize: generate.below(4) },
    ]);
    deepStrictEqual(
      { prefix, options, groups: await index.groups(prefix, options) },
      { prefix, options, groups: model.groups(prefix, options) },
    );
  }
}

/** Some replacements and new rows, or some removals, applied to both. */
export async function changeBoth(index, model, generate, schema, most) {
  const known = [...model.records.keys()];
  const ids = [...new Set(generate.several(generate.below(most), () => generate.pick(known)))];
  if (known.length > 0 && generate.random() < 0.4) {
    await index.remove([...ids, ...ids, 'unknown']);
    return model.remove(ids);
  }
  const replacements = (schema?.id && known.length > 0 ? ids : []).map((id) => ({
    ...generate.item(schema),
    name: generate.word(),
    id,
  }));
  const batch = [...replacements, ...generate.items(generate.below(most), schema)];
  await index.add(batch);
  model.add(batch);
}
