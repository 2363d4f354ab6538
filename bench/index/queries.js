import { pick } from '../lib/random.js';

export const prefixesOf = (text) =>
  [...text].map((_, i, letters) => letters.slice(0, i + 1).join(''));

/** Every prefix of 1 to 10 letters of `count` sampled names, in the order they would be typed. */
export function typedPrefixes(names, count, random) {
  return Array.from({ length: count }, () => prefixesOf(pick(names, random)).slice(0, 10)).flat();
}

/** One wrong, missing, extra or swapped letter, after the first. */
export function withTypo(word, random) {
  const letters = [...word];
  const at = 1 + Math.floor(random() * (letters.length - 2));
  const other = pick(
    [...'abcdefghijklmnopqrstuvwxyz'].filter((letter) => letter !== letters[at]),
    random,
  );
  const typos = [
    () => letters.toSpliced(at, 1, other),
    () => letters.toSpliced(at, 1),
    () => letters.toSpliced(at, 0, other),
    () => letters.toSpliced(at, 2, letters[at + 1], letters[at]),
  ];
  return pick(typos, random)().join('');
}

export const isLongWord = (name) => /^\p{L}{6,}$/u.test(name);
