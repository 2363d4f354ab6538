// Finds the column that ranks the rows.
import type { SampleRow } from '../cells.js';
import type { Candidate } from './candidate.js';
import { areCounts, best, digitsOf, isNumber, isSerial, share } from './values.js';

export interface WeightGuess {
  weight?: Candidate;
  /** A column that may say how heavy its rows are, or how they rank. */
  doubtful?: Candidate;
}

/** How many times in a row numbers must fall for that to be no chance, alone and with other signs. */
const FALLS = { alone: 5, inGroups: 9, besideRanks: 3, besideSex: 2 };

export function weightByHeading(
  rest: Candidate[],
  all: Candidate[],
  label: Candidate[],
  rows: SampleRow[],
): WeightGuess {
  // Words have no bodies, whatever else is said of them.
  const isOfWords =
    label[0].meaning === 'title' || share(label[0].values, (text) => /^\p{Ll}/u.test(text)) > 0.8;
  const heavy = rest.filter((c) => c.topics.includes('heaviness'));
  const isOfBodies = !isOfWords && all.some((c) => c.topics.includes('body'));
  const isMeasure = (c: Candidate) =>
    heavy.includes(c) && (isOfBodies || c.topics.includes('body'));
  const weight = best(rest, (c) => (isMeasure(c) ? 0 : headingScore(c)));
  if (!weight) {
    // Beside a sex, `n` and `number` count people.
    const numbers = all.some(isSex) ? rest.filter((c) => c.meaning === 'code') : [];
    const isCount = (c: Candidate) =>
      !isSerial(c.values.map(Number).reverse()) && isRanking(c, all, rows);
    return { weight: numbers.find(isCount) };
  }
  if (isOfWords || !heavy.includes(weight) || !couldWeighPeople(weight, label)) return { weight };
  // A list that holds nothing but names and weights was made to be ranked.
  const other = best(rest, (c) => (heavy.includes(c) ? 0 : headingScore(c)));
  return { weight: rest.length === 1 && label.length === 1 ? weight : other, doubtful: weight };
}

function couldWeighPeople({ values }: Candidate, label: Candidate[]): boolean {
  const arePeople =
    label.length > 1 || share(label[0].values, (text) => /^\p{Lu}\S+ \p{Lu}/u.test(text)) > 0.8;
  return arePeople && share(values, (text) => /^([3-9]\d|[1-3]\d\d)\b/.test(text)) > 0.95;
}

function headingScore({ meaning, words, topics, isNumeric, values }: Candidate): number {
  if (!isNumeric && values.length > 0) return 0;
  if (meaning === 'weight') return values.length > 0 ? 3 : 1;
  if (!isNumeric || words.includes('id')) return 0;
  if (words.includes('weight')) return 2;
  return topics.includes('total') && topics.every(Boolean) ? 1.5 : 0;
}

/** With no header, numbers are a weight if they alone follow the name, or the rows are sorted by them. */
export function weightByValues(
  rest: Candidate[],
  all: Candidate[],
  label: Candidate,
  rows: SampleRow[],
): Candidate | undefined {
  const after = rest.filter((c) => c.at > label.at);
  if (all.length === 2) return after.find((c) => areCounts(c.values));
  // Ages and heights have nearly as many digits each, and counts do not.
  const isSpread = ({ values }: Candidate) => {
    const lengths = values.map((text) => text.length);
    return (
      values.every((text) => /^[\d０-９]+$/.test(text)) &&
      Math.max(...lengths) - Math.min(...lengths) > 2
    );
  };
  const isTally = all.length === 3 && all.some(isSex);
  return after.find((c) => isRanking(c, all, rows) || (isTally && isSpread(c)));
}

function isRanking(column: Candidate, all: Candidate[], rows: SampleRow[]): boolean {
  if (!column.isNumeric || column.values.some((text) => /^0\d+$/.test(text))) return false;
  const others = all.filter((c) => c !== column);
  const hasRanks = others.some((c) => c.values[0] === '1' && isSerial(c.values.map(Number)));
  if (fallsIn(column, [], rows) >= (hasRanks ? FALLS.besideRanks : FALLS.alone)) return true;
  const groups = others.filter((c) => isSex(c) || c.distinct * 4 <= c.values.length);
  const needed = groups.some(isSex) ? FALLS.besideSex : FALLS.inGroups;
  return groups.length > 0 && fallsIn(column, groups, rows) >= needed;
}

/** How often the numbers go on downwards among rows that agree in `groups`; 0 if they ever rise. */
function fallsIn({ at }: Candidate, groups: Candidate[], rows: SampleRow[]): number {
  const last = new Map<string, number>();
  let steps = 0;
  let hasFallen = false;
  for (const { texts } of rows.filter((row) => isNumber(row.texts[at] ?? ''))) {
    const group = groups.map((c) => texts[c.at]).join();
    const [before, number] = [last.get(group), digitsOf(texts[at])];
    last.set(group, number);
    if (before === undefined) continue;
    if (number > before) return 0;
    hasFallen ||= number < before;
    steps++;
  }
  return hasFallen ? steps : 0;
}

function isSex({ values }: Candidate): boolean {
  return values.length > 0 && values.every((text) => /^([fmw]|(fe)?male|boy|girl)$/i.test(text));
}
