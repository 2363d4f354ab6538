// Folding makes C, C# and C++ one word, and Resume and Résumé another. This tells them apart again.
import type { Slice } from '../../../base/bytes.js';
import { IntList } from '../../../base/int-list.js';
import { toBytes, toText } from '../../../base/utf8.js';
import { ALIAS } from '../../../rows/records.js';
import type { Query } from '../../match/query.js';
import { winningTies, isEqualLabel } from '../match-quality.js';
import { hasWeights, weightIn, type Run } from '../run.js';
import { countRows, cutFirst, mergeRuns } from '../merge.js';

/**
 * People often leave accents out. So where none were typed, the label that is spelled as typed gives
 * way to a row that is this many times as heavy.
 */
const FAR_HEAVIER = 10;
/** Only this many labels of a run are read, so that a million equal labels stay quick. */
const MAX_READ = 1000;
const HAS_VARIANTS = /[`´‘’\p{Pd}−](?<!-)|[^\S ]| {2}|^ | $/u;

/** Text with its accents and symbols, but without its case or the variety of dashes and quotes. */
export function spellingOf(text: string): string {
  if (!HAS_VARIANTS.test(text) && text.normalize('NFKC') === text) return text.toLowerCase();
  return text
    .replace(/[`´‘’]/g, "'")
    .normalize('NFKC')
    .replace(/[\p{Pd}−]/gu, '-')
    .replace(/\s+/g, ' ')
    .trim()
    .toLowerCase();
}

const spellingIn = (label: Slice) => spellingOf(toText(label));

/** Whether anything was typed that folding takes away, such as an accent or a symbol. */
export function hasAccentsOrSymbols(query: Query): boolean {
  return spellingOf(query.typed) !== query.words.join(' ');
}

/**
 * Separates the labels that are spelled as typed from those that are equal only after folding. The
 * former win every tie, and the best of them goes ahead of all other equal labels. In a short list,
 * labels that start with the query are separated too. Only the first `wanted` rows need to be
 * right.
 */
export function preferTypedSpelling(
  runs: Run[],
  query: Query,
  isShortList: boolean,
  wanted: number,
): Run[] {
  const equal = runs.filter(({ quality }) => isEqualLabel(quality));
  const hasRivals = countRows(equal) > 1;
  if (!hasRivals && !isShortList) return runs;

  const typed = spellingOf(query.typed);
  const hasAccents = hasAccentsOrSymbols(query);
  const startsAsTyped = (label: Slice) => spellingIn(label).startsWith(typed);
  const ordered = [];
  for (const run of runs) {
    const { kind, source } = run.quality;
    if (hasAccents && isShortList && kind === 'starts' && source !== ALIAS) {
      ordered.push(...partition([run], startsAsTyped, wanted).flat());
    } else if (!hasRivals || !isEqualLabel(run.quality)) ordered.push(run);
  }
  if (!hasRivals) return ordered;

  let [same, others] = partition(equal, isSpelledAs(query.typed, typed, hasAccents), wanted);
  // Someone who is typing `c++` has `c+` first, which is no label's spelling.
  if (same.length === 0 && hasAccents) [same, others] = partition(equal, startsAsTyped, wanted);
  if (same.length === 0 || others.length === 0) return [...ordered, ...equal];
  return [...ordered, ...raiseBest(same, others, hasAccents), ...others];
}

/** A test of labels. Most are decided by their bytes, since decoding them all would double a query's time. */
function isSpelledAs(text: string, spelling: string, hasAccents: boolean) {
  const typed = toBytes(text);
  const isPlainAscii = !hasAccents && typed.length === text.length;
  const lowerCase = (byte: number) => (byte >= 0x41 && byte <= 0x5a ? byte | 0x20 : byte);
  return (label: Slice) => {
    const { bytes, start, end } = label;
    let isSame = end - start === typed.length;
    for (let at = start; at < end; at++) {
      if (isPlainAscii && bytes[at] > 0x7f) return false;
      isSame &&= lowerCase(bytes[at]) === lowerCase(typed.bytes[at - start]);
    }
    return isSame || spellingIn(label) === spelling;
  };
}

/** Splits runs into the rows whose labels pass the test, which then win ties, and the others. */
function partition(runs: Run[], test: (label: Slice) => boolean, wanted: number): [Run[], Run[]] {
  const passed: Run[] = [];
  const failed: Run[] = [];
  for (const run of runs) {
    const { records, names, quality } = run;
    const yes = new IntList();
    const no = new IntList();
    for (let i = 0; i < names.length; i++) {
      const name = names.at(i);
      const isRead = i < MAX_READ && yes.length < wanted;
      (isRead && test(records.nameText(name)) ? yes : no).push(name);
    }
    if (yes.length > 0) passed.push({ ...run, names: yes, quality: winningTies(quality) });
    if (no.length > 0) failed.push({ ...run, names: no });
  }
  return [passed, failed];
}

/** Lets the best of the `same` rank as if it weighed what the heaviest of the `others` does. */
function raiseBest(same: Run[], others: Run[], hasAccents: boolean): Run[] {
  if (!hasWeights(same[0])) return same;
  const [[best], [rival]] = [mergeRuns(same, 0, 1), mergeRuns(others, 0, 1)];
  const [own, weight] = [best, rival].map(({ run, record }) => weightIn(run, record));
  if (own >= weight || (!hasAccents && weight >= own * FAR_HEAVIER)) return same;
  const [first, rest] = cutFirst(best.run);
  const lifted = { ...first, weights: { weightOf: () => weight } };
  return [...same.filter((run) => run !== best.run), lifted, rest];
}
