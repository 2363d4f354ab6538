// Finds the columns that people may type in place of the label: codes, and other names.
import type { Layout } from '../../core/rows/table.js';
import { areLowerCodes, type Candidate } from './candidate.js';
import { distinctShare, hasLeadingZeros, isMissing, isSerial, isWordy, share } from './values.js';
import { affiliationOf, withoutLanguage } from './vocabulary.js';

/** American and most European ones, British, Canadian and Dutch. */
const POSTCODE = /^(\d{5}(-\d{3,4})?|[A-Z]{1,2}\d[A-Z\d]? \d[A-Z][A-Z\d]|\d{4} ?[A-Z]{2})$/;
/** `LHR`, `B21.1` and `US-CA`. Longer capitals with no digit are a name. */
const SHORT_CODE = /^([A-Z]{2,5}|(?=.*[A-Z])(?=.*[\d-])[A-Z\d][A-Z\d.-]{1,7})$/;
/** Of each kind, since every searched column makes the index larger. */
const MAX_SEARCHED = 3;

export function codesByHeading(rest: Candidate[], shape: Layout['shape']): Candidate[] {
  return rest.filter((c) => isCode(c, shape) || isPostcode(c, shape));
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

/** The label's rival, and the columns that have the label in another language. */
export function otherNames(
  unused: Candidate[],
  label: Candidate[],
  rival?: Candidate,
): Candidate[] {
  const { at, name } = label.at(-1)!;
  const isTranslation = (c: Candidate) =>
    withoutLanguage(c.name) === withoutLanguage(name) &&
    share(c.values, isWordy) > 0.5 &&
    c.rows.some(({ texts }) => texts[c.at] !== texts[at]);
  const rivals = unused.filter((c) => c === rival);
  return [...new Set([...rivals, ...unused.filter(isTranslation)])].slice(0, MAX_SEARCHED);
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
