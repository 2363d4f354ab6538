import { IncipitError } from '../../core/errors.js';
import type { SampleRow } from '../cells.js';
import type { ReadOptions } from '../types.js';
import { columnOf, commonest, isMissing, isNumber, isNumeric, share } from './values.js';
import { affiliationOf, meaningOf, meaningsIn, topicsIn } from './vocabulary.js';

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
/** Further down, a blank line is likelier to part the rows than to end a title. */
const MAX_TITLES_BEFORE_GAP = 5;
/** What each cell of a row says of it being the header. A sum under 1 either way is in doubt. */
const VOTE = {
  columnName: 1,
  wordOverNumbers: 1,
  wordOverOtherScript: 1,
  /** `meaning` or `street`, which are also values. */
  headingWord: 0.7,
  unlikeValues: 0.3,
  none: 0,
  likeValues: -0.2,
  number: -1,
  value: -1,
};
/** A row's first cells are enough to tell what it is. */
const MAX_COMPARED = 50;

export function namedColumns(options: ReadOptions): string[] {
  const { label, search, detail, aliases, weight, id, location } = options;
  return [label, search, detail, aliases, weight, id, location]
    .flat()
    .filter((name) => typeof name === 'string');
}

export function isComment(firstCell: string): boolean {
  return /^(#|\/\/)([\s#!]|$)/.test(firstCell);
}

/**
 * In a file that does not start with one, a comment must stand out from the rows: "#" may be a
 * row's first cell, and "# 1 Crush" is a song.
 */
export function isCommentRow(texts: string[], width: number): boolean {
  const isShort = texts.length < width || texts.slice(1).every((text) => !text);
  return isShort && /^#+ +[^\d\s]|^#{3,}$/.test(texts[0]);
}

/** Whether the text is a usual name for a column, or one that the options use. */
export function isColumnName(text: string, options: ReadOptions): boolean {
  if (meaningOf(text)) return !isMissing(text);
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
  if (options.headerLine !== undefined && rows.length > 0) {
    return { titles: rowsAbove(rows, options.headerLine), hasHeader: true, isSure: true };
  }
  const isList = rows.every((row) => row.texts.length === 1);
  const titles = countTitles(rows, options, isList, isSheet);
  if (options.header !== undefined || rows.length === 0) {
    return { titles, hasHeader: options.header === true && rows.length > 0, isSure: true };
  }
  if (!isList) {
    const votes = headerVotes(rows, titles, options);
    const hasHeader = votes > 0;
    // A heading that is known, or a code like those below it, is enough to bear out a close vote.
    const isBorneOut = rows[titles].texts.some((text, column) =>
      hasHeader
        ? votes > VOTE.columnName / 2 && isColumnName(text, options)
        : votes < 0 && /\d/.test(text) && share(columnOf(rows, column), (v) => /\d/.test(v)) > 0.9,
    );
    // Names with a comma after each are a list, whose first line is in no doubt.
    const areNames = !hasHeader && rows.every(({ texts }) => !texts.slice(1).some(Boolean));
    return { titles, hasHeader, isSure: Math.abs(votes) >= 1 || isBorneOut || areNames };
  }
  const [first] = rows[titles].texts;
  const isAsked = namedColumns(options).length > 0;
  const isNamed = isColumnName(first, options) && (isAsked || first.length > 2);
  // In a list of plain words, "name" and "word" are words like any other.
  const isWordList = !isSheet && share(rows, ({ texts }) => /^\p{Ll}+$/u.test(texts[0])) > 0.9;
  const hasHeader = isNamed && (isAsked || !isWordList);
  return { titles, hasHeader, isSure: !isNamed || isSheet || isAsked };
}

/** A blank line stands for the next that has cells. */
function rowsAbove(rows: SampleRow[], headerLine: number): number {
  const count = rows.findIndex(({ line }) => line >= headerLine);
  if (count >= 0) return count;
  const remedy = `Give a line up to ${rows.at(-1)!.line}.`;
  throw new IncipitError('argument', `The header cannot be on line ${headerLine}. ${remedy}`);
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

  const votes = (at: number) => headerVotes(rows, at, options);
  /** Whether a row further down looks more like the start of the table than `start` does. */
  const displaces = (at: number, start: number): boolean => {
    const depth = at - comments;
    const isAfterGap = rows[at].line > rows[at - 1].line + 1 && depth <= MAX_TITLES_BEFORE_GAP;
    const isSetApart = !known(start) && (isAfterGap || (isSheet && depth === 1));
    if (isList) return isSetApart && known(at) > 0;

    const isWider = filled.slice(comments, at).every((count) => count < filled[at]);
    const isBelowTitle = isWider && (filled[start] === 1 || filled[start] * 2 <= usual);
    const isBelowPlainTitle = isBelowTitle && !known(start) && (isAfterGap || !!options.header);
    if (isBelowPlainTitle) return true;
    const namesMoreColumns = known(at) > known(start) && (known(at) > 1 || isWider || isSetApart);
    if (namesMoreColumns || (isBelowTitle && known(at) === known(start))) return votes(at) > 0;
    const isSureAfterGap = isAfterGap && isSetApart && votes(at) >= 1;
    return isSureAfterGap && votes(start) <= 0;
  };
  let start = comments;
  for (let at = start + 1; at < Math.min(rows.length - 1, comments + MAX_TITLES); at++) {
    if (displaces(at, start)) start = at;
  }
  return start;
}

/** Above 0 when the row differs from those below it as a header would. */
function headerVotes(rows: SampleRow[], at: number, options: ReadOptions): number {
  const { texts } = rows[at];
  const below = rows
    .slice(at + 1, at + 100)
    .filter((row) => !isCommentRow(row.texts, texts.length))
    // Files that were joined repeat their header.
    .filter((row) => row.texts.some((text, i) => text !== texts[i]));
  const areWords = texts.every((text) => /^[A-Za-z_]*$/.test(text));
  return texts
    .slice(0, MAX_COMPARED)
    .map((text, column) => voteOf(text, columnOf(below, column), areWords, options))
    .reduce((sum, vote) => sum + vote, 0);
}

/** `areWords` says that each cell of the row is one word in plain letters, as programs write headings. */
function voteOf(text: string, values: string[], areWords: boolean, options: ReadOptions): number {
  if (!text) return VOTE.none;
  if (isNumber(text)) return /^(19|20)\d\d$/.test(text) ? VOTE.none : VOTE.number;
  const look = commonest(values.map(lookOf));
  const areNearlyAll = (test: (value: string) => boolean) =>
    values.length > 1 && share(values, test) > 0.9;
  // NO is Norway in a column of codes, and "city" is a value in a column of kinds.
  const isCode = look === 'initials' && lookOf(text) === look && text.length === values[0].length;
  if (isColumnName(text, options)) {
    return isCode || share(values, (value) => value === text) > 0.1 ? VOTE.none : VOTE.columnName;
  }
  if (values.includes(text)) return VOTE.value;
  if (isNumeric(values)) {
    return /\p{L}/u.test(text) && !isMissing(text) ? VOTE.wordOverNumbers : VOTE.none;
  }
  if (areWords) {
    if (areNearlyAll((value) => /[^\P{L}\p{sc=Latin}]/u.test(value)))
      return VOTE.wordOverOtherScript;
    if (isHeadingWord(text)) return VOTE.headingWord;
    if (areNearlyAll((value) => value.includes(' '))) return VOTE.unlikeValues;
  }
  if (!areNearlyAll((value) => lookOf(value) === look)) return VOTE.none;
  if (lookOf(text) !== look) return VOTE.unlikeValues;
  // Most headers are in small letters, so that is no likeness.
  return areWords && look === 'lower' && text.length !== values[0].length
    ? VOTE.none
    : VOTE.likeValues;
}

function isHeadingWord(text: string): boolean {
  const [topic, ...more] = topicsIn(text);
  return !!affiliationOf(text) || (more.length === 0 && (topic === 'prose' || topic === 'address'));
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
