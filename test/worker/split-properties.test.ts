import { deepStrictEqual } from 'node:assert';
import { describe, expect, it } from 'vitest';
import { buildIndex, loadIndex } from '../../src/core.js';
import { toRequest } from '../../src/core/request.js';
import { decodeHead } from '../../src/core/split/format.js';
import { PartStore } from '../../src/worker/split/part-store.js';
import { SplitSearch } from '../../src/worker/split/split-search.js';
import { Generator, SCHEMAS, SCHEMAS_IN_INPUT_ORDER } from '../core/model/generate.js';
import { Model } from '../core/model/model.js';
import { split } from '../core/split-files.js';

const { signal } = new AbortController();

async function openSplit(whole, limits) {
  const files = split(whole, limits);
  const head = await decodeHead(files.get('index.incipit'));
  const fetcher = { fetchPart: async (name) => files.get(`${name}.incipit`) };
  const list = new SplitSearch(head, new PartStore(fetcher, head));
  return {
    search: (query, options) => list.search(toRequest(query, options), signal),
    get: (ids) => list.get(ids, signal),
  };
}

describe.each(Object.entries(SCHEMAS))('a split list of %s', (_, schema) => {
  it.each([
    [3, { partBytes: 1, maxParts: 1000 }],
    [300, { partBytes: 250, maxParts: 1000 }],
    [1100, { partBytes: schema ? 2500 : 200, maxParts: 6 }],
  ])('answers as the whole index does: %i rows, %j', { tags: 'slow' }, async (count, limits) => {
    const generate = new Generator(count);
    const items = generate.items(count, schema);
    const model = new Model(items, schema);
    const whole = loadIndex(buildIndex(items, schema).toBytes());
    const list = await openSplit(whole, limits);

    const outcomes = { exact: 0, more: 0 };
    for (let i = 0; i < 50; i++) {
      const letters = [...generate.query(model)];
      const options = { ...generate.options(schema), typos: false };
      for (const length of new Set([1, 2, 3, generate.below(8), letters.length])) {
        const query = letters.slice(0, length).join('');
        const all = whole.search(query, { ...options, limit: Infinity });
        const page = generate.pick([
          {},
          { limit: 32 },
          { offset: generate.below(all.total + 2), limit: generate.below(40) },
        ]);
        const asked = { ...options, ...page };
        const { reachable, ...found } = await list.search(query, asked);
        if (reachable !== undefined) {
          const rest = await list.search(query, { ...options, offset: 0, limit: Infinity });
          expect([rest.total, rest.hits.length, rest.more]).toEqual([reachable, reachable, true]);
        }
        outcomes[found.more ? 'more' : 'exact']++;
        if (found.more) expect(all.hits).toEqual(expect.arrayContaining(found.hits));
        else
          deepStrictEqual(
            { query, asked, ...found },
            { query, asked, ...whole.search(query, asked) },
          );
      }
    }
    expect(outcomes.exact).toBeGreaterThan(outcomes.more);
    expect(outcomes.more > 0).toBe(limits.maxParts < 1000);

    const ids = [...generate.several(20, () => generate.pick([...model.records.keys()])), 'no', -1];
    expect(await list.get([...ids, ...ids.map(String)])).toEqual(
      whole.get([...ids, ...ids.map(String)]),
    );
  });

  it('keeps its exact rows, and its pages in step, with typos on', async () => {
    const generate = new Generator(5);
    const items = generate.items(300, schema);
    const model = new Model(items, schema);
    const whole = loadIndex(buildIndex(items, schema).toBytes());
    const list = await openSplit(whole, { partBytes: schema ? 1500 : 150, maxParts: 1000 });
    const idsOf = (hits) => new Set(hits.map(({ id }) => id));
    for (let i = 0; i < 40; i++) {
      const query = generate.query(model);
      const first = await list.search(query, { limit: 7 });
      const all = await list.search(query, { limit: Infinity });
      const exact = whole.search(query, { typos: false, limit: Infinity });
      expect([query, first.total, first.hits]).toEqual([query, all.total, all.hits.slice(0, 7)]);
      expect(idsOf(all.hits.filter((hit) => !hit.typo))).toEqual(idsOf(exact.hits));
    }
  });
});

describe.each([
  ['places', SCHEMAS.places],
  ['labels in input order', SCHEMAS_IN_INPUT_ORDER['labels in input order']],
])('a split list of %s, cut by filters too', (_, schema) => {
  it('answers alike from the parts of its filters', { tags: 'slow' }, async () => {
    const generate = new Generator(9);
    const items = generate.items(1100, schema).map((item) => ({
      ...item,
      zones: generate.several(generate.below(3), () => `z${generate.below(3)}`),
    }));
    const model = new Model(items, schema);
    const whole = loadIndex(buildIndex(items, schema).toBytes());
    const filters = ['status', 'code', 'zones'];
    const list = await openSplit(whole, { partBytes: 4000, maxParts: 10_000, filters });
    const conditions = [
      { status: 'on' },
      { status: ['on', null, 'on'] },
      { status: [] },
      { status: 'unknown' },
      { code: [3, '07', 150] },
      { zones: 'z0' },
      { zones: ['z0', 'z1'] },
      { zones: null, status: 'off' },
      { status: 'off', weight: { gte: 4 } },
    ];
    for (let i = 0; i < 120; i++) {
      const query = [...generate.query(model)].slice(0, generate.below(5)).join('');
      const offset = generate.pick([0, 0, 20, 100]);
      const asked = { filter: generate.pick(conditions), typos: false, offset };
      deepStrictEqual(
        { query, asked, ...(await list.search(query, asked)) },
        { query, asked, ...whole.search(query, asked) },
      );
    }
  });

  it('has the same rows in stable pages, whoever asks', { tags: 'slow' }, async () => {
    const generate = new Generator(3);
    const items = generate.items(300, schema);
    const model = new Model(items, schema);
    const whole = loadIndex(buildIndex(items, schema).toBytes());
    const limits = {
      partBytes: 2500,
      maxParts: 10_000,
      filters: ['status'],
    };
    const list = await openSplit(whole, limits);
    const idsOf = ({ hits }) => hits.map(({ id }) => id);
    for (let i = 0; i < 40; i++) {
      const query = [...generate.query(model)].slice(0, generate.below(4)).join('');
      const options = { ...generate.allOptions(schema, model), typos: false };
      const all = whole.search(query, { ...options, limit: Infinity });
      const paged = [];
      for (let offset = 0; offset < all.total; offset += 25) {
        const page = await list.search(query, { ...options, offset, limit: 25 });
        expect([query, page.total]).toEqual([query, all.total]);
        paged.push(...idsOf(page));
      }
      expect(paged).toEqual(idsOf(await list.search(query, { ...options, limit: Infinity })));
      expect(paged.toSorted()).toEqual(idsOf(all).toSorted());
      if (all.total <= 32) expect(paged).toEqual(idsOf(all));
    }
  });
});

it('tells apart words that share a very long beginning, and orders emoji as the index does', async () => {
  const stem = 'x'.repeat(70);
  const names = [...'abcdefgh'].flatMap((end) => [
    stem + end,
    `${'\uFB00𠮷\uFFDC'}${end}`,
    `😀${'❤'.repeat(end.charCodeAt(0) % 3)}`,
    `ﾅ${end}`,
    `𠮷${end}`,
  ]);
  const whole = buildIndex(names);
  const list = await openSplit(whole, { partBytes: 20, maxParts: 1000 });
  for (const query of [...names, stem, 'x']) {
    expect(await list.search(query, { typos: false })).toEqual(
      whole.search(query, { typos: false }),
    );
  }
});
