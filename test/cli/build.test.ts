import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { afterAll, beforeEach, expect, test } from 'vitest';
import { loadIndex } from '../../src/core.js';
import { bundleCli } from './bundle.js';

const root = mkdtempSync(join(tmpdir(), 'incipit-cli-'));
const cli = bundleCli(root);
afterAll(() => rmSync(root, { recursive: true }));

let cwd;
beforeEach(() => {
  cwd = mkdtempSync(join(root, 'run-'));
  writeFileSync(
    join(cwd, 'cities.csv'),
    'key;name;land;population\na;Oslo;NO;7\nb;;IT;1\nc;Rome;IT;28\n',
  );
});

const run = (args, { input, node = [] } = {}) =>
  spawnSync(process.execPath, [...node, cli, ...args.split(' ').filter(Boolean)], {
    cwd,
    input,
    encoding: 'utf8',
  });
const bytesOf = (path) => readFileSync(join(cwd, path));
const hitsOf = (bytes, query = '') =>
  loadIndex(bytes)
    .search(query)
    .hits.map(({ id, label }) => [id, label]);

test('it saves an index in a new folder, and prints the report', () => {
  const { status, stdout, stderr } = run('build cities.csv -o public/cities.incipit');
  expect([status, stderr]).toEqual([0, expect.stringMatching(/^(incipit: warning: .*\n)+$/)]);
  expect(stdout).toMatch(
    /Separator +";"[^]*Weight +population[^]*2 read, 1 skipped\nSkipped +line 3: no label/,
  );
  expect(hitsOf(bytesOf('public/cities.incipit'))).toEqual([
    [1, 'Rome'],
    [0, 'Oslo'],
  ]);
  expect(readdirSync(join(cwd, 'public'))).toEqual(['cities.incipit']);
});

test('flags give the schema', () => {
  run('build cities.csv -o out --label name,2 --search key --id key --weight=');
  expect(hitsOf(bytesOf('out'))).toEqual([
    ['b', 'IT'],
    ['a', 'Oslo NO'],
    ['c', 'Rome IT'],
  ]);
  expect(hitsOf(bytesOf('out'), 'c')).toEqual([['c', 'Rome IT']]);
});

test.each([
  ['', 'land', 'NO'],
  ['--detail key,land', 'key, land', 'a, NO'],
  ['--detail=', undefined, undefined],
])('with "%s" the detail is %s', (flags, columns, text) => {
  const { stdout } = run(`build cities.csv -o out ${flags}`);
  expect(/^Detail +(.*)/m.exec(stdout)?.[1]).toBe(columns);
  expect(loadIndex(bytesOf('out')).search('oslo').hits[0].detail?.label).toBe(text);
});

test('it reads standard input, and gzips for a name in .gz', () => {
  const input = Buffer.from('Name\tx\nK\xf8ge\ty', 'latin1');
  run('build - -o out.gz --no-header --separator tab --encoding windows-1250', { input });
  expect(hitsOf(gunzipSync(bytesOf('out.gz')))).toEqual([
    [1, 'Křge'],
    [0, 'Name'],
  ]);
});

test('a terminal gets progress, which is then erased', () => {
  const node = ['--import', 'data:text/javascript,process.stderr.isTTY=true'];
  const { stderr } = run('build cities.csv -o out --id key', { node });
  expect(stderr).toMatch(/Reading .* 100%/);
  expect(stderr.endsWith('\r\x1b[K')).toBe(true);
});

test('--help lists the options', () => {
  expect(run('--help')).toMatchObject({ status: 0, stdout: expect.stringContaining('--weight') });
});

test.each([
  ['', 2, /Name a command/],
  ['biuld cities.csv', 2, /"biuld"/],
  ['build -o out', 2, /Name a file/],
  ['build cities.csv', 2, /-o FILE/],
  ['build cities.csv -o out --wieght x', 2, /--wieght/],
  ['build nowhere.csv -o out', 1, /Cannot read nowhere.csv: no such file/],
  ['build folder -o out', 1, /is a folder/],
  ['build cities.csv -o out --label city', 1, /no column "city"/],
  ['build cities.csv -o out --id land --label key', 1, /"IT"/],
  ['build cities.csv -o out --columns lnad', 1, /no column "lnad" for --columns/],
  ['build cities.csv -o new --split --filter lnad', 1, /no column "lnad" for --filter/],
  ['build cities.csv -o out --filter land', 2, /needs --split/],
  ['build cities.csv -o out --location land', 2, /two columns/],
  ['build cities.csv -o out --order name', 2, /Give "input"/],
  ['build cities.csv -o ./cities.csv', 1, /would replace/],
  ['build cities.csv -o folder', 1, /not a file/],
  ['build cities.csv -o out/deeper', 1, /Cannot write out\/deeper/],
])('"%s" fails in one line, and changes no file', (args, code, message) => {
  mkdirSync(join(cwd, 'folder'));
  writeFileSync(join(cwd, 'out'), 'old');
  const { status, stderr } = run(args);
  expect(stderr).toMatch(/^incipit: .*\n$/);
  expect(stderr).toMatch(message);
  expect(status).toBe(code);
  expect(readdirSync(cwd, { recursive: true })).toEqual(['cities.csv', 'folder', 'out']);
  expect(bytesOf('out').toString()).toBe('old');
});
