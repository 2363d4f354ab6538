// Finds the rows of a table that are about the table: its totals, and the notes under it.
import type { SampleRow } from '../cells.js';
import { columnOf, commonest, isNumeric, share, wordCount } from './values.js';
import { topicsIn } from './vocabulary.js';

export interface Footer {
  row: SampleRow;
  isSure: boolean;
}

export interface TableEnds {
  /** The first rows and the last, in order. */
  rows: SampleRow[];
  /** Whether no row between them is missing. */
  isWhole: boolean;
  label: number[];
  /** Reads the numbers of one column. */
  numbersOf(texts: string[]): number[];
}

const MAX_NOTES = 30;
/** Published figures are rounded, and so add up only nearly. */
const ROUNDING = 0.005;
/** How a note starts, even under a list of one column. */
const NOTE =
  /^(©|copyright ©|\(\d+ rows?\)|(data )?(sources?|notes?|footnotes?|n\.?b\.?|quellen?|hinweise?|anmerkung(en)?|stand|fuentes?|fontes?|notas?|bron|źródło|zdroj|källa|kilde|lähde|kaynak|источник|примечание|出典|資料|资料来源|数据来源|注|출처|total|(last )?updated) ?[:：])/i;
/** How one may start in a row that lacks the table's other cells. */
const MARKED = /^([*†‡¹²³※]+ |[([]\w\w?[)\]] |\d\d?[).] )|\S ?[:：]( |$)/;

export function findFooters(table: TableEnds): Footer[] {
  const totals = findTotals(table);
  const rest = table.rows.filter(
    (row) => !totals.some((total) => total.isSure && total.row === row),
  );
  return [...totals, ...findNotes(rest, table.label)];
}

function labelOf({ texts }: SampleRow, label: number[]): string {
  return label
    .map((at) => texts[at] ?? '')
    .join(' ')
    .trim();
}

/** A place may be called Total, so the word is not enough: the other cells must bear it out. */
function findTotals({ rows, isWhole, label, numbersOf }: TableEnds): Footer[] {
  const named = rows.filter((row) => topicsIn(labelOf(row, label)).includes('total'));
  const items = rows.filter((row) => !named.includes(row));
  if (named.length === 0 || items.length < 2) return [];
  const width = Math.max(...rows.map((row) => row.texts.length));
  const others = [...Array(width).keys()].filter((at) => !label.includes(at));
  const numeric = others.filter((at) => isNumeric(columnOf(items, at)));
  const worded = others.filter(
    (at) => !numeric.includes(at) && columnOf(items, at).length > items.length * 0.8,
  );
  const columns = numeric.map((at) => numbersOf(rows.map((row) => row.texts[at] ?? '')));
  const isItem = rows.map((row) => !named.includes(row));

  return named.flatMap((row, n) => {
    const at = rows.indexOf(row);
    const since = rows.indexOf(named[n - 1]) + 1;
    const figures = columns.map((numbers) => {
      const all = numbers.filter((number, i) => isItem[i] && number > 0);
      const above = numbers.slice(since, at).filter((number) => number > 0);
      const value = numbers[at];
      return {
        addsUp: isSumOf(value, all) || isSumOf(value, above),
        exceedsAll: all.length > 1 && value >= sum(all),
        isLargest: value >= Math.max(...all),
      };
    });
    const isBare = topicsIn(labelOf(row, label)).every((t) => t === 'total' || t === 'beforeTotal');
    const lacksWords = worded.some((column) => !/\p{L}/u.test(row.texts[column] ?? ''));
    const isLike =
      worded.length > 0 && worded.every((column) => /\p{L}/u.test(row.texts[column] ?? ''));
    const exceedsAll = figures.some((f) => f.exceedsAll);
    const isLargest = figures.length === 0 || figures.some((f) => f.isLargest);
    if (figures.some((f) => f.addsUp) && (isBare || !isLike || exceedsAll))
      return { row, isSure: true };
    if (isBare && ((lacksWords && isLargest) || (exceedsAll && !isWhole)))
      return { row, isSure: true };
    return exceedsAll && !isLike ? { row, isSure: false } : [];
  });
}

function sum(numbers: number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function isSumOf(value: number, parts: number[]): boolean {
  return parts.length > 1 && Math.abs(value - sum(parts)) <= value * ROUNDING;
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
  const isLikeNames = (pattern: RegExp) => names.some((row) => pattern.test(textOf(row)));
  const isTable = usual > 1 && share(names, (row) => filled(row) > 1) > 0.9;

  /** True for a note, false for what may be one. */
  const judge = (at: number): boolean | undefined => {
    const text = textOf(rows[at]);
    const isSetApart = isAfterGap(at) && !hasGaps;
    if (NOTE.test(text) && !isLikeNames(NOTE)) {
      return usual > 1 || isSetApart || at >= rows.length - 3 || undefined;
    }
    const isSentence = wordCount(text) > Math.max(4, longest + 1) || /。|\p{Ll}{4}\.$/u.test(text);
    if (!isTable || filled(rows[at]) > 1) return isSetApart && isSentence ? false : undefined;
    if (MARKED.test(text) && !isLikeNames(MARKED)) return true;
    if (isSentence) return isSetApart || /[.。]$|( \p{Ll}+\b.*){3}/u.test(text);
    if (isSetApart && wordCount(text) > 1) return wordCount(text) > Math.max(longest, 2);
    return wordCount(text) > longest + 1 ? false : undefined;
  };
  for (let at = end; at < rows.length; at++) {
    const isSure = judge(at);
    if (isSure === undefined) continue;
    return rows.slice(at).map((row, i) => ({ row, isSure: isSure || judge(at + i) === true }));
  }
  return [];
}
