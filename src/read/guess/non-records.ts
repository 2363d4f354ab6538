// Finds the rows among the records that are none: the columns' titles again, and section headings.
import type { SampleRow } from '../cells.js';
import type { Sample } from './guess-layout.js';
import { isColumnName } from './header.js';
import { columnOf, isMissing, share } from './values.js';
import { wordsOf } from './vocabulary.js';

/** What is not sure is kept, with a warning. */
export interface NonRecords {
  /** Set if the first record holds the titles of the columns. */
  titles?: { isSure: boolean };
  /** A heading has nothing in the cells `blank`, and passes `isHeading`. */
  sections?: { isSure: boolean; blank: number[]; isHeading: (texts: string[]) => boolean };
}

const MIN_RECORDS = 3;
const MAX_COMPARED = 50;
/** `GRAINS`, `Grains:`, and `[Grains]` or `-- Grains --`. */
const HEADING_STYLES = [/^(?=.*\p{Lu}{2})\P{Ll}+$/u, /[:：]$/, /^[[*=–—-].*[\]*=–—-]$/];

/** `isSheet` says that the file was laid out for people. */
export function findNonRecords(sample: Sample, label: number[], isSheet: boolean): NonRecords {
  if (sample.shape === 'text' || sample.rows.length <= MIN_RECORDS) return {};
  return {
    titles: sample.shape === 'object' ? findTitles(sample, label) : undefined,
    sections: isSheet ? findSections(sample.rows, label) : undefined,
  };
}

/** A first record with no digit, which has words above numbers and codes, or repeats the headings. */
function findTitles({ columns, rows }: Sample, label: number[]): NonRecords['titles'] {
  const [{ texts }, ...rest] = rows;
  const filled = [...texts.keys()].filter((at) => texts[at]).slice(0, MAX_COMPARED);
  const valuesOf = (at: number) => columnOf(rest, at).filter((text) => !isMissing(text));
  const isOwnValue = (at: number) =>
    /\d/.test(texts[at]) || isMissing(texts[at]) || valuesOf(at).includes(texts[at]);
  if (filled.length < 2 || filled.some(isOwnValue)) return undefined;

  const isOverNumbers = (at: number) =>
    /\p{L}{2}/u.test(texts[at]) &&
    valuesOf(at).length >= MIN_RECORDS &&
    valuesOf(at).every((text) => /\d/.test(text));
  const isTitle = (at: number) =>
    wordsOf(texts[at]).join('') === wordsOf(columns[at] ?? '').join('') ||
    isColumnName(texts[at], {}) ||
    (/[_#]/.test(texts[at]) && !valuesOf(at).some((text) => /[_#]/.test(text)));
  const overNumbers = new Set(
    filled.filter((at) => !label.includes(at) && isOverNumbers(at)).map((at) => texts[at]),
  );
  const titles = filled.filter(isTitle);
  const isNamedSo = label.some((at) => titles.includes(at));
  if (overNumbers.size === 0) return isNamedSo && titles.length > 1 ? { isSure: true } : undefined;
  return { isSure: isNamedSo || (overNumbers.size > 1 && titles.length > 0) };
}

/** Rows that have nothing of their own but a label, each above some full rows, from the top of the table on. */
function findSections(rows: SampleRow[], label: number[]): NonRecords['sections'] {
  const width = Math.max(...rows.map(({ texts }) => texts.length));
  const others = [...Array(width).keys()].filter(
    (at) => !label.includes(at) && rows.some(({ texts }) => texts[at]),
  );
  // A column such as a row's number is filled in the headings too.
  const blank = others.filter((at) => rows.some(({ texts }) => !texts[at]));
  if (blank.length === 0 || blank.length * 2 <= others.length) return undefined;
  const isLone = (texts: string[]) =>
    label.filter((at) => texts[at]).length === 1 && !blank.some((at) => texts[at]);
  const textOf = (texts: string[]) => label.map((at) => texts[at] ?? '').join('');
  const records = rows.filter(({ texts }) => !isLone(texts)).map(({ texts }) => texts);
  const headings = rows
    .filter(({ texts }, at) => isLone(texts) && rows[at + 1] && !isLone(rows[at + 1].texts))
    .map(({ texts }) => textOf(texts));
  if (headings.length < 2 || records.length < headings.length * 1.5) return undefined;

  const style = HEADING_STYLES.find(
    (pattern) =>
      share(headings, (text) => pattern.test(text)) > 0.8 &&
      share(records, (texts) => pattern.test(textOf(texts))) < 0.2,
  );
  // The first heading may have been taken for a title above the header.
  if (style && (isLone(rows[0].texts) || headings.length > 2)) {
    return {
      isSure: true,
      blank,
      isHeading: (texts) => isLone(texts) && style.test(textOf(texts)),
    };
  }
  // Beside one other column, a few lone names only lack their values.
  const areAllAboveRecords = headings.length === rows.length - records.length;
  const areLikeHeadings =
    isLone(rows[0].texts) && areAllAboveRecords && (blank.length > 1 || headings.length > 2);
  return areLikeHeadings ? { isSure: false, blank, isHeading: isLone } : undefined;
}
