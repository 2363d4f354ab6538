// Full matches: the rows whose whole label, alias or code is the text.
import { cellTexts } from '../../../core/conditions.js';
import { hasFields, valueAt } from '../../../core/rows/path.js';
import type { Column, Hit } from '../../../core/types.js';

export interface FullMatchRules {
  /** Whether an alias, another spelling, or a label with its detail, counts as a full match. */
  acceptsSpellings: boolean;
  /** Whether a code counts: the whole of a searched cell. */
  acceptsCodes: boolean;
  /** The schema's `search`, where the field knows it. */
  searched?: readonly Column[];
}

/**
 * Marks that, unlike accents, change the word: Hangul parts, kana voicing, Indic and Thai marks.
 */
const SIGNIFICANT_MARKS =
  /\p{sc=Hangul}|\u3099|\u309a|(?![\p{sc=Inherited}\p{sc=Arabic}\p{sc=Hebrew}])\p{M}/gu;

const significantMarksOf = (text: string) => text.normalize('NFKD').match(SIGNIFICANT_MARKS) ?? [];

/** Whether `pool` has each of `wanted`, as often as it is wanted. */
function hasAll(pool: Iterable<string>, wanted: readonly string[]) {
  const rest = [...pool];
  return wanted.every((one) => rest.includes(one) && rest.splice(rest.indexOf(one), 1));
}

let collator: Intl.Collator | undefined;
const sameLetters = (a: string, b: string) =>
  (collator ??= new Intl.Collator('en', { sensitivity: 'base' })).compare(a, b) === 0 &&
  significantMarksOf(a).join('') === significantMarksOf(b).join('');

export const isLabelOf = (hit: Hit, name: string) => sameLetters(hit.label, name);

/** What `label` has after `text`, if it begins with it. */
export function completionOf(label: string, text: string) {
  return sameLetters(label.slice(0, text.length), text) ? label.slice(text.length) : '';
}

/**
 * One form for each symbol. After a digit, quotes are feet and inches, and a slash is a fraction.
 */
const normalizeSymbols = (text: string) =>
  text
    .normalize('NFKC')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/(\d)['’](?!\p{L})/gu, '$1′')
    .replace(/(\d)["”]/g, '$1′′')
    .replace(/(\d)\/(?=\d)/g, '$1⁄');

/** Removes punctuation that only separates words, as in "St. John's, Winston-Salem (NC)". */
const unpunctuated = (text: string) =>
  normalizeSymbols(text)
    .replace(/(\p{L})\./gu, '$1')
    .replace(/([\p{L}\p{N}\p{M}])[-/](?=[\p{L}\p{N}])/gu, '$1 ')
    .replace(/ [-/&] |[,;:'`"()[\]·・、。،\p{Pi}\p{Pf}]/gu, ' ');

/** The symbols that tell names apart, as in C++, O- and .NET. */
const symbolsOf = (text: string) => unpunctuated(text).match(/[\p{P}\p{S}]/gu) ?? [];

/** A name's numbers and symbols, in order, except those that people omit: "Yahoo" is "Yahoo!". */
function numbersAndSymbolsOf(name: string) {
  const tokens = unpunctuated(name).match(/\d+|(?![!?¡¿&])[\p{P}\p{S}]/gu) ?? [];
  return tokens.map((token) => `(${token})`).join('');
}

const countLetters = (text: string) => text.match(/[\p{L}\p{N}]/gu)?.length ?? 0;

/**
 * The texts that made a row match. If their ranges cover less than was typed, a cell matched too.
 */
function matchedTexts(hit: Hit, text: string) {
  const shown = [hit.alias ?? hit, ...(hit.detail?.ranges.length ? [hit.detail] : [])];
  const marked = shown.flatMap(({ label, ranges }) => ranges.map((range) => label.slice(...range)));
  const cells = countLetters(marked.join('')) < countLetters(text) ? cellsOf(hit) : [];
  return [...shown.map(({ label }) => label), ...cells];
}

/** The index does not search symbols, so a row may match a text without having them. */
export function hasTypedSymbols(hit: Hit, text: string) {
  const symbols = symbolsOf(text);
  return (
    symbols.length === 0 || hasAll(normalizeSymbols(matchedTexts(hit, text).join(' ')), symbols)
  );
}

/**
 * Whether the text has every letter and symbol of the name that it matched, and no other symbol.
 */
function isSpelledOut(hit: Hit, text: string) {
  const { label, ranges } = hit.alias ?? hit;
  const rest = ranges.reduceRight(
    (left, [from, to]) => left.slice(0, from) + left.slice(to),
    label,
  );
  if (ranges.length === 0 || /[\p{L}\p{N}]/u.test(rest)) return false;
  // A range takes in a whole syllable, also one that is half typed.
  if (!hasAll(significantMarksOf(text), significantMarksOf(label))) return false;
  // Words may come in any order, but 2-1 is not 1-2. A detail may add numbers, but no symbols.
  const [needed, typed] = [numbersAndSymbolsOf(label), numbersAndSymbolsOf(text)];
  const hasSameTokens = typed.includes(needed) && /^[\d()]*$/.test(typed.replace(needed, ''));
  return hasSameTokens && hasTypedSymbols(hit, text);
}

function cellsOf({ item }: Hit, columns?: readonly Column[]) {
  if (!hasFields(item)) return [];
  const values = columns?.map((column) => valueAt(item, String(column))) ?? Object.values(item);
  return values.flatMap((value) => cellTexts(value) ?? []);
}

const hasCell = (hit: Hit, name: string, { searched }: FullMatchRules) =>
  cellsOf(hit, searched).some((cell) => sameLetters(cell, name));

/** Without a schema, a cell is a code if nothing else made the row match, or if it looks like one. */
function isCodeOf(hit: Hit, name: string, { searched }: FullMatchRules) {
  const isUnmarked = hit.ranges.length === 0 && !hit.alias;
  // The state CA is no code of Carlsbad, which matches by its label.
  const isDetail = hit.detail?.label.split(/[^\p{L}\p{N}]+/u).includes(name);
  const looksLikeCode = /^[\p{Lu}\d]+$/u.test(name) && cellsOf(hit).includes(name) && !isDetail;
  return !!searched || isUnmarked || looksLikeCode;
}

/** Whether `fullMatches` could ever return the row. */
export function mayBeFullMatch(hit: Hit, text: string, rules: FullMatchRules) {
  const name = text.trim();
  return isLabelOf(hit, name) || isSpelledOut(hit, name) || hasCell(hit, name, rules);
}

/**
 * The rows that `text` matches in full: by label, or else by another spelling, or else by a code.
 * Case and accents only break a tie between labels. A fuzzy match never counts.
 */
export function fullMatches<T>(rows: readonly Hit<T>[], text: string, rules: FullMatchRules) {
  const name = text.trim();
  const hits = rows.filter((hit) => !hit.typo);

  const alike = hits.filter((hit) => isLabelOf(hit, name));
  const identical = alike.filter((hit) => hit.label === name);
  if (alike.length > 0) return identical.length > 0 ? identical : alike;

  // A detail may be half typed, so it counts only if no other row matches.
  const isSpelling = (hit: Hit) =>
    isSpelledOut(hit, name) && (hits.length === 1 || !hit.detail?.ranges.length);
  const spelled = rules.acceptsSpellings ? hits.filter(isSpelling) : [];
  if (spelled.length > 0 || !rules.acceptsCodes) return spelled;

  const coded = hits.filter((hit) => hasCell(hit, name, rules));
  return coded.some((hit) => isCodeOf(hit, name, rules)) ? coded : [];
}
