// The rules of forgiveness, tried on every name in turn.
import { wordCost } from './typos.js';

/** Those of the built-in table that `generate.ts` can write. */
const ABBREVIATIONS = [
  ['st', 'saint'],
  ['st', 'sainte'],
  ['st', 'sankt'],
  ['st', 'street'],
  ['ste', 'sainte'],
  ['sta', 'santa'],
  ['sto', 'santo'],
  ['n', 'north'],
  ['s', 'south'],
  ['e', 'east'],
  ['sr', 'senior'],
  ['bch', 'beach'],
  ['blvd', 'boulevard'],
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
export function roundsFor(words, synonyms = [], isShort = true) {
  const groups = [...ABBREVIATIONS, ...synonyms];
  const others = (text) =>
    groups
      .filter((g) => g.includes(text))
      .flat()
      .filter((o) => o !== text);
  const mayStandIn = (other, count) => !other.includes(' ') && (count > 1 || other.length > 1);
  const part = (text, count, leeway) => ({
    text,
    equivalents: others(text).filter((other) => mayStandIn(other, count)),
    ...leeway,
  });
  const { length } = words;
  const exact = words.map((word) => part(word, length, { prefixTypos: 0 }));
  const replace = (from, to, ...parts) => exact.toSpliced(from, to - from, ...parts);
  const rephrase = (from, to, phrase) =>
    replace(from, to, ...phrase.split(' ').map((text) => ({ text })));
  const respaced = (from, to, leeway) => ({
    cost: 30,
    parts: replace(from, to, { text: words.slice(from, to).join(''), prefixTypos: 0, ...leeway }),
  });
  const withLeeway = (leewayOf, maxCost) => {
    const parts = words.map((word) => part(word, length, leewayOf(word)));
    return parts.some((p) => p.typos || p.insideCost) ? [{ cost: 0, parts, maxCost }] : [];
  };
  const severalTypos = (most, mayBeInside) =>
    withLeeway(
      (word) => ({
        typos: typosFor(word, [3, 5, 9], most),
        prefixTypos: typosFor(word, [3, 6, 10], most),
        insideCost: mayBeInside && sizeOf(word) >= 4 && 140,
      }),
      32 * letters(words.join('')),
    );

  const equivalent = [];
  const needs = exact.flatMap((p) => p.equivalents.filter((o) => !o.startsWith(p.text)));
  if (needs.length > 0) equivalent.push({ parts: exact, needs });
  const and = words.indexOf('and', 1);
  if (and > 0 && and < length - 1) {
    equivalent.push({ parts: replace(and, and + 1), accepts: (name) => name.includes('&') });
  }
  const halfTyped = [];
  for (const [from, to] of runsOf(words)) {
    const text = words.slice(from, to).join(' ');
    for (const other of others(text)) {
      if (to - from > 1 || other.includes(' '))
        equivalent.push({ parts: rephrase(from, to, other) });
    }
    if (letters(text) < 2 || groups.flat().includes(text)) continue;
    const begun = groups.flat().filter((phrase) => phrase.startsWith(text));
    for (const other of new Set(begun.flatMap(others))) {
      if (other.startsWith(text) || letters(other) < 2) continue;
      halfTyped.push({ cost: 40, parts: rephrase(from, to, other) });
    }
  }
  const initials = words.flatMap((text, at) =>
    /^\p{Ll}{2,4}$/u.test(text)
      ? { cost: 0, parts: replace(at, at + 1, { text, isInitials: true, isAlone: length === 1 }) }
      : [],
  );
  const inside = withLeeway((word) => ({ prefixTypos: 0, insideCost: sizeOf(word) >= 3 && 50 }));
  const held = (instead) => words.map((word) => word.replace(/(\p{L})\1{2,}/gu, instead));
  const heldKey = (String(held('$1')) === String(words) ? [] : ['$1', '$1$1']).map((instead) => ({
    cost: 60,
    parts: held(instead).map((word) => part(word, length, { prefixTypos: 0 })),
  }));

  const joins = runsOf(words).filter(([from, to]) => {
    const areInitials = words.slice(from, to).every((word) => letters(word) === 1);
    return to - from === 2 || (to - from > 2 && (areInitials || to - from === length));
  });
  const places = words.map((_, at) => at);
  const choices = [
    ...runsOf(words).map(([from, to]) => places.slice(from, to)),
    ...places.slice(1, -1).map((at) => places.toSpliced(at, 1)),
  ];
  const shortened = choices.flatMap((kept) => {
    const left = kept.map((at) => words[at]);
    const gone = words.filter((_, at) => !kept.includes(at));
    const keepsLast = kept.includes(length - 1);
    const isBeginning = kept.every((at, i) => at === i);
    const isTelling =
      sizeOf(left.join('')) >= (keepsLast ? 3 : 4) &&
      left.some((word) => !ABBREVIATIONS.flat().includes(word));
    if (gone.length === 0 || !(isTelling || (isBeginning && sizeOf(gone.join('')) <= 2))) return [];
    const leewayAt = (at) => ({
      typos: typosFor(words[at], [4], 1),
      prefixTypos: at === length - 1 ? 0 : -1,
    });
    return {
      cost: 120 + 30 * gone.length,
      dropped: { gone, keepsFirst: kept.includes(0), keepsLast, isBeginning },
      accepts: (name) => !hasDigit(name) || !gone.some(hasDigit),
      parts:
        left.length > 1
          ? kept.map((at) => part(words[at], 2, leewayAt(at)))
          : [part(left[0], 1, { typos: typosFor(left[0], [6], 1) })],
    };
  });
  const joinedTypos = length > 1 ? typosFor(words.join(''), [6], 1) : 0;
  return {
    always: [
      ...equivalent.map((reading) => ({ ...reading, cost: 0, isEquivalent: true })),
      ...(isShort ? [...halfTyped, ...initials, ...inside] : []),
    ],
    close({ sure, hasEqual }) {
      let least = !isShort || sure === 0 ? 3 : hasEqual ? Infinity : 4;
      if (length > 1) least = Math.max(least, 4);
      return [
        ...withLeeway((word) => ({
          typos: typosFor(word, [Math.min(least, 4)], 1),
          prefixTypos: typosFor(word, [least], 1),
          trustsStart: letters(word) < 4,
          insideCost: !isShort && length === 1 && sizeOf(word) >= 4 && 140,
        })),
        ...joins.map(([from, to]) => respaced(from, to)),
        ...words.map((_, at) => respaced(at, at + 1, { pieces: 2 })),
        ...heldKey,
        ...(isShort ? [] : [...halfTyped, ...initials]),
      ];
    },
    far: [
      ...severalTypos(2, length > 1),
      respaced(0, length, { pieces: Infinity }),
      ...(joinedTypos ? [respaced(0, length, { typos: 1 })] : []),
      ...words.map((_, at) => respaced(at, at + 1, { pieces: Infinity })),
    ],
    shortened,
    farthest: words.some((word) => typosFor(word, [9], 1)) ? severalTypos(3, false) : [],
  };
}

/** A part whose letters start the words from `first` on. Small words may be passed over. */
function asInitials({ text, isAlone }, words, first) {
  const rest = [...text];
  if (isAlone && first > 0) return [];
  for (let at = first, passed = 0; words[at]?.kind === 'name'; at++) {
    const { text: word, isInner } = words[at];
    if (!isInner && word.startsWith(rest[0])) {
      rest.shift();
      passed = 0;
    } else if (at === first || (!isInner && (Buffer.byteLength(word) > 3 || ++passed > 2))) break;
    if (rest.length === 0) return [{ takes: [...words.keys()].slice(first, at + 1), cost: 30 }];
  }
  return [];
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
      return count > 1 && count <= pieces ? [{ takes, cost: last === rest ? 0 : 40 }] : [];
    }
    if (!rest.startsWith(last)) break;
    rest = rest.slice(last.length);
  }
  return [];
}

function placesOf(part, words) {
  const { text, typos = 0, prefixTypos = -1, equivalents = [], insideCost } = part;
  return words.flatMap((word, at) => {
    if (part.isInitials) return asInitials(part, words, at);
    if (part.pieces) return acrossWords(part, words, at);
    if (word.kind === 'detail') {
      const cost = word.text === text ? 0 : 20;
      return word.text.startsWith(text) ? { takes: [at], cost, inDetail: true } : [];
    }
    const isEquivalent = equivalents.includes(word.text) && (word.text.length > 1 || !word.isInner);
    const cost = isEquivalent ? 0 : wordCost(text, word.text, typos, prefixTypos, part.trustsStart);
    return [
      ...(cost < Infinity ? [{ takes: [at], cost }] : []),
      ...(insideCost && word.text.includes(text, 1) ? [{ takes: [], cost: insideCost }] : []),
    ];
  });
}

function costOfDropping({ gone, keepsFirst, keepsLast, isBeginning }, way, rest, row) {
  const typo = way.some(({ cost }) => cost > 40) ? 100 : 0;
  if (rest.length === 0) return typo + (isBeginning ? 0 : 30);
  const hasInitial = rest.some((at) => gone.some(([letter]) => row[at].text.startsWith(letter)));
  const isMisplaced =
    (keepsFirst && rest[0] < way[0].takes[0]) || (keepsLast && rest.at(-1) > way.at(-1).takes[0]);
  return typo + 50 + (keepsLast && hasInitial ? 0 : 50) + (isMisplaced ? 20 : 0);
}

/** The cheapest way for a name to match a reading, if there is one. */
export function bestFit({ parts, cost, accepts, needs, dropped, maxCost = Infinity }, name) {
  if (accepts && !accepts(name.text)) return undefined;
  if (needs && !name.words.some((word) => needs.includes(word))) return undefined;
  let ways = [[]];
  for (const part of parts) {
    const places = placesOf(part, name.row).sort((a, b) => a.cost - b.cost);
    if (places.length === 0) return undefined;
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
      const rest = [...name.row.keys()].filter(
        (at) => name.row[at].kind === 'name' && !name.row[at].isInner && !taken.includes(at),
      );
      const ofRest = rest.length === 0 ? 0 : name.alias ? 150 : 30;
      const ofDropping = dropped ? costOfDropping(dropped, way, rest, name.row) : 0;
      return {
        cost: way.reduce((sum, place) => sum + place.cost, cost + ofRest + ofDropping),
        usesDetail: way.some((place) => place.inDetail),
        hasRest: rest.length > 0,
      };
    });
  return fits.filter((fit) => fit.cost <= maxCost).sort((a, b) => a.cost - b.cost)[0];
}
