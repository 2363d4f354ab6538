// Finds the columns that people may type in place of the label: codes, and other names.
import type { Layout } from '../../core/rows/table.js';
import { areLowerCodes, couldBeLabel, type Candidate } from './candidate.js';
import { numbersOf } from '../numbers.js';
import {
  commonest,
  distinctShare,
  hasLeadingZeros,
  isMissing,
  isSerial,
  isWordy,
  share,
} from './values.js';
import { affiliationOf, withoutLanguage, wordsOf } from './vocabulary.js';

/** American and most European ones, British, Canadian and Dutch. */
const POSTCODE = /^(\d{5}(-\d{3,4})?|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z][A-Z\d]|\d{4} ?[A-Z]{2})$/;
/** `LHR`, `B21.1` and `US-CA`. Longer capitals with no digit are a name. */
const SHORT_CODE = /^([A-Z]{2,5}|(?=.*[A-Z])(?=.*[\d-])[A-Z\d][A-Z\d.-]{1,7})$/;
/** Of each kind, since every searched column makes the index larger. */
const MAX_SEARCHED = 3;
/** So many rows of a short list may have the same alias. */
const MAX_NAMESAKES = 3;
/** `num_residenti` and `n_seats` may say how many. */
const HOW_MANY = /^(n|no|nr|num|number|numero)$/;

export function codesByHeading(rest: Candidate[], shape: Layout['shape']): Candidate[] {
  return rest.filter((c) => (isCode(c, shape) && !isCount(c)) || isPostcode(c, shape));
}

/** Short codes that tell the rows apart, whatever their heading. */
export function codesByValues(unused: Candidate[], [label]: Candidate[]): Candidate[] {
  const isOwn = ({ name, words }: Candidate) =>
    affiliationOf(name)
      ? affiliationOf(name) === affiliationOf(label.name)
      : !words.includes('other');
  const areCodes = ({ values, words }: Candidate) => {
    const codes = values.filter((text) => !isMissing(text));
    // Nobody knows a row by a database's `T-01`.
    if (words.includes('id') && codes.some((text) => /\d/.test(text))) return false;
    if (codes.length < 2 || distinctShare(codes) < 0.75) return false;
    return share(codes, (text) => SHORT_CODE.test(text)) > 0.9 || areLowerCodes(codes);
  };
  return unused.filter((c) => isOwn(c) && areCodes(c)).slice(0, MAX_SEARCHED);
}

/** The label's rivals, and the columns that have the label in another language. */
export function otherNames(
  unused: Candidate[],
  label: Candidate[],
  rivals: Candidate[],
): Candidate[] {
  const translations = unused.filter((c) => isTranslation(c, label));
  return [...new Set([...rivals, ...translations])].slice(0, MAX_SEARCHED);
}

/** Its heading is the label's but for a language, or it has a name for each in another script. */
export function isTranslation(column: Candidate, label: Candidate[]): boolean {
  const named = label.at(-1)!;
  const { name, values, rows, at, distinct } = column;
  if (share(values, isWordy) <= 0.5) return false;
  if (withoutLanguage(name) === withoutLanguage(named.name)) {
    return rows.some(({ texts }) => texts[at] !== texts[named.at]);
  }
  const affiliation = affiliationOf(name);
  if (affiliation && affiliation !== affiliationOf(withoutLanguage(named.name))) return false;
  const isLatin = (text: string) => /\p{sc=Latin}/u.test(text);
  const differs = share(rows, ({ texts }) => isLatin(texts[at]) !== isLatin(texts[named.at] ?? ''));
  return differs > 0.8 && couldBeLabel(column) && distinct >= named.distinct * 0.8;
}

/**
 * What stands for a missing value in the column. `NA` and `nan` are also codes, so they count only
 * if they repeat. With `mustVary`, so does a text in any language that fills most of the rows.
 */
export function placeholdersIn({ values }: Candidate, mustVary: boolean): string[] {
  const countOf = (text: string) => values.filter((value) => value === text).length;
  const missing = [...new Set(values.filter(isMissing))].filter(
    (text) => !/^(na|nan)$/i.test(text) || countOf(text) > 1,
  );
  const usual = mustVary ? commonest(values) : undefined;
  const isFiller =
    usual !== undefined && countOf(usual) > Math.max(MAX_NAMESAKES, values.length / 2);
  return isFiller ? [...new Set([...missing, usual])] : missing;
}

/** Many rows may share a postcode, and people still look for it. */
function isPostcode({ topics, words, values }: Candidate, shape: Layout['shape']): boolean {
  if (shape === 'array') {
    return share(values, (text) => POSTCODE.test(text)) > 0.9 && !isSerial(values.map(Number));
  }
  const isShort = share(values, (text) => /^(?=.*\d)[\dA-Z][\dA-Z -]{2,9}$/i.test(text)) > 0.6;
  if (topics.includes('postcode')) return isShort;
  const isAlone = topics.length === 1 || words.includes('code');
  const areAlike = values.every((text) => text.length > 3 && text.length === values[0].length);
  return topics.includes('maybePostcode') && isAlone && isShort && areAlike;
}

function isCode({ name, meaning, words, values }: Candidate, shape: Layout['shape']): boolean {
  if (shape === 'array') return hasLeadingZeros(values) && distinctShare(values) > 0.5;
  if (meaning === 'code') return true;
  if (words.at(-1) === 'id') return hasLeadingZeros(values);
  // A product's code tells rows apart, but its country's code and its number of parts do not.
  const isOwn = !words.includes('other') && !words.includes('weight');
  const isNumbered = words.at(-1) === 'code' || (words[0] === 'code' && !/\bof\b/i.test(name));
  return isOwn && isNumbered && distinctShare(values) > 0.5;
}

/** Codes count up, or have as many digits each. But `num_seats` is a count, whatever its digits. */
function isCount({ name, words, values, isNumeric }: Candidate): boolean {
  const [first, ...subject] = wordsOf(name);
  const saysHowMany = subject.length > 0 ? HOW_MANY.test(first) : first === 'n';
  const isOwnNumber = words.slice(1).some((word) => word === 'thing' || word === 'code');
  if (!saysHowMany || isOwnNumber || !isNumeric || hasLeadingZeros(values)) return false;
  const numbers = numbersOf(values).filter((number) => !Number.isNaN(number));
  const rises = numbers.every((number, i) => i === 0 || number > numbers[i - 1]);
  const sorted = numbers.toSorted((a, b) => a - b);
  const digits = new Set(numbers.map((number) => String(number).length));
  const isOfSeveral = /[^s]s$/.test(subject.at(-1) ?? '');
  return (digits.size > 1 || isOfSeveral) && !rises && !isSerial(sorted);
}
