// Finds the column that ranks the rows.
import { numbersOf } from '../numbers.js';
import { isText, type Candidate } from './candidate.js';
import { areCounts, best, hasLeadingZeros, isSerial, share } from './values.js';

export interface WeightGuess {
  weight?: Candidate;
  /** A column that may say how heavy its rows are, or how they rank. */
  doubtful?: Candidate;
  /** Whether the weight may be any amount that the file happens to be sorted by, such as a salary. */
  isLoose?: boolean;
}

/**
 * How many successive decreases show that a column is sorted: by itself, and with other evidence.
 */
const FALLS = { alone: 5, underHeading: 4, inGroups: 9, besideRanks: 3, besideSex: 2 };
/** A list that is kept by hand has a few rows out of place. */
const MAX_RISES = 0.03;
/** From a heading that is just `population` down to one that is `Total`. */
const SCORE = { plain: 3, qualified: 2, total: 1.5, empty: 1, none: 0 };

/** The column that the file is sorted by, descending, or else one whose heading names a weight. */
export function weightByHeading(
  rest: Candidate[],
  all: Candidate[],
  label: Candidate[],
): WeightGuess {
  const amounts = rest.filter(isAmount);
  const named = namedWeight(rest, all, label);
  // Beside a sex, a few falls are enough to show that `n` and `number` count people.
  const counts = amounts.filter((c) => c.meaning === 'code' && all.some(isSex));
  const headed =
    named.weight || named.doubtful ? named : { weight: counts.find((c) => isRanking(c, all)) };

  const falling = amounts.filter((c) => descentsIn(c, []).strictly >= FALLS.underHeading);
  if (falling.length > 0) {
    const weight = best(falling, headingScore) ?? falling[0];
    return { weight, isLoose: weight !== headed.weight || named.isLoose };
  }
  if (headed.weight || headed.doubtful) return headed;
  const fallsInGroups = (c: Candidate) =>
    descentsIn(c, groupsOf(c, all)).strictly >= FALLS.inGroups;
  return { weight: amounts.find(fallsInGroups), isLoose: true };
}

/** Ids, ranks, years and dates descend too, in a file that has its newest row first. */
function isAmount({ isNumeric, words, topics, values }: Candidate): boolean {
  if (!isNumeric || topics.includes('postcode')) return false;
  // A happiness index has decimals, and a number of births has no fixed length.
  const areWhole = values.every((text) => /^\d+$/.test(text));
  const areEven = values.every((text) => text.length === values[0].length);
  if (areWhole && (words.includes('id') || (words.includes('code') && areEven))) return false;
  const areStamps = values.every((text) => /^((1[5-9]|20)\d\d(\d{4})?|1\d{9}(\d{3})?)$/.test(text));
  return !areStamps && !hasLeadingZeros(values) && !isSerial(values.map(Number).reverse());
}

/**
 * A column called `weight` may say how heavy things are. It does not rank if it has a unit, or
 * stands beside a height, an age or a team. Where that is unclear, it is `doubtful`.
 */
function namedWeight(rest: Candidate[], all: Candidate[], label: Candidate[]): WeightGuess {
  // In a list of words, a column called weight cannot be a body weight.
  const isOfWords =
    label[0].meaning === 'title' || share(label[0].values, (text) => /^\p{Ll}/u.test(text)) > 0.8;
  const heavy = rest.filter((c) => c.topics.includes('heaviness'));
  const isOfBodies = !isOfWords && all.some((c) => c.topics.includes('body'));
  const isMeasure = (c: Candidate) =>
    heavy.includes(c) && (isOfBodies || c.topics.includes('body'));
  const weight = best(rest, (c) => (isMeasure(c) ? 0 : headingScore(c)));
  if (!weight) return {};
  if (isOfWords || !heavy.includes(weight) || saysImportance(weight)) return { weight };
  const other = best(rest, (c) => (heavy.includes(c) ? 0 : headingScore(c)));
  if (couldWeighPeople(weight, label)) {
    // A list that holds nothing but names and weights was made to be ranked.
    return { weight: rest.length === 1 && label.length === 1 ? weight : other, doubtful: weight };
  }
  // Among other measures, it is one of them.
  const isMeasured = rest.some((c) => c !== weight && (isSex(c) || isFigure(c)));
  if (isMeasured) return { weight: other, doubtful: weight, isLoose: true };
  const isDescribed = rest.some((c) => isText(c) || (c !== weight && c.distinct < c.values.length));
  return isDescribed ? { weight, doubtful: weight } : { weight };
}

function saysImportance({ name }: Candidate): boolean {
  return /search|rank|sort|boost|priority|relevance/i.test(name);
}

function isFigure(column: Candidate): boolean {
  return isAmount(column) && column.meaning !== 'code' && !isSerial(column.values.map(Number));
}

function couldWeighPeople({ values }: Candidate, label: Candidate[]): boolean {
  const arePeople =
    label.length > 1 || share(label[0].values, (text) => /^\p{Lu}\S+ \p{Lu}/u.test(text)) > 0.8;
  return arePeople && share(values, (text) => /^([3-9]\d|[1-3]\d\d)\b/.test(text)) > 0.95;
}

function headingScore({ meaning, words, topics, isNumeric, values }: Candidate): number {
  if (!isNumeric && values.length > 0) return SCORE.none;
  if (meaning === 'weight') return values.length > 0 ? SCORE.plain : SCORE.empty;
  if (!isNumeric || words.includes('id')) return SCORE.none;
  if (words.includes('weight')) return SCORE.qualified;
  return topics.includes('total') && topics.every(Boolean) ? SCORE.total : SCORE.none;
}

/** With no header, numbers are a weight if they alone follow the name, or the rows are sorted by them. */
export function weightByValues(rest: Candidate[], all: Candidate[], label: Candidate): WeightGuess {
  const after = rest.filter((c) => c.at > label.at);
  if (all.length === 2) return { weight: after.find((c) => areCounts(c.values)) };
  // Ages and heights have nearly as many digits each, and counts do not.
  const isSpread = ({ values }: Candidate) => {
    const lengths = values.map((text) => text.length);
    return (
      values.every((text) => /^[\d０-９]+$/.test(text)) &&
      Math.max(...lengths) - Math.min(...lengths) > 2
    );
  };
  const isTally = all.length === 3 && all.some(isSex);
  const findWeight = (falls: Descents) =>
    after.find((c) => isRanking(c, all, falls) || (isTally && isSpread(c)));
  const weight = findWeight('steps');
  return { weight, isLoose: weight !== findWeight('unbroken') };
}

type Descents = keyof ReturnType<typeof descentsIn>;

function isRanking(column: Candidate, all: Candidate[], falls: Descents = 'steps'): boolean {
  if (!column.isNumeric || hasLeadingZeros(column.values)) return false;
  const hasRanks = all.some(
    (c) => c !== column && c.values[0] === '1' && isSerial(c.values.map(Number)),
  );
  if (descentsIn(column, [])[falls] >= (hasRanks ? FALLS.besideRanks : FALLS.alone)) return true;
  const groups = groupsOf(column, all);
  const needed = groups.some(isSex) ? FALLS.besideSex : FALLS.inGroups;
  return groups.length > 0 && descentsIn(column, groups)[falls] >= needed;
}

/** The other columns that have few values, within each of which a ranking may start again. */
function groupsOf(column: Candidate, all: Candidate[]): Candidate[] {
  return all.filter((c) => c !== column && (isSex(c) || c.distinct * 4 <= c.values.length));
}

/**
 * Counts the steps down among rows that agree in `groups`, with ties and without. Both counts are 0
 * if the numbers also rise, or never fall. `unbroken` is 0 if any row is out of place.
 */
function descentsIn({ values, rows }: Candidate, groups: Candidate[]) {
  const numbers = numbersOf(values);
  // A total under the table is no rise.
  if (numbers.at(-1)! > numbers[0] + numbers[1]) numbers.pop();
  const last = new Map<string, number>();
  let [falls, ties, rises] = [0, 0, 0];
  numbers.forEach((number, i) => {
    if (Number.isNaN(number)) return;
    const group = groups.map((c) => rows[i].texts[c.at]).join();
    const before = last.get(group) ?? NaN;
    last.set(group, number);
    if (number < before) falls++;
    else if (number === before) ties++;
    else if (number > before) rises++;
  });
  const isFalling = falls > 0 && rises <= falls * MAX_RISES;
  if (!isFalling) return { steps: 0, strictly: 0, unbroken: 0 };
  const isUnbroken = rises === 0 && numbers.length === values.length;
  return { steps: falls + ties, strictly: falls, unbroken: isUnbroken ? falls + ties : 0 };
}

function isSex({ values }: Candidate): boolean {
  return values.length > 0 && values.every((text) => /^([fmw]|(fe)?male|boy|girl)$/i.test(text));
}
