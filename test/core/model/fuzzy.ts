// The rules of forgiveness, tried on every name in turn.
import { wordCost } from './typos.js';

/** Those of the built-in table that `generate.ts` can write. */
const ABBREVIATIONS = [
  ['st', 'saint'],
  ['n', 'north'],
];

const letters = (word) => [...word].length;
const sizeOf = (text) => letters(text) + 3 * (text.match(/\p{sc=Han}/gu)?.length ?? 0);
const hasDigit = (text) => /\d/.test(text);
const typosFor = (word, from, most) =>
  hasDigit(word) || letters(word) > 64
    ? 0
    : Math.min(most, from.filter((least) => letters(word) >= least).length);
const runsOf = (list) =>
  list.flatMap((_, from) => list.slice(from).map((_, n) => [from, from + n + 1]));

/** The readings that each round tries. */
export function roundsFor(words, synonyms = []) {
  const groups = [...ABBREVIATIONS, ...synonyms];
  const others = (text) =>
    groups
      .filter((g) => g.includes(text))
      .flat()
      .filter((o) => o !== text);
  const part = (text, count, leeway) => ({
    text,
    equivalents: others(text).filter((o) => !o.includes(' ') && (count > 1 || o.length > 1)),
    ...leeway,
  });
  const { length } = words;
  const exact = words.map((word) => part(word, length, { prefixTypos: 0 }));
  const replace = (from, to, ...parts) => exact.toSpliced(from, to - from, ...parts);
  const respaced = (from, to, leeway) => ({
    cost: 30,
    parts: replace(from, to, { text: words.slice(from, to).join(''), prefixTypos: 0, ...leeway }),
  });
  const mistyped = (most, mayBeInside) => ({
    cost: 0,
    parts: words.map((word) =>
      part(word, length, {
        typos: typosFor(word, [most > 1 && length > 1 ? 3 : 4, 5, 9], most),
        prefixTypos: typosFor(word, [4, 6, 10], most),
        isInside: mayBeInside && sizeOf(word) >= 4,
      }),
    ),
  });

  const equivalent = [];
  if (exact.some((p) => p.equivalents.some((o) => !o.startsWith(p.text)))) {
    equivalent.push({ parts: exact });
  }
  const and = words.indexOf('and', 1);
  if (and > 0 && and < length - 1) {
    equivalent.push({ parts: replace(and, and + 1), accepts: (name) => name.includes('&') });
  }
  for (const [from, to] of runsOf(words)) {
    for (const other of others(words.slice(from, to).join(' '))) {
      const parts = replace(from, to, ...other.split(' ').map((text) => ({ text })));
      if (to - from > 1 || other.includes(' ')) equivalent.push({ parts });
    }
  }

  const joins = runsOf(words).filter(([from, to]) => {
    const areInitials = words.slice(from, to).every((word) => letters(word) === 1);
    return to - from === 2 || (to - from > 2 && (areInitials || to - from === length));
  });
  const shortened = runsOf(words).flatMap(([from, to]) => {
    const left = words.toSpliced(from, to - from);
    if ((to - from > 1 && from > 0 && to < length) || sizeOf(left.join('')) < 4) return [];
    const parts = words.map((word, at) =>
      part(word, 2, { typos: typosFor(word, [4], 1), prefixTypos: at === length - 1 ? 0 : -1 }),
    );
    return {
      cost: 120 + 30 * (to - from) + (to < length ? 30 : 0),
      hasDropped: true,
      accepts: (name) => !hasDigit(name) || !words.slice(from, to).some(hasDigit),
      parts:
        left.length > 1
          ? parts.toSpliced(from, to - from)
          : [part(left[0], 1, { typos: typosFor(left[0], [6], 1) })],
    };
  });
  const joinedTypos = length > 1 ? typosFor(words.join(''), [6], 1) : 0;
  const unlessPlain = (reading) =>
    reading.parts.some((p) => p.typos || p.isInside) ? [reading] : [];
  return {
    equivalent: equivalent.map((reading) => ({ ...reading, cost: 0, isEquivalent: true })),
    close: [
      ...unlessPlain(mistyped(1, length === 1)),
      ...joins.map(([from, to]) => respaced(from, to)),
      ...words.map((_, at) => respaced(at, at + 1, { pieces: 2 })),
    ],
    far: [
      ...unlessPlain(mistyped(2, length > 1)),
      respaced(0, length, { pieces: Infinity }),
      ...(joinedTypos ? [respaced(0, length, { typos: 1 })] : []),
      ...words.map((_, at) => respaced(at, at + 1, { pieces: Infinity })),
    ],
    shortened,
    farthest: words.some((word) => typosFor(word, [9], 1)) ? [mistyped(3, false)] : [],
  };
}

/** A part that runs on from the word at `first` into the words after it. */
function acrossWords({ text, pieces }, words, first) {
  const takes = [];
  let [rest, count] = [text, 0];
  for (let at = first; at < words.length && words[at].kind !== 'detail'; at++) {
    const last = words[at].text;
    takes.push(at);
    if (at > first && words[at].isInner) continue;
    count++;
    if (last.startsWith(rest)) {
      // Of the words after an apostrophe, it takes those that it reaches.
      for (
        let i = at + 1;
        words[i]?.isInner && last.length - words[i].text.length < rest.length;
        i++
      )
        takes.push(i);
      return count > 1 && count <= pieces ? [{ takes, cost: last === rest ? 0 : 100 }] : [];
    }
    if (!rest.startsWith(last)) break;
    rest = rest.slice(last.length);
  }
  return [];
}

function placesOf(part, words) {
  const { text, typos = 0, prefixTypos = -1, equivalents = [] } = part;
  return words.flatMap((word, at) => {
    if (part.pieces) return acrossWords(part, words, at);
    if (word.kind === 'detail')
      return word.text.startsWith(text) ? { takes: [at], cost: 20, inDetail: true } : [];
    const isEquivalent = equivalents.includes(word.text) && (word.text.length > 1 || !word.isInner);
    const cost = isEquivalent ? 0 : wordCost(text, word.text, typos, prefixTypos);
    const isInside = part.isInside && word.text.includes(text, 1);
    return [
      ...(cost < Infinity ? [{ takes: [at], cost }] : []),
      ...(isInside ? [{ takes: [], cost: 140 }] : []),
    ];
  });
}

/** The cheapest way for a name to match a reading, if there is one. */
export function bestFit({ parts, cost, accepts, hasDropped }, name) {
  if (accepts && !accepts(name.text)) return undefined;
  let ways = [[]];
  for (const part of parts) {
    const places = ways.length > 0 ? placesOf(part, name.row).sort((a, b) => a.cost - b.cost) : [];
    const isFree = (way, place) =>
      way.every((other) => !other.takes.some((at) => place.takes.includes(at)));
    ways = ways.flatMap((way) =>
      places.filter((place) => isFree(way, place)).map((place) => [...way, place]),
    );
  }
  const fits = ways
    .filter((way) => way.some((place) => !place.inDetail))
    .map((way) => {
      const taken = way.flatMap((place) => place.takes);
      const isCovered = name.row.every(
        (word, at) => word.kind !== 'name' || word.isInner || taken.includes(at),
      );
      const rest = isCovered ? 0 : (name.alias ? 150 : 30) + (hasDropped ? 100 : 0);
      return {
        cost: way.reduce((sum, place) => sum + place.cost, cost + rest + (name.alias ? 50 : 0)),
        usesDetail: way.some((place) => place.inDetail),
      };
    });
  return fits.sort((a, b) => a.cost - b.cost)[0];
}
