// Finds the rows of a table that are about the table: its totals, and the notes under it.
import type { SampleRow } from '../cells.js';
import { numbersOf } from '../numbers.js';
import { columnOf, commonest, isNumeric, share, wordCount } from './values.js';
import { topicsIn, type Topic } from './vocabulary.js';

export interface Footer {
  row: SampleRow;
  isSure: boolean;
}

export interface TableEnds {
  /** The first rows and the last, in order, with a text for every column. */
  rows: SampleRow[];
  /** Whether no row between them is missing. */
  isWhole: boolean;
  label: number[];
}

const MAX_NOTES = 30;
const MAX_COMPARED = 20;
/** Published figures are rounded, and so add up only nearly. */
const ROUNDING = 0.005;
/** How a note starts, even under a list of one column. */
const NOTE =
  /^(©|copyright ©|\(\d+ rows?\)|(data )?(sources?|notes?|footnotes?|n\.?b\.?|quellen?|hinweise?|anmerkung(en)?|stand|fuentes?|fontes?|notas?|bron|źródło|zdroj|källa|kilde|lähde|kaynak|источник|примечание|出典|資料|资料来源|数据来源|注|출처|total|(last )?updated) ?[:：])/i;
/** A footnote's mark, a heading or a date, in a row that lacks the table's other cells. */
const MARKED =
  /^([*†‡¹²³※]+ |[([]\w\w?[)\]] |\d\d?[).] )|[:：]$|\d{4}-\d\d-\d\d|\d[./]\d\d?[./]\d{4}/;

export function findFooters(table: TableEnds): Footer[] {
  const totals = findTotals(table);
  const rest = table.rows.filter(
    (row) => !totals.some((total) => total.isSure && total.row === row),
  );
  return [...totals, ...findNotes(rest, table.label)];
}

export interface Leader {
  row: SampleRow;
  weight: number;
  /** The sum of the other rows' weights, and how many have one. */
  others: { sum: number; count: number };
  /** Whether `findFooters` has seen the row, and taken it for a name. */
  isJudged: boolean;
}

/**
 * A total that is kept ranks first, so that row gets a second look. It is suspect if it is the sum
 * of the others, is called World, or is a Total that `findFooters` has not seen.
 */
export function mayBeTotal({ row, weight, others, isJudged }: Leader, label: number[]): boolean {
  if (others.count > 2 && isNear(weight, others.sum)) return true;
  const name = labelOf(row, label);
  if (/^\p{Ll}/u.test(name)) return false;
  const topics = topicsIn(name);
  return topics.join() === 'world' || (!isJudged && isBareTotal(topics));
}

/** "Grand total", unlike "Total Wine". */
function isBareTotal(topics: (Topic | undefined)[]): boolean {
  return topics.includes('total') && topics.every((t) => t === 'total' || t === 'beforeTotal');
}

function labelOf({ texts }: SampleRow, label: number[]): string {
  return label
    .map((at) => texts[at])
    .join(' ')
    .trim();
}

/** A place may be called Total, so the word is not enough: the other cells must bear it out. */
function findTotals({ rows, isWhole, label }: TableEnds): Footer[] {
  const topics = rows.map((row) => topicsIn(labelOf(row, label)));
  const named = [...rows.keys()].filter((at) => topics[at].includes('total'));
  const items = rows.filter((_, at) => !named.includes(at));
  if (named.length === 0 || items.length < 2) return [];
  const others = [...rows[0].texts.keys()]
    .filter((at) => !label.includes(at))
    .slice(0, MAX_COMPARED);
  const numeric = others.filter((at) => isNumeric(columnOf(items, at)));
  const worded = others.filter(
    (at) => !numeric.includes(at) && columnOf(items, at).length > items.length * 0.8,
  );
  const columns = numeric.map((at) => numbersOf(rows.map((row) => row.texts[at])));
  const isNamed = topics.map((words) => words.includes('total'));
  const isBare = topics.map(isBareTotal);

  return named.flatMap((at, n) => {
    const row = rows[at];
    // In a list of words, "sum" may well equal a few counts above it.
    const since = /^\p{Ll}/u.test(labelOf(row, label)) ? at : (named[n - 1] ?? -1) + 1;
    const figures = columns.map((numbers) => {
      const without = (isOut: boolean[]) =>
        numbers.filter((number, i) => number > 0 && !isOut[i] && i !== at);
      const [value, all] = [numbers[at], without(isNamed)];
      const section = numbers.slice(since, at).filter((number) => number > 0);
      return {
        addsUp: [all, without(isBare), section].some((parts) => isSumOf(value, parts)),
        exceedsAll: all.length > 1 && value >= sum(all),
        isLargest: value >= Math.max(...all),
      };
    });
    const addsUp = figures.some((f) => f.addsUp);
    const exceedsAll = figures.some((f) => f.exceedsAll);
    const isLargest = figures.length === 0 || figures.some((f) => f.isLargest);
    const lacksWords = worded.some((column) => !/\p{L}/u.test(row.texts[column]));
    const isLikeItems = worded.length > 0 && !lacksWords;
    const isSure = isBare[at]
      ? addsUp || (lacksWords && isLargest) || (exceedsAll && !isWhole)
      : addsUp && (exceedsAll || !isLikeItems);
    return isSure || (exceedsAll && !isLikeItems) ? { row, isSure } : [];
  });
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function isSumOf(value: number, parts: number[]): boolean {
  return parts.length > 1 && isNear(value, sum(parts));
}

function isNear(value: number, exact: number): boolean {
  return Math.abs(value - exact) <= value * ROUNDING;
}

/** Notes are the last rows, from the first that reads like one, if none of them fills the table. */
function findNotes(rows: SampleRow[], label: number[]): Footer[] {
  const filled = ({ texts }: SampleRow) => texts.filter(Boolean).length;
  const textOf = ({ texts }: SampleRow) => texts.find(Boolean) ?? '';
  const usual = commonest(rows.slice(0, Math.ceil(rows.length / 2)).map(filled)) ?? 0;
  const isShort = (row: SampleRow) => filled(row) === 1 || filled(row) * 2 <= usual;
  let end = rows.length;
  while (end > Math.max(1, rows.length - MAX_NOTES)) {
    if (!isShort(rows[end - 1]) && !NOTE.test(textOf(rows[end - 1]))) break;
    end--;
  }
  const linesOf = ({ texts }: SampleRow) => texts.join().split('\n').length;
  const isAfterGap = (at: number) => rows[at].line > rows[at - 1].line + linesOf(rows[at - 1]);
  const names = rows.slice(0, Math.max(end, rows.length >> 1));
  const hasGaps = share(names.slice(1), (_, i) => isAfterGap(i + 1)) > 0.1;
  const longest = Math.max(...names.map((row) => wordCount(labelOf(row, label))));
  const isOdd = (text: string, pattern: RegExp) =>
    pattern.test(text) && !names.some((row) => pattern.test(textOf(row)));
  const isTable = usual > 1 && share(names, (row) => filled(row) > 1) > 0.9;

  /** True for a note, false for what may be one, and nothing for a name. */
  const judge = (at: number): boolean | undefined => {
    const text = textOf(rows[at]);
    const words = wordCount(text);
    const isSetApart = isAfterGap(at) && !hasGaps;
    if (isOdd(text, NOTE)) return true;
    const isSentence = words > Math.max(4, longest + 1) || isOdd(text, /。|\p{Ll}{4}\.$/u);
    if (!isTable || filled(rows[at]) > 1) return isSetApart && isSentence ? false : undefined;
    if (isOdd(text, MARKED)) return true;
    if (isSentence)
      return isSetApart || /[.。]$/.test(text) || text.split(/ \p{Ll}{3}/u).length > 3;
    if (isSetApart && words > 1) return words > Math.max(longest, 2);
    return words > longest + 1 || isOdd(text, /[:：] ?\S/) ? false : undefined;
  };
  const notes: Footer[] = [];
  for (let at = end; at < rows.length; at++) {
    // Under a table, whatever follows a note goes on with it. In a list it may be more names.
    const isSure = (isTable && notes.at(-1)?.isSure) || judge(at);
    if (isSure !== undefined) notes.push({ row: rows[at], isSure });
  }
  return notes;
}
