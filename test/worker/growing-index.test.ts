// A list that is indexed batch by batch must end as the same file does when it is read at once.
import { expect, it, onTestFinished, vi } from 'vitest';
import { createClient } from '../../src/client.js';
import { readIndex } from '../../src/core.js';

const WAIT = { timeout: 20_000, interval: 5 };
const QUERIES = ['', 'n', 'name 7', 'name 20999', 'nmae 12', 'total'];
vi.setConfig({ testTimeout: 60_000 });

const lines = (from, to, line) =>
  Array.from({ length: to - from }, (_, i) => `${line(from + i)}\n`).join('');
const city = (row) => `c${row},Name ${row},${(row * 7919) % 1000}`;
const HEADER = 'id,name,population\n';
const SCHEMA = { id: 'id', label: 'name', weight: 'population' };

/** Starts a download that the test feeds. */
function download(options) {
  const client = createClient();
  onTestFinished(() => client.dispose());
  let stream;
  const body = new ReadableStream({ start: (controller) => void (stream = controller) });
  vi.spyOn(globalThis, 'fetch').mockResolvedValueOnce(new Response(body));
  const loaded = client.load('http://127.0.0.1/list', options);
  let file = '';
  const send = (text) => {
    file += text;
    stream.enqueue(Buffer.from(text));
  };
  return {
    client,
    send,
    /** Waits until so many rows answer. */
    answers: (size) => vi.waitUntil(() => client.getStatus().size === size, WAIT),
    end() {
      stream.close();
      return loaded;
    },
    readAtOnce: () => readIndex(new File([file], 'list'), options),
  };
}

async function expectSameAsAtOnce({ client, end, readAtOnce }) {
  const { index: whole } = await readAtOnce();
  const expected = QUERIES.map((query) => whole.search(query));
  const pages = () => Promise.all(QUERIES.map((query) => client.search(query)));
  expect((await end()).size).toBe(whole.size);
  expect(await pages()).toEqual(expected);
  await vi.waitUntil(() => client.getStatus().byteLength === whole.byteLength, WAIT);
  expect(await pages()).toEqual(expected);
}

it('finds every row that has arrived, and is merged after the load', async () => {
  const list = download(SCHEMA);
  list.send(HEADER);
  for (let from = 0; from < 21_000; from += 7000) {
    list.send(lines(from, from + 7000, city));
    await list.answers(from + 7000);
    const { hits, partial } = await list.client.search(`name ${from + 6999}`);
    expect([hits[0].id, partial]).toEqual([`c${from + 6999}`, true]);
  }
  list.send(lines(21_000, 21_500, city));
  await expectSameAsAtOnce(list);
});

it('numbers rows with no id by their place in the whole file', async () => {
  const list = download({ separator: '', header: false });
  list.send(lines(0, 21_000, (row) => `Name ${row}`));
  await list.answers(21_000);
  await expectSameAsAtOnce(list);
});

it('takes out a footer that had been indexed', async () => {
  const list = download({ label: 'name', weight: 'population', footer: true });
  list.send(`name,population\n${lines(0, 21_000, (row) => `Name ${row},2`)}Total,42000\n`);
  await list.answers(21_001);
  await expectSameAsAtOnce(list);
  expect(list.client.getStatus().size).toBe(21_000);
});

it('has the columns that only later rows show', async () => {
  const list = download({ label: 'name' });
  list.send(lines(0, 21_000, (row) => JSON.stringify({ name: `Name ${row}` })));
  await vi.waitUntil(() => list.client.getStatus().size > 20_000, WAIT);
  list.send('{"name":"Total","kind":"late"}\n');
  await expectSameAsAtOnce(list);
  expect((await list.client.search('', { filter: { kind: 'late' } })).total).toBe(1);
});

it('refuses an id that an earlier batch had', async () => {
  const list = download(SCHEMA);
  list.send(HEADER + lines(0, 21_000, city));
  await list.answers(21_000);
  list.send('c5,Again,1\n');
  await expect(list.end()).rejects.toThrow(/Rows 6 and 21001 have the same id "c5"/);
  expect(list.client.getStatus()).toMatchObject({ state: 'error', size: 0 });
});

it('keeps a change that is made before the merge', async () => {
  const list = download(SCHEMA);
  list.send(HEADER + lines(0, 21_000, city));
  await list.answers(21_000);
  await list.end();
  await list.client.remove(['c7']);
  await list.client.add([{ id: 'new', name: 'New' }]);
  const hits = await list.client.get(['c7', 'c20999', 'new']);
  expect(hits.map((hit) => hit?.label)).toEqual([undefined, 'Name 20999', 'New']);
});

it('loses no row when batches are merged during a long download', { tags: 'slow' }, async () => {
  const list = download(SCHEMA);
  list.send(HEADER);
  for (let from = 0; from < 24_000; from += 600) {
    list.send(lines(from, from + 600, city));
    await list.answers(from + 600);
  }
  await expectSameAsAtOnce(list);
});
