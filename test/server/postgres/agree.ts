import { deepStrictEqual, ok } from 'node:assert';

/** Up to this many matches, the core ranks them all. */
const FEW = 64;

const idsOf = ({ hits }) => hits.map(({ id }) => id);
const byId = (hits) => new Map(hits.map((hit) => [hit.id, hit]));
const FILTERS = [{ tags: ['a', 'b', null] }, { code: [7, '07', 12] }, { surname: null }];
const MANY_CODES = Array.from({ length: 60 }, (_, i) => i * 3);
FILTERS.push(
  { code: MANY_CODES },
  { code: { not: MANY_CODES } },
  { weight: [null, ...MANY_CODES] },
);

/**
 * Whole hits are compared: ids, items, aliases, details and ranges. Returns how many queries had many
 * matches, and for how many of those the first row was the index's.
 */
export async function expectSameAsIndex(list, index, model, generate, schema, queries) {
  const firstRows = { asked: 0, same: 0 };
  for (let i = 0; i < queries; i++) {
    const query = i % 2 ? generate.query(model) : generate.pick(['', ...'abeos', 'a b', 'aa']);
    const options = { ...generate.allOptions(schema, model), groupBy: undefined, typos: false };
    if (schema && i % 5 === 0) options.filter = generate.pick(FILTERS);
    const asked = { query, ...options };
    const expected = index.search(query, { ...options, limit: Infinity });
    const all = await list.search(query, { ...options, limit: Infinity });
    deepStrictEqual(
      [asked, all.total, byId(all.hits)],
      [asked, expected.total, byId(expected.hits)],
    );
    deepStrictEqual(all.hits.length, all.total);

    if (expected.total <= FEW || query === '') {
      deepStrictEqual([asked, idsOf(all)], [asked, idsOf(expected)]);
    } else {
      firstRows.asked++;
      firstRows.same += Number(all.hits[0].id === expected.hits[0].id);
    }
    await expectPageOf(all, list, query, options, generate);
  }
  const ids = [...generate.several(5, () => generate.pick([...model.records.keys()])), 'unknown'];
  deepStrictEqual(await list.get(ids), index.get(ids));
  return firstRows;
}

/** With typos, every exact match is there, and who asks changes neither the rows nor the total. */
export async function expectSteadyWithTypos(list, index, model, generate, schema, queries) {
  for (let i = 0; i < queries; i++) {
    const query = generate.query(model);
    const { filter, near, prefer, pinned } = generate.allOptions(schema, model);
    const options = { filter, near, prefer, pinned };
    const asked = { query, ...options };
    const all = await list.search(query, { ...options, limit: Infinity });
    const plain = await list.search(query, { filter, limit: Infinity });
    deepStrictEqual(
      [asked, all.total, new Set(idsOf(all))],
      [asked, all.hits.length, new Set(idsOf(plain))],
    );
    deepStrictEqual(all.total, plain.total);

    const exact = index.search(query, { filter, typos: false, limit: Infinity });
    const unmarked = all.hits.filter(({ typo }) => !typo);
    deepStrictEqual([asked, byId(unmarked)], [asked, byId(exact.hits)]);
    const allowed = new Set(idsOf(index.search('', { filter, limit: Infinity })));
    ok(idsOf(all).every((id) => allowed.has(id)));
    await expectPageOf(all, list, query, options, generate);
  }
}

async function expectPageOf({ total, hits }, list, query, options, generate) {
  const [offset, limit] = [generate.below(Math.min(total + 2, 90)), generate.below(40)];
  const asked = { query, ...options, offset, limit };
  deepStrictEqual(
    { asked, ...(await list.search(query, { ...options, offset, limit })) },
    { asked, total, hits: hits.slice(offset, offset + limit) },
  );
}
