import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  watch,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { parseCommand } from '../../src/cli/arguments.js';
import { build } from '../../src/cli/build.js';
import { host } from '../worker/static-host.js';
import { bundleCli } from './bundle.js';

let root, out;
beforeEach(() => {
  root = mkdtempSync(join(tmpdir(), 'incipit-split-'));
  out = join(root, 'cities');
  vi.spyOn(console, 'log').mockReturnValue();
  vi.spyOn(console, 'error').mockReturnValue();
});
afterEach(() => rmSync(root, { recursive: true }));

const contents = (folder = out) =>
  new Map(
    readdirSync(folder, { withFileTypes: true }).map((entry) => [
      entry.name,
      entry.isFile() && readFileSync(join(folder, entry.name)),
    ]),
  );

async function buildOf(text, folder = out) {
  writeFileSync(join(root, 'list.csv'), `name,population\n${text}\n`);
  await build(parseCommand(['build', join(root, 'list.csv'), '-o', folder, '--split']));
  return contents(folder);
}

test('writes a folder that a client searches, the same each time', async () => {
  const files = await buildOf('Parma,2\nParis,20');
  const { hits } = await (await host(files)).search('par');
  expect(hits.map(({ id, item }) => [id, item])).toEqual([
    [1, { name: 'Paris', population: '20' }],
    [0, { name: 'Parma', population: '2' }],
  ]);
  expect(await buildOf('Parma,2\nParis,20')).toEqual(files);
});

test('keeps the parts of the build before, drops older ones, and leaves other files', async () => {
  const partsOf = (files) => [...files.keys()].filter((name) => /^[\da-f]{16}\./.test(name));
  const first = partsOf(await buildOf('Bern,1'));
  const foreign = ['notes.txt', '0123456789abcdef.incipit', first.pop()];
  for (const name of foreign) writeFileSync(join(out, name), 'mine');
  const second = partsOf(await buildOf('Chur,1'));
  expect(second).toEqual(expect.arrayContaining(first));
  const third = await buildOf('Genf,1');
  expect(second.filter((name) => !third.has(name))).toEqual(first);
  expect(foreign.map((name) => String(third.get(name)))).toEqual(['mine', 'mine', 'mine']);
});

test('a build that fails, early or halfway, leaves the folder as it was', async () => {
  const next = await buildOf('Chur,1', join(root, 'trial'));
  await buildOf('Bern,1');
  for (const name of [...next.keys()].filter((name) => name !== 'index.incipit')) {
    mkdirSync(join(out, name));
    const before = contents();
    await expect(buildOf('Chur,1')).rejects.toThrow(/Cannot write/);
    await expect(buildOf('')).rejects.toMatchObject({ code: 'empty' });
    expect(contents()).toEqual(before);
    rmSync(join(out, name), { recursive: true });
  }
});

test('Ctrl-C among the parts stops the build there, and leaves the old list', async () => {
  const old = await buildOf('Bern,1');
  const towns = Array.from({ length: 100_000 }, (_, i) => `Town${i} Street${i},1`);
  writeFileSync(join(root, 'list.csv'), `name,population\n${towns.join('\n')}\n`);
  const command = [bundleCli(root), 'build', join(root, 'list.csv'), '-o', out, '--split'];
  const child = spawn(process.execPath, command);
  const watcher = watch(out, () => child.kill('SIGINT'));
  const [, signal] = await once(child, 'exit');
  watcher.close();
  expect(signal).toBe('SIGINT');
  const left = contents();
  for (const [name, file] of old) expect(left.get(name), name).toEqual(file);
  expect([...left.keys()].filter((name) => !name.endsWith('.incipit'))).toEqual([]);
});

test('asks for a folder', async () => {
  writeFileSync(out, 'mine');
  await expect(buildOf('Bern,1')).rejects.toThrow(/give -o a folder/);
});
