// Lists with one entry a line, and something beside the word: a count, or Hunspell's flags.
import { areCounts, distinctShare, isDescending, share } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';
import type { Splitter } from './text-sample.js';

const SPACE = 0x20;
const SLASH = 0x2f;
const BACKSLASH = 0x5c;

/** What stands between the name and the count in `Oslo - 700` and `Oslo: 700`. */
const LINK = /(?<=\S)( +[-–—=]| *:)$/;

type Side = 'first' | 'last';

interface Counts {
  side: Side;
  isSure: boolean;
  /** Only a sign that nearly every line has is no part of the names. */
  isLinked: boolean;
}

/** Says on which side each line has a count. "Paris 15" and "District 9" have none. */
export function countsIn(lines: string[], isAsked: boolean, sides: Side[]): Counts | void {
  const hasHeader = lines[0]?.split(/ +/, 3).every(meaningOf);
  const entries = lines.slice(Number(hasHeader));
  for (const side of sides) {
    const pattern =
      side === 'last' ? /^(?<word>.*\S) +(?<n>\d[\d.,]*(e-\d+)?)$/ : /^(?<n>\d+) +(?<word>.+)/;
    const found = entries
      .map((line) => pattern.exec(line.slice(-200))?.groups)
      .filter((entry) => !!entry);
    if (found.length < 2 || found.length < entries.length * 0.9) continue;
    const words = found.map((entry) => entry.word);
    const counts = found.map((entry) => entry.n);
    if (share(words, (word) => /[\t;|,]/.test(word)) > 0.5) continue;
    const isSorted = isDescending(counts);
    const isSure = isAsked || hasHeader || (isSorted && found.length > 9);
    // Names that end in a number, such as "Apollo 11", tend to have capitals and to repeat.
    const isPlain = share(words, (word) => !/[\s\p{Lu}]/u.test(word)) > 0.5;
    const isLarge = share(counts, (count) => count.length > (isSorted ? 2 : 3)) > 0.5;
    const isLikely =
      distinctShare(words) > 0.9 &&
      (side === 'last' ? areCounts(counts) && (isPlain || isLarge) : isSorted && isPlain);
    if (isAsked || hasHeader || isLikely || (isSure && distinctShare(words) > 0.9)) {
      return { side, isSure, isLinked: share(words, (word) => LINK.test(word)) > 0.9 };
    }
  }
}

/** Splits a line in two at its first or last space, unless no number is there. */
export function splitAtSpace({ side, isLinked }: Counts): Splitter {
  const encoder = new TextEncoder();
  let isFirstRow = true;
  return (cells) => {
    const { bytes, starts, ends } = cells;
    const start = starts[0];
    const end = ends[0];
    const step = side === 'last' ? -1 : 1;
    let at = side === 'last' ? end - 1 : start;
    let isCount = true;
    for (; at >= start && at < end && bytes[at] !== SPACE; at += step)
      isCount &&= bytes[at] < 0x3a || bytes[at] === 0x65; /* e */
    const isSplit = at >= start && at < end && (isCount || isFirstRow);
    isFirstRow = false;
    if (!isSplit) return true;
    let left = at;
    while (bytes[left - 1] === SPACE) left--;
    while (bytes[at] === SPACE) at++;
    // The word comes first either way.
    const word = side === 'last' ? 0 : 1;
    starts[word] = start;
    ends[word] = left;
    starts[1 - word] = at;
    ends[1 - word] = end;
    cells.count = 2;
    if (isLinked) ends[0] -= encoder.encode(LINK.exec(cells.text(0))?.[0]).length;
    return true;
  };
}

/** A Hunspell dictionary starts with its number of words, and has flags after slashes. */
export function isHunspell(lines: string[], name: string): boolean {
  const count = /^(\d+)(\s+[#/].*)?$/.exec(lines[0] ?? '')?.[1];
  const words = lines.slice(1);
  if (!count || words.length === 0) return false;
  if (/\.dic$/i.test(name)) return true;
  if (share(words, (word) => /\p{L}/u.test(word)) < 0.5) return false;
  const isCount =
    Number(count) >= words.length / 2 && (words.length > 400 || Number(count) <= words.length * 2);
  return Number(count) === words.length || (isCount && words.some((word) => /\S\/\S/.test(word)));
}

/** Leaves only the word, and drops the count and the comments. */
export function stripFlags(): Splitter {
  let hasSeenCount = false;
  return ({ bytes, starts, ends }) => {
    const start = starts[0];
    if (bytes[start] === 0x23 /* # */ || bytes[start] === SLASH) return false;
    if (!hasSeenCount) return !(hasSeenCount = true);
    if (start > 0 && bytes[start - 1] === 0x09) return false;
    let to = start;
    for (let at = start; at < ends[0] && bytes[at] !== SLASH && bytes[at] !== 0x09; at++) {
      // Fields such as " po:noun" may follow a word that has no flags.
      if (bytes[at] === SPACE && at + 3 < ends[0] && bytes[at + 3] === 0x3a) break;
      if (bytes[at] === BACKSLASH && bytes[at + 1] === SLASH) at++;
      bytes[to++] = bytes[at];
    }
    while (bytes[to - 1] === SPACE) to--;
    ends[0] = to;
    return true;
  };
}
