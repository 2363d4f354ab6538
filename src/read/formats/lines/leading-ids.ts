// An id, a space and a name on each line: `200011 Leeds`, or `A00.1 - Cholera`.
import { isComment } from '../../guess/header.js';
import { distinctShare, share } from '../../guess/values.js';
import type { Dialect, Splitter, TextSample } from './text-sample.js';

const ENTRY = /^(?<id>[A-Z]{0,3}-?\d[\dA-Z.-]*) +(?:[-–—] +)?(?<name>\S.*)/;
const MIN_ENTRIES = 3;
const encoder = new TextEncoder();

export function asIdsAndNames(text: TextSample, usual: Dialect): Dialect | undefined {
  if (usual.format !== 'list' || usual.heading.hasHeader) return undefined;
  const lines = usual.rows
    .slice(usual.heading.titles)
    .map(({ texts }) => texts[0])
    .filter((line) => !isComment(line));
  const found = lines.map((line) => ENTRY.exec(line)?.groups).filter((entry) => !!entry);
  if (found.length < Math.max(MIN_ENTRIES, lines.length * 0.95)) return undefined;
  const names = found.map(({ name }) => name);
  // "10115 Berlin" needs its number, where "10117 Berlin" follows.
  const areNames = distinctShare(names) > 0.8 && share(names, (name) => /\p{L}/u.test(name)) > 0.9;
  if (!areNames || !areIds(found.map(({ id }) => id))) return undefined;
  const dialect = text.read('csv', ' ', () => splitAfterId);
  const { titles } = usual.heading;
  return {
    ...dialect,
    heading: { titles, hasHeader: false, isSure: true, names: ['code', 'name'] },
  };
}

/** Unlike the numbers of houses, years and "A4 paper": long and of one length, or in order. */
function areIds(ids: string[]): boolean {
  if (distinctShare(ids) < 0.95) return false;
  const areEven = ids.every((id) => id.length === ids[0].length);
  if (areEven && (ids[0].length > 4 || ids.some((id) => id.startsWith('0')))) return true;
  const areSorted = ids.every((id, i) => i === 0 || id > ids[i - 1]);
  return areSorted && ids.every((id) => /^[A-Z].{2}|^(?!1[5-9]\d\d$|20\d\d$).{4}/.test(id));
}

/** A line with no id is all name. */
const splitAfterId: Splitter = (cells) => {
  const { starts, ends } = cells;
  const line = cells.text(0);
  if (isComment(line)) return true;
  const { id = '', name = line } = ENTRY.exec(line)?.groups ?? {};
  const beforeName = line.slice(0, line.lastIndexOf(name));
  [starts[1], ends[1]] = [starts[0] + encoder.encode(beforeName).length, ends[0]];
  // The id is ASCII, so its characters are bytes.
  ends[0] = starts[0] + id.length;
  cells.count = 2;
  return true;
};
