// Words that are beyond the allowed edit distance, but have nearly the same letters:
// `escitaprolam`.
import { COSTS } from '../costs.js';
import { codePointsOf } from '../pattern.js';
import { weightedEditDistance } from './edit-distance.js';

/** A match may cost this much for each letter after the first few. */
const MAX_COST_PER_LETTER = 45;
const FREE_LETTERS = 4;
const MAX_LENGTH_APART = 2;

/** The bag distance: how many letters one word has that the other lacks, in any order. */
function bagDistance(a: number[], b: number[]): number {
  const left = [...b];
  for (const code of a) if (left.includes(code)) left.splice(left.indexOf(code), 1);
  return left.length + Math.max(a.length - b.length, 0);
}

/** Each costs the mean of its edit distance and its bag distance. */
export function nearAnagramsOf(
  typed: string,
  words: Set<string>,
): { word: string; cost: number }[] {
  const codes = codePointsOf(typed);
  const most = (codes.length - FREE_LETTERS) * MAX_COST_PER_LETTER;
  return [...words].flatMap((word) => {
    if (Math.abs(word.length - typed.length) > MAX_LENGTH_APART) return [];
    const other = codePointsOf(word);
    const ofLetters = bagDistance(codes, other) * COSTS.typo;
    if (ofLetters > most) return [];
    const edits = weightedEditDistance(
      { codes, length: codes.length },
      { codes: other, length: other.length },
    );
    const cost = (edits + ofLetters) / 2;
    return cost <= most ? { word, cost } : [];
  });
}
