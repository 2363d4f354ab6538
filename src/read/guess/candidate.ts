import type { SampleRow } from '../cells.js';
import { columnOf, distinctShare, isNumeric, isWordy, share, wordCount } from './values.js';
import { meaningOf, meaningsIn, topicsIn, type Meaning, type Topic } from './vocabulary.js';

/** What the sample shows of one column, as a candidate for a role such as the label. */
export interface Candidate {
  at: number;
  name: string;
  /** Its cells that are not empty, and the rows that they are in. */
  values: string[];
  rows: SampleRow[];
  distinct: number;
  meaning?: Meaning;
  /** The meanings of the words in its name. */
  words: (Meaning | undefined)[];
  topics: (Topic | undefined)[];
  /** Whether it leads into the objects of another column. */
  isPath: boolean;
  isNumeric: boolean;
  /** Whether some of its cells are lists of strings. */
  isList: boolean;
  /** How much its values look like names, from 0 to 1. */
  nameness: number;
}

export function describe(columns: string[], at: number, rows: SampleRow[]): Candidate {
  const name = columns[at];
  const values = columnOf(rows, at);
  const isNumbers = isNumeric(values);
  const filled = values.length / (rows.length || 1);
  const [meaning, topics] = [meaningOf(name), topicsIn(name)];
  // Under `company`, IBM is a name.
  const takesCapitals = meaning === 'thing' && !topics.includes('terminal');
  const isName = (text: string) => isWordy(text) || (takesCapitals && /^[A-Z]+$/.test(text));
  const wordy = areLowerCodes(values) ? 0 : share(values, isName);
  return {
    at,
    name,
    values,
    rows: rows.filter((row) => row.texts[at]),
    distinct: new Set(values).size,
    meaning,
    words: meaningsIn(name),
    topics,
    isPath: name.includes('.') && columns.includes(name.split('.')[0]),
    isNumeric: isNumbers,
    isList: rows.some((row) => row.lists?.includes(at)),
    nameness: isNumbers ? 0 : (wordy + 0.05) * Math.sqrt(distinctShare(values)) * filled,
  };
}

/** "de" and "fin" may be words, but a column of nothing else holds codes. */
export function areLowerCodes(values: string[]): boolean {
  const areAll = (code: RegExp) => values.every((text) => code.test(text));
  return areAll(/^[a-z]{2}([-_][A-Za-z]{2,4})*$/) || (values.length > 3 && areAll(/^[a-z]{3}$/));
}

/** Addresses, notes and ids differ on every row too. */
export function couldBeLabel(column: Candidate): boolean {
  const { topics, words, values } = column;
  if (topics.includes('prose') || topics.includes('address') || words.includes('id')) return false;
  return isText(column) && share(values, (text) => /\d/.test(text) || wordCount(text) > 6) < 0.5;
}

export function isText(column: Candidate): boolean {
  return column.nameness > 0.3;
}
