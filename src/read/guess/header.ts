import type { SampleRow } from '../cells.js';
import type { ReadOptions } from '../types.js';
import { columnOf, commonest, isMissing, isNumber, isNumeric, share } from './values.js';
import { meaningOf, meaningsIn } from './vocabulary.js';

export interface Heading {
  /** How many rows are above the table: titles, notes and comments. */
  titles: number;
  hasHeader: boolean;
  /** False when the content gave little to go by. */
  isSure: boolean;
  /** For a format that names its columns with no header. */
  names?: string[];
}

const MAX_TITLES = 30;
/** A row's first cells are enough to tell what it is. */
const MAX_COMPARED = 50;

export function namedColumns(options: ReadOptions): string[] {
  const { label, search, detail, aliases, weight, id } = options;
  return [label, search, detail, aliases, weight, id]
    .flat()
    .filter((name) => typeof name === 'string');
}

export function isComment(firstCell: string): boolean {
  return /^(#|\/\/)([\s#!]|$)/.test(firstCell);
}

/** Whether the text is a usual name for a column, or one that the options use. */
export function isColumnName(text: string, options: ReadOptions): boolean {
  if (meaningOf(text)) return true;
  const lower = text.toLowerCase();
  if (!isNumber(text) && namedColumns(options).some((name) => name.toLowerCase() === lower)) {
    return true;
  }
  // `city_name` and `Fruit name` are headers, but `Kansas City` is not.
  const words = meaningsIn(text);
  return (
    words.length === 2 &&
    (words.every(Boolean) ||
      (words.some(Boolean) && /_|\b(name|nom|nombre|naam|nazwa)\b/i.test(text)))
  );
}

/** `isSheet` says that the file's type, whatever its content, makes a header likely. */
export function findHeading(rows: SampleRow[], options: ReadOptions, isSheet: boolean): Heading {
  const isList = rows.every((row) => row.texts.length === 1);
  const titles = countTitles(rows, options, isList, isSheet);
  if (options.header !== undefined || rows.length === 0) {
    return { titles, hasHeader: options.header === true && rows.length > 0, isSure: true };
  }
  if (!isList) {
    const votes = headerVotes(rows, titles, options);
    return { titles, hasHeader: votes > 0, isSure: Math.abs(votes) >= 1 };
  }
  const [first] = rows[titles].texts;
  const isAsked = namedColumns(options).length > 0;
  const isNamed = isColumnName(first, options) && (isAsked || first.length > 2);
  // In a list of plain words, "name" and "word" are words like any other.
  const isWordList = !isSheet && share(rows, ({ texts }) => /^\p{Ll}+$/u.test(texts[0])) > 0.9;
  const hasHeader = isNamed && (isAsked || !isWordList);
  return { titles, hasHeader, isSure: !isNamed || isSheet || isAsked };
}

function countTitles(rows: SampleRow[], options: ReadOptions, isList: boolean, isSheet: boolean) {
  const filled = rows.map((row) => row.texts.filter(Boolean).length);
  const usual = commonest(filled.slice(-Math.ceil(rows.length / 2))) ?? 0;
  const counts: number[] = [];
  const known = (at: number) =>
    (counts[at] ??= rows[at].texts
      .slice(0, MAX_COMPARED)
      .filter((text) => isColumnName(text, options)).length);
  // The last row that starts with "#" may be a header, if it fills the table.
  const isBelowComments = ({ texts }: SampleRow, at: number) =>
    !isComment(texts[0]) || (usual > 1 && filled[at] >= usual && rows[at + 1]?.texts[0][0] !== '#');
  const comments = Math.max(0, rows.findIndex(isBelowComments));
  if (options.header === false) return comments;

  // A row further down starts the table only if those above it look less like a header.
  let start = comments;
  for (let at = start + 1; at < Math.min(rows.length - 1, comments + MAX_TITLES); at++) {
    const isAfterGap = rows[at].line > rows[at - 1].line + 1 && at < comments + 6;
    const isWider = filled.slice(comments, at).every((count) => count < filled[at]);
    const isBelowTitle = isWider && (filled[start] === 1 || filled[start] * 2 <= usual);
    const isSetApart = !known(start) && (isAfterGap || (isSheet && at === comments + 1));
    if (isList) {
      if (isSetApart && known(at)) start = at;
    } else if (isBelowTitle && !known(start) && (isAfterGap || options.header)) {
      start = at;
    } else if (known(at) > known(start) && (known(at) > 1 || isWider || isSetApart)) {
      if (headerVotes(rows, at, options) > 0) start = at;
    } else if (known(at) >= known(start) && (isBelowTitle || (isAfterGap && isSetApart))) {
      const votes = headerVotes(rows, at, options);
      if (isBelowTitle ? votes > 0 : votes >= 1 && headerVotes(rows, start, options) <= 0)
        start = at;
    }
  }
  return start;
}

/** Above 0 when the row differs from those below it as a header would. */
function headerVotes(rows: SampleRow[], at: number, options: ReadOptions): number {
  const { texts } = rows[at];
  // Files that were joined repeat their header.
  const below = rows
    .slice(at + 1, at + 100)
    .filter((row) => row.texts.some((text, i) => text !== texts[i]));
  let votes = 0;
  texts.slice(0, MAX_COMPARED).forEach((text, column) => {
    if (!text) return;
    const values = columnOf(below, column);
    const look = commonest(values.map(lookOf));
    const isAlike = values.length > 1 && share(values, (value) => lookOf(value) === look) > 0.9;
    const isRepeated = share(values, (value) => value === text) > 0.1;
    // NO is Norway in a column of codes, and "city" is a value in a column of kinds.
    const isValue =
      isRepeated ||
      (look === 'initials' && text.length === values[0].length && lookOf(text) === look);
    if (isNumber(text)) votes -= /^(19|20)\d\d$/.test(text) ? 0 : 1;
    else if (isColumnName(text, options)) votes += isValue ? 0 : 1;
    else if (values.includes(text)) votes -= 1;
    else if (isNumeric(values)) votes += /\p{L}/u.test(text) && !isMissing(text) ? 1 : 0;
    else if (isAlike) votes += lookOf(text) === look ? -0.2 : 0.3;
  });
  return votes;
}

/** Tells "Paris" from "paris", "FR" and "75001a". */
function lookOf(text: string): string {
  if (/[\d@]/.test(text)) return 'code';
  if (text === text.toLowerCase()) return 'lower';
  if (text !== text.toUpperCase()) return 'mixed';
  return text.length > 3 ? 'upper' : 'initials';
}

/** A name for each column, all different. An unnamed column goes by its position. */
export function columnNames(header: string[]): string[] {
  const names = new Set<string>();
  header.slice(0, header.findLastIndex(Boolean) + 1).forEach((text, column) => {
    const name = (column === 0 ? text.replace(/^# ?(?=\p{L})/u, '') : text) || String(column);
    names.add(unusedName(name, names));
  });
  return [...names];
}

export function unusedName(name: string, used: { has(name: string): boolean }): string {
  let unused = name;
  for (let copy = 2; used.has(unused); copy++) unused = `${name} ${copy}`;
  return unused;
}
