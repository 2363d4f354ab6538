import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { parseCommand } from '../../src/cli/arguments.js';
import { build } from '../../src/cli/build.js';
import { loadIndex } from '../../src/core.js';
import { host } from '../worker/static-host.js';

const STAFF =
  'key,name,email,team,salary\nb,Bo,bo@secret,Law,777001\na,Ann,ann@secret,Sales,777002\n';

let root;
beforeEach(() => (root = mkdtempSync(join(tmpdir(), 'incipit-publish-'))));
afterEach(() => {
  rmSync(root, { recursive: true });
  vi.restoreAllMocks();
});

/** The list as a visitor gets it, all its bytes unpacked, and what was said on standard error. */
async function publish(content, flags) {
  const [input, out] = [join(root, 'list'), join(root, 'out')];
  writeFileSync(input, content);
  vi.spyOn(console, 'log').mockReturnValue();
  const error = vi.spyOn(console, 'error').mockClear().mockReturnValue();
  await build(parseCommand(['build', input, '-o', out, ...flags.split(' ').filter(Boolean)]));
  const warnings = error.mock.calls.flat();
  if (!flags.includes('--split')) {
    const bytes = readFileSync(out);
    return { search: loadIndex(bytes).search, text: bytes.toString('latin1'), warnings };
  }
  const files = new Map(readdirSync(out).map((name) => [name, readFileSync(join(out, name))]));
  const text = [...files.values()].map((file) => gunzipSync(file.subarray(11))).join();
  return { search: (await host(files)).search, text, warnings, files };
}

const firstItem = async ({ search }) => (await search('')).hits[0].item;

describe.each(['', '--split'])('build %s', (form) => {
  test('keeps every column, and names those that nothing uses', async () => {
    const list = await publish(STAFF, `${form} --label name`);
    expect(await firstItem(list)).toMatchObject({ email: 'ann@secret', salary: '777002' });
    expect(list.warnings).toEqual([
      expect.stringMatching(/public.*: key, email, team, salary\. .*--columns/),
      expect.stringContaining('no --id'),
    ]);
  });

  test.each([
    ['--columns=', { key: 'a', name: 'Ann' }],
    ['--columns Team', { key: 'a', name: 'Ann', team: 'Sales' }],
    ['--columns 3,name', { key: 'a', name: 'Ann', team: 'Sales' }],
  ])('%s leaves no trace of the others', async (flag, item) => {
    const list = await publish(STAFF, `${form} --label name --id key ${flag}`);
    expect([await firstItem(list), list.warnings]).toEqual([item, []]);
    expect(list.text).toContain('Ann');
    expect(list.text).not.toMatch(/secret|77700|email|salary/);
  });

  test('keeps weights, and the places of cells that have no names', async () => {
    const flags = `${form} --no-header --label 1 --weight 3 --columns=`;
    const list = await publish('x,Ann,secret,1\ny,Bo,secret,2\n', flags);
    expect(await firstItem(list)).toEqual([undefined, 'Bo', undefined, '2']);
    expect(list.text).not.toContain('secret');
  });

  test('keeps --location and --order', async () => {
    const text = 'note,name,y,x\n-,Small,60,10\n-,Medium,0,179\n-,Large,-30,20\n';
    const list = await publish(
      text,
      `${form} --label name --columns= --location y,x --order input`,
    );
    const labels = async (options) =>
      (await list.search('', options)).hits.map(({ label }) => label);
    expect(await labels()).toEqual(['Small', 'Medium', 'Large']);
    expect((await labels({ near: { lat: 0, lon: -179 } }))[0]).toBe('Medium');
  });

  test('keeps no column for a guess but the label, and names those that it left out', async () => {
    const text =
      'name,sku,team,score,home_lat,home_lng,voucher\n' +
      'Ann,secret1,secret,777001,59.777,10.777,QX1-Z\nBo,secret2,secret,777002,58.777,11.777,QX2-Z\n';
    const list = await publish(text, `${form} --columns=`);
    expect(await firstItem(list)).toEqual({ name: 'Ann' });
    expect(list.text).not.toMatch(/secret|777|qx|home_lat|voucher/i);
    expect(list.warnings[0]).toMatch(/sku, voucher, team, score, home_lat, home_lng\. .*--columns/);

    const named = await publish(text, `${form} --columns score,voucher`);
    expect((await named.search('qx')).hits.map(({ label }) => label)).toEqual(['Bo', 'Ann']);
    expect((await publish(text, form)).warnings[0]).toMatch(/public.*home_lat, home_lng, voucher/);
  });

  test('writes one of several lists, unless told to join them', async () => {
    const text = JSON.stringify({ Public: ['Ann', 'Bo'], Confidential: ['Secret'] });
    const one = await publish(text, form);
    expect((await one.search('')).total).toBe(2);
    expect(one.text).not.toMatch(/secret|confidential/i);
    expect(console.log.mock.lastCall[0]).toMatch(/not "Confidential".*--join-lists/);

    const all = await publish(text, `${form} --join-lists`);
    expect((await all.search('secret')).hits[0].detail.label).toBe('Confidential');
  });

  test.each([
    ['--label tags.1 --columns=', { tags: [null, 'Ann'] }],
    ['--label name --columns kids.0.name', { name: 'Ann', kids: [{ name: 'Bo' }] }],
  ])('%s keeps of an array only that entry', async (flags, item) => {
    const row = { name: 'Ann', tags: ['secret', 'Ann'], kids: [{ name: 'Bo', pet: 'secret' }] };
    const list = await publish(JSON.stringify([row]), `${form} ${flags}`);
    expect(await firstItem(list)).toEqual(item);
    expect(list.text).not.toContain('secret');
  });

  test('keeps only the path of a label that is text in other rows', async () => {
    const text = JSON.stringify([{ name: 'Bo' }, { name: { en: 'Ann', pet: 'secret' } }]);
    const flags = `${form} --label name,name.en --columns=`;
    const list = await publish(text, flags);
    const { hits } = await list.search('');
    expect(hits.map(({ item }) => item)).toEqual([{ name: { en: 'Ann' } }, { name: 'Bo' }]);
    expect(list.text).not.toContain('secret');
    expect((await publish(text, `${flags}name`)).text).toContain('secret');
  });

  test('keeps of a nested value only the paths that are named', async () => {
    const row = {
      pay: 'secret',
      name: { en: 'Ann', pet: 'secret' },
      home: { town: 'Oslo', door: 'secret' },
    };
    const list = await publish(
      JSON.stringify([row]),
      `${form} --label name.en --columns home.town`,
    );
    expect(await firstItem(list)).toEqual({ name: { en: 'Ann' }, home: { town: 'Oslo' } });
    expect((await list.search('', { filter: { 'home.town': 'Oslo' } })).total).toBe(1);
    expect(list.text).not.toContain('secret');
  });
});

test("--filter keeps its column, and its parts go with their build's", async () => {
  const rows = (stem) =>
    `name,land\n${Array.from({ length: 3000 }, (_, i) => `${stem}${i},${i % 1000 ? 'FR' : 'IS'}`).join('\n')}`;
  const flags = '--split --label name --id name --columns= --filter land';
  const first = await publish(rows('Bourg'), flags);
  expect((await first.search('', { filter: { land: 'IS' } })).total).toBe(3);
  await publish(rows('Mont'), flags);
  const { files } = await publish(rows('Pont'), flags);
  expect([...first.files.keys()].filter((name) => files.has(name))).toEqual(['index.incipit']);
});

test.each([
  [STAFF, '--label name', '--columns team'],
  ['Ann,secret\nBo,secret\n', '--no-header --label 0', '--columns='],
  [
    '[{"name":"Ann","home":{"town":"Oslo","door":"secret"}}]',
    '--label name',
    '--columns home.town',
  ],
])('what earlier builds of %j made public goes once it is left out', async (text, flags, fewer) => {
  await publish(text.replace('Ann', 'Al'), `--split ${flags}`);
  expect((await publish(text, `--split ${flags}`)).text).toContain('secret');
  const narrow = await publish(text, `--split ${flags} ${fewer}`);
  expect(narrow.text).not.toContain('secret');
  expect((await narrow.search('ann')).total).toBe(1);

  const next = await publish(text.replace('Ann', 'Anna'), `--split ${flags} ${fewer}`);
  expect([...next.files.keys()]).toEqual(expect.arrayContaining([...narrow.files.keys()]));
});

test("a feature's point is written only if --location names it", async () => {
  const geometry = { type: 'Point', coordinates: [10.7501, 59.9101] };
  const file = JSON.stringify([{ type: 'Feature', properties: { name: 'Ann' }, geometry }]);
  expect((await publish(file, '')).text).not.toContain('59.9101');
  const located = await publish(file, '--location geometry.coordinates.1,geometry.coordinates.0');
  expect((await located.search('', { near: { lat: 60, lon: 11 } })).total).toBe(1);
});

test("the table in an export's wrapper is written only if --list names it", async () => {
  const file = JSON.stringify([{ version: 5 }, { name: 'users', data: [{ name: 'Annabel' }] }]);
  expect((await publish(file, '--columns=')).text).not.toContain('Annabel');
  expect((await publish(file, '--columns= --list users')).text).toContain('Annabel');
});
