import { soundAlikes } from './typo-cost.js';

export type CodeRange = [from: number, to: number];

/** The range of code points that count as the script of `code`. */
function scriptOf(code: number): CodeRange {
  if (code < 0x370) return [0x30, 0x370];
  if (code >= 0x3130 && code < 0x3190) return [0x3130, 0x3190]; // Hangul, as it is folded
  if (code >= 0x3040 && code < 0x3130) return [0x3040, 0x3130]; // Kana
  if (code >= 0x3190) return [0x3190, 0x110000];
  return [code & ~0xff, Math.min((code | 0xff) + 1, 0x3040)];
}

/**
 * What a word may start with, to be taken for the typed one. Trying every first letter is most of
 * the work, and the rarest typo, so the caller may ask for only the likely ones.
 */
export function firstLettersFor([first, second]: number[], onlyLikely: boolean): CodeRange[] {
  if (onlyLikely)
    return [...new Set([first, second, ...soundAlikes(first)])].map((code) => [code, code + 1]);
  const scripts = [scriptOf(first), scriptOf(second)];
  return scripts[0][0] === scripts[1][0] ? [scripts[0]] : scripts;
}
