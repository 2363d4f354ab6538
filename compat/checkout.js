// A commit from the history, with the tools and the React of its own lock file.
import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pack } from '../scripts/lib/pack.js';
import { root, run } from '../scripts/lib/run.js';

const NPM_FLAGS = [
  '--include=dev',
  '--ignore-scripts',
  '--no-audit',
  '--no-fund',
  '--prefer-offline',
];

/** The modules through which a release's tests and examples reach its public API. */
const WAYS_IN = {
  'src/index.ts': "export * from 'candidate';",
  'src/client.ts': "export * from 'candidate/client';",
  'src/core.ts': "export * from 'candidate/core';",
  'src/locales.ts': "export * from 'candidate/locales';",
  'src/server.ts': "export * from 'candidate/server';",
  'src/client/client.ts': "export { createClient } from 'candidate/client';",
  'src/client/http-source.ts': "export { createHttpSource } from 'candidate/client';",
  'src/worker/client.ts': "export { createClient } from 'candidate/client';",
  // The tests bundle this file and run it elsewhere, so it is told where the command is.
  'src/cli/main.ts': 'await import(process.env.CANDIDATE_CLI);',
};

function hashOf(commit) {
  try {
    return run('git', ['rev-parse', '--verify', `${commit}^{commit}`], { stdio: 'pipe' }).trim();
  } catch {
    const remedy = 'If the clone is shallow, run "git fetch --unshallow".';
    throw new Error(`The commit ${commit} is not in this checkout's history. ${remedy}`);
  }
}

/** Checks out and packs a commit, unless an earlier run has done so. */
export function checkOut(commit) {
  const folder = join(root, 'compat/.checkouts', hashOf(commit));
  const tarball = join(folder, 'released.tgz');
  if (existsSync(tarball)) return { folder, tarball };

  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const exec = (command, ...args) => run(command, args, { cwd: folder, stdio: 'pipe' });
  run('git', ['archive', `--output=${join(folder, 'files.tar')}`, commit]);
  exec('tar', '-xf', 'files.tar');
  exec('npm', 'ci', ...NPM_FLAGS);
  const packed = pack(folder, folder);
  // Last, so that an interrupted checkout is made again.
  renameSync(packed.tarball, tarball);
  return { folder, tarball };
}

/**
 * Turns a release's checkout into an app that has upgraded. It has two packages of Incipit,
 * `candidate` and `released`. Returns its folder.
 */
export function upgrade(release, candidateTarball) {
  const { folder, tarball } = checkOut(release);
  // Every candidate has the same version, so npm could take the last one for this one.
  rmSync(join(folder, 'node_modules/candidate'), { recursive: true, force: true });
  const packages = [`candidate@file:${candidateTarball}`, `released@file:${tarball}`];
  run('npm', ['install', '--no-save', ...NPM_FLAGS, ...packages], { cwd: folder, stdio: 'pipe' });
  for (const [file, code] of Object.entries(WAYS_IN)) {
    if (existsSync(join(folder, file))) writeFileSync(join(folder, file), code);
  }
  return folder;
}
