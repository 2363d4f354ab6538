import type { SampleRow } from './cells.js';
import type { ReadOptions } from './types.js';
import { columnOf, commonest, isNumber, isNumeric, share } from './values.js';
import { meaningOf, meaningsIn } from './vocabulary.js';

export interface Heading {
  /** How many rows are above the table: titles, notes and comments. */
  titles: number;
  hasHeader: boolean;
  /** False when the content gave little to go by. */
  isSure: boolean;
}

const MAX_TITLES = 30;

export function namedColumns({ label, search, aliases, weight, id }: ReadOptions): string[] {
  return [label, search, aliases, weight, id].flat().filter((name) => typeof name === 'string');
}

export function isComment({ texts }: SampleRow): boolean {
  return /^(#|\/\/)([\s#!]|$)/.test(texts[0]);
}

/** Whether the text is a usual name for a column, or one that the options use. */
export function isColumnName(text: string, options: ReadOptions): boolean {
  if (meaningOf(text)) return true;
  const lower = text.toLowerCase();
  if (!isNumber(text) && namedColumns(options).some((name) => name.toLowerCase() === lower)) {
    return true;
  }
  // `city_name` and `Product name` are headers, but `Kansas City` is not.
  const words = meaningsIn(text);
  return (
    words.length === 2 && (words.every(Boolean) || (words.some(Boolean) && text.includes('_')))
  );
}

/** `isSheet` says that the file's type, whatever its content, makes a header likely. */
export function findHeading(rows: SampleRow[], options: ReadOptions, isSheet: boolean): Heading {
  const filled = rows.map((row) => row.texts.filter(Boolean).length);
  const usual = commonest(filled.slice(-Math.ceil(rows.length / 2))) ?? 0;
  const known = (at: number) => rows[at].texts.filter((text) => isColumnName(text, options)).length;
  const isAfterGap = (at: number) => at > 0 && rows[at].line > rows[at - 1].line + 1;
  const isList = rows.every((row) => row.texts.length === 1);

  let comments = rows.findIndex((row) => !isComment(row) || (usual > 1 && row.texts[usual - 1]));
  if (comments < 0) comments = 0;

  // A row further down is the header only if those above it look less like one.
  let start = comments;
  for (let at = start + 1; at < Math.min(rows.length - 1, start + MAX_TITLES); at++) {
    const isWider = filled.slice(comments, at).every((count) => count < filled[at]);
    const isSetApart = at - comments < 6 && (isAfterGap(at) || (isSheet && at - comments === 1));
    const isAfterTitle = isWider && (filled[start] === 1 || filled[start] * 2 <= usual);
    const isBetterNamed =
      known(at) > known(start) && (known(at) > 1 || isWider || (isSetApart && !known(start)));
    if (!isBetterNamed && !(isAfterTitle && known(at) >= known(start))) continue;
    if (isList && !isSheet && !isAfterGap(at)) continue;
    const isTable = isWider && isAfterGap(at) && !known(start);
    if (isTable || (isWider && options.header) || headerVotes(rows, at, options) > 0) start = at;
  }

  if (options.header !== undefined) {
    const titles = options.header || start === comments ? start : comments;
    return { titles, hasHeader: options.header, isSure: true };
  }
  if (!isList) {
    const votes = headerVotes(rows, start, options);
    return { titles: start, hasHeader: votes > 0, isSure: Math.abs(votes) >= 1 };
  }
  // In a list of plain words, "name" and "word" are words like any other.
  const isNamed = rows.length > 0 && known(start) > 0;
  const isWordList = !isSheet && share(rows, ({ texts }) => /^\p{Ll}+$/u.test(texts[0])) > 0.9;
  const isAsked = namedColumns(options).length > 0;
  const hasHeader = isNamed && (isAsked || !isWordList);
  return { titles: start, hasHeader, isSure: !isNamed || isSheet || isAsked };
}

/** Above 0 when the row differs from those below it as a header would. */
function headerVotes(rows: SampleRow[], at: number, options: ReadOptions): number {
  const below = rows.slice(at + 1, at + 100);
  const { texts } = rows[at];
  let votes = 0;
  texts.slice(0, 50).forEach((text, column) => {
    if (!text) return;
    // Files that were joined repeat their header.
    const values = columnOf(below, column).filter(
      (value, i) => value !== text || below[i].texts.join() !== texts.join(),
    );
    const isYear = /^(19|20)\d\d$/.test(text);
    if (isNumber(text)) votes -= isYear ? 0 : 1;
    else if (isColumnName(text, options)) votes += share(values, (v) => v === text) > 0.1 ? 0 : 1;
    else if (values.includes(text)) votes -= 1;
    else if (isNumeric(values)) votes += /\p{L}{2}|^\p{L}$/u.test(text) && text !== 'NA' ? 1 : 0;
    else if (values.length > 1) {
      const look = commonest(values.map(lookOf));
      const isAlike = share(values, (value) => lookOf(value) === look) > 0.9;
      if (isAlike) votes += lookOf(text) === look ? -0.2 : 0.3;
    }
  });
  return votes;
}

/** Tells "Paris" from "paris", "FR" and "75001a". */
function lookOf(text: string): string {
  if (/[\d@]/.test(text)) return 'code';
  if (text === text.toLowerCase()) return 'lower';
  return text === text.toUpperCase() ? `upper ${text.length > 3}` : 'mixed';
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
