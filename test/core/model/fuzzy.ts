// The rewrites of a query, for fuzzy matching. `alignment.ts` tries each on every name in turn.
import { weightedEditDistance } from './typos.js';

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

/** Each word, and each longest run of single letters. */
const acronymsOf = (words) =>
  runsOf(words).filter(([from, to]) => {
    const isLetter = (word) => word !== undefined && letters(word) === 1;
    const isLongest = !isLetter(words[from - 1]) && !isLetter(words[to]);
    return to - from === 1 || (isLongest && words.slice(from, to).every(isLetter));
  });

function dropCostOf(word, at, words, records) {
  const having = records.filter(({ names }) =>
    names.some(({ row }) => row.some(({ text }) => text === word)),
  );
  const isName = having.some(({ names }) => names.some(({ phrase }) => phrase === word));
  const lengthFactor = Math.min(sizeOf(word) / 4, 1);
  let idf = Math.max(1 - Math.log(having.length) / Math.log(Math.min(records.length, 1024)), 0);
  if (isName || having.length === 1) idf = 1;
  if (having.length === 0) idf = Math.floor(lengthFactor);
  const times = at === 0 && words.length > 2 ? 1.5 : 1;
  return {
    cost: 20 + Math.round(140 * idf ** 2 * lengthFactor * times),
    isKnown: having.length > 0,
  };
}

function nearAnagramCost(typed, word) {
  const [a, b] = [[...typed], [...word]];
  if (a[0] !== b[0] || Math.abs(typed.length - word.length) > 2) return Infinity;
  const count = (list, letter) => list.filter((one) => one === letter).length;
  const lacked = (x, y) =>
    [...new Set(x)].reduce((sum, one) => sum + Math.max(count(x, one) - count(y, one), 0), 0);
  const ofLetters = 100 * Math.max(lacked(a, b), lacked(b, a));
  const most = 45 * (a.length - 4);
  const cost = (weightedEditDistance(a, b) + ofLetters) / 2;
  return ofLetters <= most && cost <= most ? cost : Infinity;
}

/** The passes that keep only some of the words. `pattern` makes a pattern of a rewrite. */
function relaxedPasses(words, typed, records, pattern) {
  const { length } = words;
  const drops = words.map((word, at) => dropCostOf(word, at, words, records));
  const halfTypedAt = (at) => (at === length - 1 ? 0 : -1);
  const optional = words.map((word, at) => ({
    ...pattern(word, 2, { typos: typosFor(word, [4], 1), prefixTypos: halfTypedAt(at) }),
    dropCost: drops[at].cost,
  }));
  const keeping = (...kept) =>
    optional.map((one, at) => (kept.includes(at) ? { ...one, dropCost: undefined } : one));
  const dropping = (patterns, cost = 0) => ({ patterns, cost: 120 + cost, drops: true });
  const isEnough = (...kept) => {
    const left = kept.map((at) => words[at]);
    const gone = words.filter((_, at) => !kept.includes(at));
    if (kept.at(-1) >= length || gone.length === 0) return false;
    const isTelling =
      sizeOf(left.join('')) >= (kept.includes(length - 1) ? 3 : 4) &&
      left.some((word) => !ABBREVIATIONS.flat().includes(word));
    return isTelling || (kept.every((at, i) => at === i) && sizeOf(gone.join('')) <= 2);
  };

  const droppedWords = (isShort) =>
    words.flatMap((word, at) => {
      const prefixTypos = letters(word) >= 4 ? halfTypedAt(at) : -1;
      const alone = pattern(word, 1, { typos: typosFor(word, [6], 1), prefixTypos });
      const partners = [at + 1, at + 2].filter(
        (other) => isEnough(at, other) && !(isShort && (isEnough(at) || isEnough(other))),
      );
      const accepts = (name) => name.includes(word.toUpperCase());
      return [
        ...(isEnough(at) ? [dropping(optional.with(at, alone))] : []),
        ...partners.map((other) => dropping(keeping(at, other))),
        ...(letters(word) === 3 && at < length - 1 ? [{ ...dropping(keeping(at)), accepts }] : []),
      ];
    });
  const codes = acronymsOf(words)
    .filter(([from, to]) => to - from < length)
    .map(([from, to]) => {
      const code = words.slice(from, to).join('');
      const ofCase = typed.replaceAll('.', '').includes(code.toUpperCase())
        ? -160
        : letters(code) > 2
          ? 200
          : 0;
      const ofRest = drops.toSpliced(from, to - from).reduce((sum, { cost }) => sum + cost, ofCase);
      return { codes: [code], cost: 120 + Math.max(ofRest, 0) };
    });
  const lastResort = () =>
    words.flatMap((word, at) => {
      if (drops[at].isKnown || !typosFor(word, [7], 1)) return [];
      const instead = (cost, ...patterns) =>
        length > 1 ? dropping(optional.toSpliced(at, 1, ...patterns), cost) : { patterns, cost };
      const anagrams = [...wordsIn(records)]
        .filter((text) => nearAnagramCost(word, text) < Infinity)
        .map((text) => instead(nearAnagramCost(word, text), { text }));
      const cuts = [...word].map((_, cut, all) =>
        instead(
          30,
          { text: all.slice(0, cut).join('') },
          { text: all.slice(cut).join(''), typos: 1 },
        ),
      );
      return [...anagrams, ...cuts.slice(2, -5)];
    });
  return { droppedWords, codes, lastResort };
}

const wordsIn = (records) => new Set(records.flatMap(({ names }) => names.flatMap((n) => n.words)));

/** The rewrites that each pass tries. */
export function passesFor(words, records, synonyms = [], isShort = true) {
  const isNumber = (word) => /^\d+$/.test(word);
  const numbers = words.some(isNumber) ? [...wordsIn(records)].filter(isNumber) : [];
  const paddings = (word) => numbers.filter((o) => isNumber(word) && o !== word && +o === +word);
  const groups = [...ABBREVIATIONS, ...synonyms];
  const others = (text) =>
    groups
      .filter((g) => g.includes(text))
      .flat()
      .filter((o) => o !== text);
  const maySubstitute = (other, count) => !other.includes(' ') && (count > 1 || other.length > 1);
  const pattern = (text, count, tolerance) => ({
    text,
    equivalents: [
      ...others(text).filter((other) => maySubstitute(other, count)),
      ...paddings(text),
    ],
    ...tolerance,
  });
  const { length } = words;
  const exact = words.map((word) => pattern(word, length, { prefixTypos: 0 }));
  const replace = (from, to, ...patterns) => exact.toSpliced(from, to - from, ...patterns);
  const rephrase = (from, to, phrase) =>
    replace(from, to, ...phrase.split(' ').map((text) => ({ text })));
  const respaced = (from, to, tolerance) => ({
    cost: 30,
    patterns: replace(from, to, {
      text: words.slice(from, to).join(''),
      prefixTypos: 0,
      ...tolerance,
    }),
  });
  const withTolerance = (toleranceOf, maxCost) => {
    const patterns = words.map((word) => pattern(word, length, toleranceOf(word)));
    return patterns.some((p) => p.typos || p.infixCost) ? [{ cost: 0, patterns, maxCost }] : [];
  };
  const severalTypos = (most, allowsInfix) =>
    withTolerance(
      (word) => ({
        typos: typosFor(word, [3, 5, 9], most),
        prefixTypos: typosFor(word, [3, 6, 10], most),
        infixCost: allowsInfix && sizeOf(word) >= 4 && 140,
      }),
      30 * letters(words.join(' ')),
    );

  const equivalent = [];
  const mustHave = exact.flatMap((p) => p.equivalents.filter((o) => !o.startsWith(p.text)));
  if (mustHave.length > 0) equivalent.push({ patterns: exact, mustHave });
  const and = words.indexOf('and', 1);
  if (and > 0 && and < length - 1) {
    equivalent.push({ patterns: replace(and, and + 1), accepts: (name) => name.includes('&') });
  }
  const halfTyped = [];
  for (const [from, to] of runsOf(words)) {
    const text = words.slice(from, to).join(' ');
    for (const other of others(text)) {
      if (to - from > 1 || other.includes(' '))
        equivalent.push({ patterns: rephrase(from, to, other) });
    }
    if (letters(text) < 2 || groups.flat().includes(text)) continue;
    const begun = groups.flat().filter((phrase) => phrase.startsWith(text));
    for (const other of new Set(begun.flatMap(others))) {
      if (other.startsWith(text) || letters(other) < 2) continue;
      halfTyped.push({ cost: 40, patterns: rephrase(from, to, other) });
    }
  }
  const joined = words.join('');
  if (length === 1) equivalent.push({ codes: paddings(joined) });
  else if (letters(joined) === length) equivalent.push({ codes: [joined] });
  const initials = (allowsSpare) =>
    acronymsOf(words).flatMap(([from, to]) => {
      const text = words.slice(from, to).join('');
      const hasSpare = allowsSpare && letters(text) > 2;
      const patterns = replace(from, to, { text, isInitials: true, hasSpare });
      return /^\p{Ll}{2,4}$/u.test(text) ? { cost: 0, patterns } : [];
    });
  const infix = withTolerance((word) => ({ prefixTypos: 0, infixCost: sizeOf(word) >= 3 && 50 }));
  const held = (instead) => words.map((word) => word.replace(/(\p{L})\1{2,}/gu, instead));
  const repeatedLetters = (String(held('$1')) === String(words) ? [] : ['$1', '$1$1']).map(
    (instead) => ({
      cost: 60,
      patterns: held(instead).map((word) => pattern(word, length, { prefixTypos: 0 })),
    }),
  );

  const joins = runsOf(words).filter(([from, to]) => {
    const areInitials = words.slice(from, to).every((word) => letters(word) === 1);
    return to - from === 2 || (to - from > 2 && (areInitials || to - from === length));
  });
  const joinedTypos = length > 1 ? typosFor(words.join(''), [6], 1) : 0;
  return {
    always: [
      ...equivalent.map((rewrite) => ({ ...rewrite, cost: 0, isEquivalent: true })),
      ...(isShort ? [...halfTyped, ...initials(false), ...infix] : []),
    ],
    oneTypoPass({ exactCount, hasEqual, hasStart }) {
      let least = !isShort || exactCount === 0 ? 3 : hasEqual ? Infinity : 4;
      if (length > 1) least = Math.max(least, 4);
      return [
        ...withTolerance((word) => ({
          typos: typosFor(word, [Math.min(least, 4)], 1),
          prefixTypos: typosFor(word, [least], 1),
          limitsFirstLetter: letters(word) < 4,
          infixCost: !isShort && length === 1 && sizeOf(word) >= 4 && 140,
        })),
        ...joins.map(([from, to]) => respaced(from, to)),
        ...words.map((_, at) => respaced(at, at + 1, { pieces: 2 })),
        ...repeatedLetters,
        ...(isShort ? [] : halfTyped),
        ...(isShort && hasStart ? [] : initials(exactCount === 0 || length > 1)),
      ];
    },
    twoTypos: [
      ...severalTypos(2, length > 1),
      respaced(0, length, { pieces: Infinity }),
      ...(joinedTypos ? [respaced(0, length, { typos: 1 })] : []),
      ...words.map((_, at) => respaced(at, at + 1, { pieces: Infinity })),
    ],
    relaxed: (typed) => relaxedPasses(words, typed, records, pattern),
    threeTypos: words.some((word) => typosFor(word, [9], 1)) ? severalTypos(3, false) : [],
  };
}
