// What a JSON record holds below its own fields: names, and whole lists of them.
import { MAX_COLUMNS } from '../../../core/limits.js';
import { hasFields, isObject, type Fields } from '../../../core/rows/path.js';
import { distinctShare, isWordy, share } from '../../guess/values.js';
import { meaningOf, meaningsIn, namesThings, topicsIn } from '../../guess/vocabulary.js';

const MAX_PATH_DEPTH = 3;
const MAX_PATHS = 20;
/** Records whose objects are keyed by code have no end of paths. */
const MAX_OFFERED = 200;
/** Fewer records with a list do not show what kind of list it is. */
const MIN_TAGGED = 3;
/** The most entries that a record's own list has on average: any record's, and a film's or a book's. */
const MAX_TAGS = { any: 3, ofWork: 20 };
/** Under this share of different entries, the lists draw on a common stock, as genres do. */
const SHARED_TAGS = 0.7;
/** A record with fewer fields may be there only to hold its list. */
const MIN_OWN_FIELDS = 6;

/** Keys under which JSON describes its list, and does not hold one. */
export function isDescription(key: string): boolean {
  return /^_?(columns|fields|headers?|errors?|warnings|links|tags|meta(data)?|crs)$/i.test(key);
}

/** Where records hold more than text: every field that has text or numbers, nested or not. */
export function textPaths(records: Fields[]): string[] | undefined {
  const paths = new Map<string, Set<string>>();
  let count = 0;
  let isNested = false;
  const visit = (value: unknown, path: string, found: Set<string>) => {
    if (isObject(value)) {
      isNested = true;
      for (const key in value) if (count < MAX_OFFERED) visit(value[key], `${path}.${key}`, found);
    } else if (Array.isArray(value) && value.some((entry) => typeof entry !== 'string')) {
      isNested = true;
    } else if (value !== null && !found.has(path)) {
      found.add(path);
      count++;
    }
  };
  for (const record of records) {
    for (const key in record) {
      if (!paths.has(key)) paths.set(key, new Set());
      visit(record[key], key, paths.get(key)!);
    }
  }
  return isNested
    ? [...paths.values()].flatMap((found) => [...found]).slice(0, MAX_COLUMNS)
    : undefined;
}

/** The paths that may lead to the names or the coordinates. */
export function likelyPaths(records: Fields[]): string[] {
  const texts = new Set<string>();
  const numbers = new Set<string>();
  const visit = (value: unknown, path: string, depth: number) => {
    if (typeof value === 'string') texts.add(path);
    if (typeof value === 'number') numbers.add(path);
    if (!hasFields(value) || Array.isArray(value) || depth === MAX_PATH_DEPTH) return;
    for (const key in value) visit(value[key], `${path}.${key}`, depth + 1);
  };
  for (const record of records) {
    for (const key in record) if (hasFields(record[key])) visit(record[key], key, 1);
  }
  const coordinates = [...new Set([...numbers, ...texts])].filter((path) =>
    topicsIn(path.split('.').at(-1)!).some(
      (topic) => topic === 'latitude' || topic === 'longitude',
    ),
  );
  return [...namePaths(records, [...texts]), ...coordinates.slice(0, MAX_PATHS)];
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
  return lists.length > 0 && (/names$/i.test(key) || share(lists, isOneName) < 0.9);
}

/** Its parts are single words, and none is another's spelling in Latin letters. */
function isOneName(list: unknown[]): boolean {
  const words = list.filter((part) => typeof part === 'string').filter((part) => !/ /.test(part));
  const isLatin = (word: string) => /\p{sc=Latin}/u.test(word);
  const isInOneScript = words.every(isLatin) || !words.some(isLatin);
  return list.length > 1 && words.length === list.length && isInOneScript;
}

function listsUnder(records: Fields[], key: string): unknown[][] {
  return records
    .map((record) => record[key])
    .filter(Array.isArray)
    .filter((list) => list.length > 0);
}

/** Whether the lists in a field describe their record, as a film's cast does, and are no rows. */
export function holdsTags(records: Fields[], field: string): boolean {
  const lists = records.map((record) => entriesIn(record[field])).filter((list) => list.length > 0);
  if (lists.length < MIN_TAGGED || namesThings(field)) return false;
  const fields = [...new Set(records.flatMap(Object.keys))];
  const meanings = fields.map(meaningOf);
  const isWork = meanings.includes('title') && !meanings.includes('name');
  const entries = lists.flat();
  const mostTags = hasFields(entries[0]) ? 0 : isWork ? MAX_TAGS.ofWork : MAX_TAGS.any;
  const mostBesideFields = fields.length >= MIN_OWN_FIELDS ? fields.length : 0;
  const areFew = entries.length / lists.length <= Math.max(mostTags, mostBesideFields);
  return areFew || distinctShare(entries.map((entry) => JSON.stringify(entry))) < SHARED_TAGS;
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
  ignored: Set<string>,
  path = key,
): string | undefined {
  if (!hasFields(value) || ignored.has(path)) return undefined;
  if (Array.isArray(value)) return holdsName(value[0]) && !isDescription(key) ? key : undefined;
  for (const inner in value) {
    if (!hasFields(value[inner])) continue;
    const found = listIn(value[inner], inner, ignored, `${path}.${inner}`);
    if (found !== undefined) return isDescription(key) ? undefined : found;
  }
}

export function holdsName(value: unknown): boolean {
  if (typeof value === 'string') return /^[\p{L}\d]/u.test(value) && isWordy(value);
  return Array.isArray(value)
    ? holdsName(value[0])
    : hasFields(value) && Object.values(value).some(holdsName);
}
