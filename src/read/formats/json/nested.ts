// What a JSON record holds below its own fields: names, and whole lists of them.
import { hasFields, type Fields } from '../../../core/rows/path.js';
import { distinctShare, isWordy, share } from '../../guess/values.js';
import { meaningOf, meaningsIn, namesThings, topicsIn } from '../../guess/vocabulary.js';

const MAX_PATH_DEPTH = 3;
const MAX_PATHS = 20;
/** Fewer records with a list do not show what kind of list it is. */
const MIN_TAGGED = 3;
/** The most entries that a record's own list has on average: any record's, and a film's or a book's. */
const MAX_TAGS = { any: 3, ofWork: 20 };
/** A record with fewer fields may be there only to hold its list. */
const MIN_OWN_FIELDS = 6;

/** Keys under which JSON describes its list, and does not hold one. */
export function isDescription(key: string): boolean {
  return /^_?(columns|fields|headers?|errors?|warnings|links|tags|meta(data)?|crs)$/i.test(key);
}

/** The paths that may lead to the names or the coordinates. */
export function likelyPaths(records: Fields[]): string[] {
  const texts = new Set<string>();
  const coordinates = new Set<string>();
  const visit = (object: Fields, path: string[]) => {
    for (const [key, value] of Object.entries(object)) {
      if (!hasFields(value)) {
        if (path.length === 0) continue;
        if (typeof value === 'string') texts.add([...path, key].join('.'));
        if (value !== null && isAxis(key)) coordinates.add([...path, key].join('.'));
      } else if (!Array.isArray(value) && path.length + 1 < MAX_PATH_DEPTH) {
        visit(value, [...path, key]);
      }
    }
  };
  const isAxis = memoized((key) =>
    topicsIn(key).some((t) => t === 'latitude' || t === 'longitude'),
  );
  for (const record of records) visit(record, []);
  return [...namePaths(records, [...texts]), ...[...coordinates].slice(0, MAX_PATHS)];
}

function memoized(test: (key: string) => boolean): (key: string) => boolean {
  const known = new Map<string, boolean>();
  return (key) => known.get(key) ?? known.set(key, test(key)).get(key)!;
}

/** Other objects are searched only in records with no name among their own fields. */
function namePaths(records: Fields[], paths: string[]): string[] {
  const keys = [...new Set(records.flatMap(Object.keys))];
  const own = keys.filter((key) =>
    records.some((record) => typeof record[key] === 'string' && isWordy(record[key])),
  );
  const isName = (key: string) => ['name', 'first', 'last'].includes(meaningOf(key) ?? '');
  const plain = keys.filter((key) => ['name', 'title'].includes(meaningOf(key) ?? ''));
  const firsts = plain.filter((key) => hasSeveralNames(records, key)).map((key) => `${key}.0`);
  const isInside = (path: string, parents: string[]) => parents.includes(path.split('.')[0]);
  if (own.some(isName)) {
    return [...firsts, ...paths.filter((path) => isInside(path, plain)).slice(0, MAX_PATHS)];
  }
  const named = paths.filter((path) => {
    const [parent, key] = path.split('.').slice(-2);
    return (
      isName(parent) ||
      isInside(path, plain) ||
      isName(key) ||
      meaningOf(key) === 'title' ||
      meaningsIn(key).includes('name')
    );
  });
  const depthOf = (path: string) => path.split('.').length;
  const likely = named.length + own.length + firsts.length > 0 ? named : paths;
  return [...firsts, ...likely.sort((a, b) => depthOf(a) - depthOf(b)).slice(0, MAX_PATHS)];
}

/** Whether the field is a list of names, and not always one name in its parts: `["Ana", "Ruiz"]`. */
function hasSeveralNames(records: Fields[], key: string): boolean {
  const lists = listsUnder(records, key).filter(([first]) => typeof first === 'string');
  const isOneName = (list: unknown[]) =>
    list.length > 1 && list.every((part) => typeof part === 'string' && !part.includes(' '));
  return lists.length > 0 && share(lists, isOneName) < 0.9;
}

function listsUnder(records: Fields[], key: string): unknown[][] {
  return records
    .map((record) => record[key])
    .filter(Array.isArray)
    .filter((list) => list.length > 0);
}

/** The fields whose lists describe their record, as a film's cast does, and are no rows of their own. */
export function tagFields(records: Fields[]): string[] {
  const keys = [...new Set(records.flatMap(Object.keys))];
  const meanings = keys.map(meaningOf);
  const isWork = meanings.includes('title') && !meanings.includes('name');
  return keys.filter((key) => {
    const lists = records.map((record) => entriesIn(record[key])).filter((list) => list.length > 0);
    if (lists.length < MIN_TAGGED || namesThings(key)) return false;
    const entries = lists.flat();
    const areShared = distinctShare(entries.map((entry) => JSON.stringify(entry))) < 0.7;
    const mostTags = hasFields(entries[0]) ? 0 : isWork ? MAX_TAGS.ofWork : MAX_TAGS.any;
    const mostBesideFields = keys.length >= MIN_OWN_FIELDS ? keys.length : 0;
    return areShared || entries.length / lists.length <= Math.max(mostTags, mostBesideFields);
  });
}

/** The entries of all the lists in a value. */
function entriesIn(value: unknown): unknown[] {
  if (Array.isArray(value)) return value;
  return hasFields(value) ? Object.values(value).flatMap(entriesIn) : [];
}

/** The key of a list of names or of records in the value, at any depth. Its first entry decides. */
export function listIn(
  value: unknown,
  key: string,
  isUsed: (path: string) => boolean,
  path = key,
): string | undefined {
  if (!hasFields(value) || isDescription(key) || isUsed(path)) return undefined;
  if (Array.isArray(value)) return holdsName(value[0]) ? key : undefined;
  for (const inner in value) {
    const found = listIn(value[inner], inner, isUsed, `${path}.${inner}`);
    if (found !== undefined) return found;
  }
}

function holdsName(value: unknown): boolean {
  if (typeof value === 'string') return /^[\p{L}\d]/u.test(value) && isWordy(value);
  return Array.isArray(value)
    ? holdsName(value[0])
    : hasFields(value) && Object.values(value).some(holdsName);
}
