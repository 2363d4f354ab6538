// Node has no Worker, so these run the service on the same thread. e2e/client.spec.ts has a real one.
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { buildIndex } from '../../src/core.js';
import { createClient } from '../../src/client/client.js';
import { Pacer } from '../../src/tasks/pacer.js';
import { Service } from '../../src/worker/service.js';
import { changeBoth, expectAgreement } from '../core/model/agree.js';
import { Generator, SCHEMAS } from '../core/model/generate.js';
import { Model } from '../core/model/model.js';

let client;
const start = () => (client = createClient());
afterEach(() => client.dispose());

const labels = async (query = '', options = {}) =>
  (await client.search(query, options)).hits.map((hit) => hit.label);
const aborted = { name: 'AbortError' };

/** Never ends, and counts how far it has been read. */
function endless() {
  const list = {
    read: 0,
    *[Symbol.iterator]() {
      for (;;) yield `name ${list.read++}`;
    },
  };
  return list;
}

describe.each(Object.entries(SCHEMAS))(
  'a client of %s agrees with the naive model',
  (_, schema) => {
    it.each(['items', 'a saved index'])(
      'loaded from %s, through changes',
      { tags: 'slow' },
      async (form) => {
        const generate = new Generator(7);
        const items = generate.items(400, schema);
        const model = new Model(items, schema);
        if (form === 'items') await start().load(items, schema);
        else await start().load(new Blob([buildIndex(items, schema).toBytes()]));
        for (let round = 0; round < 12; round++) {
          await expectAgreement(client, model, generate, schema, 4);
          await changeBoth(client, model, generate, schema, 40);
          expect(client.getStatus().size).toBe(model.records.size);
        }
      },
    );
  },
);

describe('loading', () => {
  it("gives back the caller's objects, whatever else they hold", async () => {
    const item = { name: 'Bern', greet: () => 'hello' };
    item.self = item;
    await start().load([item], { label: 'name' });
    expect((await client.search('b')).hits[0].item).toBe(item);
  });

  it.each([
    [1000, 0],
    [1024, 1],
    [2500, 2],
  ])(
    'loads and adds %i rows whole on a slow page, with %i slices sent ahead',
    async (count, slices) => {
      onTestFinished(() => vi.restoreAllMocks());
      vi.spyOn(Pacer.prototype, 'shouldYield', 'get').mockReturnValue(true);
      const sentAhead = vi.spyOn(Service.prototype, 'appendRows');
      const names = (word) => Array.from({ length: count }, (_, i) => `${word} ${1e4 + i}`);
      await start().load(names('old'));
      expect(sentAhead).toHaveBeenCalledTimes(slices);
      await client.add(names('young'));
      expect(sentAhead).toHaveBeenCalledTimes(slices * 2);
      expect(await labels('', { limit: Infinity })).toEqual([...names('old'), ...names('young')]);
    },
  );

  it('takes bytes as a file', async () => {
    await start().load(buildIndex(['Bern']).toBytes());
    expect(await labels()).toEqual(['Bern']);
  });

  it('answers a query that was made before the list was ready', async () => {
    void start().load(['Bern']);
    expect(await labels('b')).toEqual(['Bern']);
  });

  it('reports progress that never goes back, and ends at 1', async () => {
    const fractions = [];
    const names = Array.from({ length: 150_000 }, (_, i) => `name ${i}`);
    await start().load(names, { onProgress: ({ fraction }) => fractions.push(fraction) });
    expect(fractions.length).toBeGreaterThan(3);
    expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
    expect(fractions.at(-1)).toBe(1);
  });

  it('stops reading when it is cancelled, and keeps the old list', async () => {
    await start().load(['Bern']);
    const [list, controller] = [endless(), new AbortController()];
    const load = client.load(list, { signal: controller.signal });
    expect(await labels()).toEqual(['Bern']);
    controller.abort();
    await expect(load).rejects.toMatchObject(aborted);
    const { read } = list;
    await new Promise((resolve) => setTimeout(resolve, 50));
    expect([list.read, await labels(), client.getStatus().state]).toEqual([
      read,
      ['Bern'],
      'ready',
    ]);
  });

  it('keeps the old list when it is cancelled at the last moment', async () => {
    await start().load([{ name: 'Bern' }]);
    const controller = new AbortController();
    const onProgress = ({ fraction }) => fraction === 1 && controller.abort();
    const load = client.load([{ name: 'Chur' }], { signal: controller.signal, onProgress });
    await expect(load).rejects.toMatchObject(aborted);
    expect((await client.search('')).hits).toMatchObject([
      { label: 'Bern', item: { name: 'Bern' } },
    ]);
  });

  it('lets the last load win', async () => {
    const first = start().load(endless());
    const asked = labels();
    const second = client.load(['Chur']);
    await expect(first).rejects.toMatchObject(aborted);
    await second;
    expect(await asked).toEqual(['Chur']);
  });

  it.each([
    [
      [
        { id: 1, name: 'a' },
        { id: 1, name: 'b' },
      ],
      { id: 'id' },
      'schema',
    ],
    [[{ name: 'a' }], { label: 'nmae' }, 'schema'],
    [[{ name: 'a' }], { lable: 'name' }, 'schema'],
    [new Blob([]), {}, 'empty'],
    [42, {}, 'argument'],
    ['not a url', {}, 'argument'],
  ])('keeps the old list when it fails %#', async (input, options, code) => {
    await start().load(['Bern']);
    await expect(client.load(input, options)).rejects.toMatchObject({ name: 'IncipitError', code });
    expect(await labels()).toEqual(['Bern']);
    expect(client.getStatus()).toMatchObject({ state: 'error', size: 1 });
  });

  it('fails the queries that waited for a first list', async () => {
    start()
      .load(new Blob([]))
      .catch(() => {});
    await expect(client.search('a')).rejects.toMatchObject({ code: 'empty' });
  });
});

describe('queries', () => {
  it('are cancelled one by one', async () => {
    await start().load(['Bern', 'Chur']);
    const controller = new AbortController();
    const [cancelled, other] = [client.search('b', { signal: controller.signal }), labels('c')];
    controller.abort();
    await expect(cancelled).rejects.toMatchObject(aborted);
    expect(await other).toEqual(['Chur']);
  });

  it('take a filter that is a proxy, also once its last match has gone', async () => {
    await start().load([{ name: 'a' }, { name: 'b', flagged: true }]);
    await client.remove([1]);
    expect(await labels('', { filter: new Proxy({ flagged: true }, {}) })).toEqual([]);
  });

  it('name a filter column that no item has', async () => {
    await start().load([{ name: 'Bern' }]);
    await expect(labels('', { filter: { canton: 'BE' } })).rejects.toThrow(/"canton".*"name"/);
  });

  it('filter rows that are added while their column is being sent', async () => {
    await start().load(
      Array.from({ length: 30_000 }, (_, id) => ({ id, name: 'a', on: false })),
      { id: 'id' },
    );
    const filter = { on: true };
    await Promise.all([labels('', { filter }), client.add([{ id: 3, name: 'b', on: true }])]);
    expect(await labels('', { filter })).toEqual(['b']);
  });

  it('read a long column of any cells as the core does, also after changes', async () => {
    const kinds = [(i) => `é${i}`, (i) => i % 7, (i) => [`t${i % 3}`, 'u'], () => ({}), () => null];
    // The first rows repeat their cells, and the later ones are mostly distinct.
    const cellAt = (i) => kinds[i % 5](i < 9000 ? i % 10 : i);
    const items = Array.from({ length: 20_000 }, (_, id) => ({ id, name: 'a', cell: cellAt(id) }));
    const index = buildIndex(items, { id: 'id' });
    await start().load(items, { id: 'id' });
    const cells = ['é5', 'é19995', 6, '6', 't1', null, { not: 'u' }, { gt: 4 }];
    const requests = cells.flatMap((cell) => [{ filter: { cell } }, { prefer: { cell } }]);
    requests.push({ groupBy: 'cell', offset: 15_000 });
    const expectSame = async () => {
      for (const request of requests) {
        expect(await client.search('a', request)).toEqual(index.search('a', request));
      }
    };
    await expectSame();
    const batch = [5, 19_996, 20_000].map((id) => ({ id, name: 'a', cell: 'é19995' }));
    index.add(batch);
    await client.add(batch);
    await expectSame();
  });
});

describe('changes', () => {
  it('follow the load that was called before them', async () => {
    await Promise.all([start().load(['a', 'b']), client.add(['c']), client.remove([0])]);
    expect(await labels()).toEqual(['b', 'c']);
  });

  it('leave all as it was after a bad row', async () => {
    await start().load([{ id: 1, name: 'a' }], { id: 'id' });
    const before = client.getStatus();
    await expect(client.add([{ id: 1, name: 'b' }, { name: 'c' }])).rejects.toThrow(
      /Row 2 has no id/,
    );
    expect((await client.search('')).hits).toMatchObject([{ label: 'a', item: { name: 'a' } }]);
    expect(client.getStatus()).toBe(before);
  });

  it('work on the rows of a file', async () => {
    await start().load(new Blob(['id,name,canton\n007,Bern,BE\n008,Chur,GR\n']), { id: 'id' });
    await client.add([{ id: '007', name: 'Berne', canton: 'BE', capital: true }]);
    await client.remove(['008']);
    const { hits } = await client.search('', { filter: { capital: true } });
    expect(hits.map((hit) => hit.item)).toEqual([
      { id: '007', name: 'Berne', canton: 'BE', capital: true },
    ]);
  });
});

it('settles every call when it is disposed of', async () => {
  const pending = [
    start().load(endless()),
    client.search('a'),
    client.add(['b']),
    client.groups(''),
  ];
  client.dispose();
  const outcomes = await Promise.allSettled(pending);
  expect(outcomes.map(({ reason }) => reason?.name)).toEqual(Array(4).fill('AbortError'));
  await expect(client.search('a')).rejects.toThrow(/disposed/);
});

it.each([
  [null, 'The options are null'],
  [{ signal: new AbortController() }, "Pass an AbortController's signal"],
  [{ onProgress: true }, 'onProgress is true'],
])('refuses the options %o in every call', async (options, message) => {
  const client = createClient();
  const calls = { load: ['Oslo'], search: 'o', get: [0], groups: 'o' };
  for (const [method, first] of Object.entries(calls)) {
    await expect(client[method](first, options)).rejects.toMatchObject({
      code: 'argument',
      message: expect.stringContaining(message),
    });
  }
});
