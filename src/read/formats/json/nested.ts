// What a JSON record holds below its own fields: names, and whole lists of them.
import { hasFields, type Fields } from '../../../core/rows/path.js';
import { isWordy } from '../../guess/values.js';
import { meaningOf, meaningsIn } from '../../guess/vocabulary.js';

const MAX_PATH_DEPTH = 3;
const MAX_PATHS = 20;

/** Keys under which JSON describes its list, and does not hold one. */
export function isDescription(key: string): boolean {
  return /^_?(columns|fields|headers?|errors?|warnings|links|tags|meta(data)?|crs)$/i.test(key);
}

/** The paths that may lead to the names, for records with no name among their own fields. */
export function namePaths(records: Fields[]): string[] {
  const own = new Set<string>();
  const paths = new Set<string>();
  const visit = (object: Fields, path: string[]) => {
    for (const [key, value] of Object.entries(object)) {
      if (typeof value === 'string') {
        if (path.length > 0) paths.add([...path, key].join('.'));
        else if (isWordy(value)) own.add(key);
      } else if (hasFields(value) && !Array.isArray(value) && path.length + 1 < MAX_PATH_DEPTH) {
        visit(value, [...path, key]);
      }
    }
  };
  for (const record of records) visit(record, []);
  const isName = (key: string) => ['name', 'first', 'last'].includes(meaningOf(key) ?? '');
  if ([...own].some(isName)) return [];
  const named = [...paths].filter((path) => {
    const [parent, key] = path.split('.').slice(-2);
    return (
      isName(parent) ||
      isName(key) ||
      meaningOf(key) === 'title' ||
      meaningsIn(key).includes('name')
    );
  });
  const depthOf = (path: string) => path.split('.').length;
  return (named.length > 0 || own.size > 0 ? named : [...paths])
    .sort((a, b) => depthOf(a) - depthOf(b))
    .slice(0, MAX_PATHS);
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
