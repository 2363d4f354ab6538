// Runs a program on a release and on the candidate, and compares what it saw.
import { join } from 'node:path';
import { inspect, isDeepStrictEqual } from 'node:util';
import { loadPackage } from './package.js';
import { RELEASES } from './releases.js';

const show = (value) => inspect(value, { depth: 5, breakLength: 160 }).slice(0, 1000);

/** For an object of observations. The candidate's must equal the release's. */
export function same(before, after) {
  return Object.keys(before)
    .filter((name) => !isDeepStrictEqual(before[name], after[name]))
    .map((name) => ({ name, detail: `Was: ${show(before[name])}\nIs:  ${show(after[name])}` }));
}

const missingFrom = (others, names) => [...new Set(names)].filter((one) => !others.includes(one));

/** For a list of what a program can rely on. The candidate may add to it. */
export const noFewer = (before, after) =>
  missingFrom(after, before).map((name) => ({ name, detail: 'Only the release has this.' }));

/** For a list of what gets out. The candidate may take from it. */
export const noMore = (before, after) =>
  missingFrom(before, after).map((name) => ({ name, detail: 'Only the candidate has this.' }));

/** For a list of what must not get out, even though a release let it. */
export const none = (_, after) =>
  after.map((name) => ({ name, detail: 'The candidate has this.' }));

/**
 * A part of the check, from programs by name. `run(incipit, released)` gets the package under test,
 * and the release's, with which it can store something first. `since` is the first release that
 * has what the program uses.
 */
export function comparing(programs) {
  return async ({ release, app, only }) => {
    const released = await loadPackage(join(app, 'node_modules/released'));
    const candidate = await loadPackage(join(app, 'node_modules/candidate'));
    const result = { checked: 0, failures: [] };
    for (const [title, { since, run, expect = same }] of Object.entries(programs)) {
      if (!title.startsWith(only) || RELEASES.indexOf(release) < RELEASES.indexOf(since)) continue;
      const before = await run(released, released, app);
      const failures = await run(candidate, released, app).then(
        (after) => expect(before, after),
        (error) => [{ name: 'throws', detail: error.stack }],
      );
      result.checked += Object.keys(before).length || 1;
      result.failures.push(...failures.map((one) => ({ ...one, name: `${title} > ${one.name}` })));
    }
    return result;
  };
}
