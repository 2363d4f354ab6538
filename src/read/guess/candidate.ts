import type { SampleRow } from '../cells.js';
import { columnOf, distinctShare, isNumeric, isWordy, share } from './values.js';
import { meaningOf, meaningsIn, topicsIn, type Meaning, type Topic } from './vocabulary.js';

/** What the sample shows of one column. */
export interface Candidate {
  at: number;
  name: string;
  values: string[];
  distinct: number;
  meaning?: Meaning;
  /** The meanings of the words in its name. */
  words: (Meaning | undefined)[];
  topics: (Topic | undefined)[];
  /** Whether it leads into the objects of another column. */
  isPath: boolean;
  isNumeric: boolean;
  /** How much its values look like names, from 0 to 1. */
  nameness: number;
}

export function describe(columns: string[], at: number, rows: SampleRow[]): Candidate {
  const name = columns[at];
  const values = columnOf(rows, at);
  const isNumbers = isNumeric(values);
  const filled = values.length / (rows.length || 1);
  // "de" may be a word, but a column of nothing longer holds the codes of languages.
  const wordy = values.every((text) => /^[a-z]{2}$/.test(text)) ? 0 : share(values, isWordy);
  return {
    at,
    name,
    values,
    distinct: new Set(values).size,
    meaning: meaningOf(name),
    words: meaningsIn(name),
    topics: topicsIn(name),
    isPath: name.includes('.') && columns.includes(name.split('.')[0]),
    isNumeric: isNumbers,
    nameness: isNumbers ? 0 : (wordy + 0.05) * Math.sqrt(distinctShare(values)) * filled,
  };
}

export function isText(column: Candidate): boolean {
  return column.nameness > 0.3;
}
