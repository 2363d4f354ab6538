import { expect, test } from 'vitest';
import { inputOf, read, readAll, refusal } from '../helpers.js';

const country = (common, code, people) => ({
  name: { common, others: [`${common}ia`] },
  codes: { iso: code, phone: `+${people}` },
  facts: { region: 'Europe', people },
});
const COUNTRIES = [country('Norway', 'NO', 5), country('Spain', 'ES', 48)];
const SCHEMA = {
  label: 'name.common',
  search: ['codes.phone'],
  detail: 'facts.region',
  aliases: 'name.others',
  weight: 'facts.people',
  id: 'codes.iso',
};
const jsonLines = (records) => records.map((record) => `${JSON.stringify(record)}\n`).join('');
const plain = (length) => Array.from({ length }, (_, i) => ({ name: `Town ${i}` }));

test.each([JSON.stringify, jsonLines])('every role takes a path: %#', async (write) => {
  const { index, ranked, report } = await read(write(COUNTRIES), SCHEMA);
  expect(ranked).toEqual(['Spain', 'Norway']);
  expect(report.schema).toMatchObject({ label: ['name.common'], detail: ['facts.region'] });
  const [hit] = index.search('norwayia 5').hits;
  expect([hit.id, hit.detail.label, hit.item]).toEqual(['NO', 'Europe', COUNTRIES[0]]);
});

test('a field with that very name wins, and stays in the item', async () => {
  const records = [{ 'name.common': 'Own', name: { common: 'Nested' } }];
  const { labels, items } = await read(JSON.stringify(records), { label: 'name.common' });
  expect([labels, items]).toEqual([['Own'], records]);
});

test('a path may first appear after the sample', async () => {
  const last = { name: 'Oslo', in: { country: 'Norway' } };
  const { index } = await read(jsonLines([...plain(600), last]), { detail: 'in.country' });
  const [hit] = index.search('oslo').hits;
  expect([hit.detail.label, hit.item]).toEqual(['Norway', last]);
});

test('several files share their paths', async () => {
  const files = COUNTRIES.map((record) => inputOf(JSON.stringify([record])));
  const { labels, items } = await readAll(files, { label: 'name.common' });
  expect([labels, items]).toEqual([['Norway', 'Spain'], COUNTRIES]);
});

test.each([2, 600])('a path that none of %i records has is refused', (length) =>
  expect(read(jsonLines(plain(length)), { label: 'name.common' })).rejects.toMatchObject(
    refusal('schema', /no column "name.common".*"name"/),
  ),
);
