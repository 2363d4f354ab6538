// Compiles a release's doc examples and type tests, and those in types/, with both packages.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { examplesOf } from '../scripts/lib/doc-examples.js';
import { root, run } from '../scripts/lib/run.js';

// Not core-types.ts, which must be compiled without the DOM's types.
const TYPED_PROGRAM = /(^examples\/.*\.tsx?|consumers\/app\/.*\.tsx)$/;
const ERROR = /^(.+?)\((\d+),\d+\): (error .*(?:\n .*)*)/gm;

/** The release's own programs, as pairs of a file name and code. */
function programsOf(release, app) {
  const read = (file) => readFileSync(join(app, file), 'utf8');
  const files = run('git', ['ls-tree', '-r', '--name-only', release], { stdio: 'pipe' }).split(
    '\n',
  );
  return files.flatMap((file) => {
    if (file.endsWith('.md')) return examplesOf(file, read(file));
    return TYPED_PROGRAM.test(file) ? [[file, read(file)]] : [];
  });
}

/** Ours are in a folder for the release that they were written against. */
function programsFor(release) {
  const folder = `compat/types/${release}`;
  const names = existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : [];
  return names.map((name) => [`${folder}/${name}`, readFileSync(join(root, folder, name), 'utf8')]);
}

/** The errors of the programs, when their Incipit is the package with this name. */
function compile(app, programs, name) {
  const folder = join(app, 'compiled');
  rmSync(folder, { recursive: true, force: true });
  for (const [file, code] of programs) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    const imports = /(?<=(?:from|import) ')(incipit|[./]+src\/index\.js)/g;
    writeFileSync(join(folder, file), code.replace(imports, name));
  }
  const compilerOptions = {
    moduleDetection: 'force',
    noUnusedLocals: false,
    noUnusedParameters: false,
  };
  const config = { extends: '../tsconfig.json', compilerOptions, include: ['.'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));

  const tsc = join(app, 'node_modules/typescript/bin/tsc');
  const { status, stdout, stderr } = spawnSync(process.execPath, [tsc], {
    cwd: folder,
    encoding: 'utf8',
  });
  const errors = [...stdout.matchAll(ERROR)];
  if (status !== 0 && errors.length === 0) throw new Error(`tsc failed.\n${stdout}${stderr}`);
  return errors.map(([, file, line, detail]) => ({ name: `${file}:${line}`, detail }));
}

export function checkTypes({ release, app, only }) {
  const all = [...programsOf(release, app), ...programsFor(release)];
  const programs = all.filter(([file]) => file.startsWith(only));
  if (programs.length === 0) return { checked: 0, failures: [] };
  const [error] = compile(app, programs, 'released');
  if (error) throw new Error(`${error.name} fails with ${release} itself: ${error.detail}`);
  return { checked: programs.length, failures: compile(app, programs, 'candidate') };
}
