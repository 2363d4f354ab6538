// A last look at the finished labels, for signs that the file was misread.
import { decodeText } from '../../core/base/utf8.js';
import { show } from '../../core/errors.js';
import { BufferedRow } from '../../core/rows/row.js';
import type { Table } from '../../core/rows/table.js';
import { SAMPLE_ROWS } from '../cells.js';
import { distinctShare, share } from '../guess/values.js';
import { REMEDY } from '../remedies.js';
import { isPlaceholder } from './placeholders.js';

interface Flaw {
  /** What the names do, to follow "Names such as …". */
  sign: string;
  test(label: string): boolean;
  /** Whether the labels that have the sign, and their share of all, are more than real names have. */
  isTelling(share: number, labels: string[]): boolean;
}

const MIN_LABELS = 3;
const MAX_LABEL_BYTES = 200;

/** `AED:784:Dirham`, or `Sun 4.8 5840`. */
const CELLS = /([:;|\t])\S.*\1|\p{L}\S*( +-?\d[\d.,]*){2}( |$)/u;
const LINK_OR_DATE = /:\/\/|\d:\d\d|\d,? (19|20)\d\d$/;

const FLAWS: Flaw[] = [
  {
    sign: 'seem to hold several cells',
    test: (label) => CELLS.test(label) && !LINK_OR_DATE.test(label),
    isTelling: (part) => part > 0.9,
  },
  {
    sign: 'seem to start with an id',
    test: (label) => /^(?=\S{3})[A-Z]{0,3}-?\d[\d.-]* +([-–—] +)?\p{L}/u.test(label),
    // The numbers of houses and years repeat.
    isTelling: (part, labels) =>
      part > 0.9 && distinctShare(labels.map((label) => label.split(' ')[0])) > 0.95,
  },
  {
    sign: 'have more in brackets, which may be no part of them',
    test: (label) => /\S ?[([{（【].*[)\]}）】]/.test(label),
    isTelling: (part) => part > 0.8,
  },
  {
    sign: 'still have their quotes',
    test: (label) => /^["'‘“„«].+["'’”“»],?$/.test(label),
    isTelling: (part) => part > 0.5,
  },
  {
    sign: 'may be comments',
    test: (label) => /^(#+|\/\/) ?\p{L}/u.test(label),
    // A list of hashtags has little else.
    isTelling: (part) => part > 0.005 && part < 0.5,
  },
  {
    sign: 'may be the headings of sections',
    test: (label) => /^(\[[^[\]]+\]|([=-]{2,}) ?[^=-].* ?\2)$/.test(label),
    isTelling: (part) => part > 0.02 && part < 0.5,
  },
  { sign: 'stand for a missing one', test: isPlaceholder, isTelling: (part) => part > 0.05 },
];

/** The message of a warning, going by labels from all over the rows from `first` on. */
export function findLabelFlaw({ layout, rows }: Table, first: number): string | undefined {
  const count = Math.min(rows.count - first, SAMPLE_ROWS);
  if (count < MIN_LABELS) return undefined;
  const reader = new BufferedRow(layout, rows);
  const labels = Array.from({ length: count }, (_, i) => {
    const { bytes, start, end } = reader
      .at(first + Math.floor((i * (rows.count - first)) / count))
      .label();
    return decodeText(bytes, start, Math.min(end, start + MAX_LABEL_BYTES));
  });
  const flaw = FLAWS.find(({ test, isTelling }) => isTelling(share(labels, test), labels));
  if (!flaw) return undefined;
  const remedy = `If that is wrong, mend the file, or if another column has the names, ${REMEDY.label}.`;
  return `Names such as ${show(labels.find(flaw.test))} ${flaw.sign}. ${remedy}`;
}
