// A row's keys are the lexemes of its tsvector, under a GIN index. Each file here writes one kind
// of key, and the tsquery that finds it. We fold the text and cast it, so none of PostgreSQL's
// parsers and dictionaries sees it.

/** Folded text has no control characters, so these keep the kinds of key apart. */
export const MARKS = {
  /** Follows a word, so that `york` alone is a whole label, while `york:*` finds both. */
  word: '\x01',
  prefix: '\x02',
  inDetail: '\x03',
  cell: '\x04',
  // The first format has none of the following.
  /** Follows a whole alias, or the whole value of a `search` column. */
  otherName: '\x05',
  sharedInitial: '\x06',
  number: '\x07',
  gridCell: '\x08',
  everyRow: '\x0e',
};

/** In characters of up to 4 bytes: a key must be under 2 KB, and an entry of an index not much more. */
const MAX_KEY_LENGTH = 500;

export function clip(text: string): string {
  return text.length <= MAX_KEY_LENGTH ? text : [...text].slice(0, MAX_KEY_LENGTH).join('');
}

/** Escapes a text, or hashes a long one, so that PostgreSQL can index it and it stays unique. */
export function toSafeText(text: string): string {
  const json = JSON.stringify(text);
  if (json.length <= MAX_KEY_LENGTH) return json.slice(1, -1);
  // An import would keep the handler out of the runtimes that lack this module.
  const { createHash } = process.getBuiltinModule('node:crypto');
  return `"${createHash('sha256').update(json).digest('base64')}`;
}

export function quote(key: string): string {
  return `'${key.replace(/['\\]/g, '$&$&')}'`;
}

export const startingWith = (key: string) => `${quote(key)}:*`;
export const anyOf = (queries: string[]) => `(${queries.join(' | ')})`;
export const allOf = (queries: string[]) => `(${queries.join(' & ')})`;
