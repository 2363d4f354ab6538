// Pairs of a key and a value, as JSON objects and `key: value` lines hold them.
import { distinctShare, isNumeric, isSerial, isWordy, share, wordCount } from './values.js';

const ABOUT =
  /^([_$@]+|\/\/ ?)?(comments?|notes?|description|source|licen[cs]e|version|updated|schema|meta(data)?|total|count)$/;

/** `AD`, `en-GB`, `1042` and `Q64`. */
export function areCodes(keys: string[]): boolean {
  const isCode = (key: string) =>
    /^([A-Z]{1,5}|[a-z]{2}|[A-Za-z]{2,3}[-_][A-Z]\w*|(?=.*\d)[\w.:+-]+)$/.test(key);
  return share(keys, isCode) > 0.8 || keys.every((key) => /^[a-z]{3}$/.test(key));
}

/** Tells a key such as `_comment` or `version` from the rows. Among words, "version" is one. */
export function noteKeyTest(keys: string[]): (key: string) => boolean {
  const rest = keys.filter((key) => !ABOUT.test(key));
  const areWords = !areCodes(rest) && rest.some((key) => /^\p{Ll}/u.test(key));
  // The words of a sorted list may start only after the sample.
  const isWord = (key: string) => /^[a-z]/.test(key) && (areWords || !keys.includes(key));
  return (key) => ABOUT.test(key) && !isWord(key);
}

/** What to call the column of values. The guesses then go by that, as they would by a header. */
export function valueHeading(keys: string[], values: string[]): 'name' | 'count' | 'value' {
  if (isNumeric(values)) {
    const areYears = values.every((text) => /^(1[89]|20)\d\d$/.test(text));
    return areYears || isSerial(values.map(Number)) ? 'value' : 'count';
  }
  if (share(values, (text) => isWordy(text) && wordCount(text) < 7) < 0.5) return 'value';
  if (areCodes(keys)) return 'name';
  // "new-york" stands for "New York", but "apple" is not named by its definition.
  const areSlugs = keys.every((key) => /^[a-z][\w.-]*$/.test(key));
  const areTitles =
    share(values, (text) => /^\P{Ll}/u.test(text) && wordCount(text) < 5 && !text.endsWith('.')) >
    0.8;
  return areSlugs && areTitles && distinctShare(values) > 0.8 ? 'name' : 'value';
}
