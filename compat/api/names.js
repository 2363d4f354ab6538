// The names of a built package that are not in its types.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { mock } from 'node:test';

const sorted = (names) => [...new Set(names)].sort();

/** The parameters that a handler looks for, as it answers a search. */
async function httpParametersOf({ createHandler, buildIndex }) {
  if (!createHandler) return [];
  const spies = ['get', 'getAll', 'has'].map((name) =>
    mock.method(URLSearchParams.prototype, name),
  );
  await createHandler(buildIndex(['Oslo']))(new Request('http://127.0.0.1/'));
  const names = spies.flatMap((spy) => spy.mock.calls.map((call) => `?${call.arguments[0]}`));
  mock.reset();
  return names;
}

export async function namesOf(incipit) {
  const dist = join(incipit.folder, 'dist');
  const read = (file) => readFileSync(join(dist, file), 'utf8');
  const styles = read('styles.css');
  const code = readdirSync(dist)
    .filter((file) => /^(index|page-.*)\.js$/.test(file))
    .map(read)
    .join();
  const classes = [
    ...styles.match(/(?<=\.)incipit[\w-]*/g),
    ...code.match(/(?<=["` ])incipit(-[a-z]+)+(?=["` ])/g),
  ];
  return {
    'CSS classes': sorted(classes).map((name) => `.${name}`),
    'CSS variables': sorted(styles.match(/--incipit-[\w-]+/g)),
    'Data attributes': sorted((styles + code).match(/(?<=["[])data-[a-z-]+/g)),
    Flags: sorted(incipit.cli('--help').match(/(?<=^ {2}|^ {2}-\w, )--?[a-z-]+/gm)),
    'HTTP parameters': sorted(await httpParametersOf(incipit)),
  };
}
