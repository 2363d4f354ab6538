import { soundAlikes } from './edit-distance.js';

export interface CodeRange {
  from: number;
  to: number;
}

/** The range of code points that count as the script of `code`. */
function scriptOf(code: number): CodeRange {
  if (code < 0x370) return { from: 0x30, to: 0x370 };
  if (code >= 0x3130 && code < 0x3190) return { from: 0x3130, to: 0x3190 }; // Hangul, as it is folded
  if (code >= 0x3040 && code < 0x3130) return { from: 0x3040, to: 0x3130 }; // Kana
  if (code >= 0x3190) return { from: 0x3190, to: 0x110000 };
  return { from: code & ~0xff, to: Math.min((code | 0xff) + 1, 0x3040) };
}

/**
 * The first letters that a match may have. Trying all of them is most of the work, and a wrong
 * first letter is the rarest typo, so the caller may ask for only the likely ones.
 */
export function firstLettersFor([first, second]: number[], onlyLikely: boolean): CodeRange[] {
  if (onlyLikely) {
    const likely = new Set([first, second, ...soundAlikes(first)]);
    return Array.from(likely, (code) => ({ from: code, to: code + 1 }));
  }
  const scripts = [scriptOf(first), scriptOf(second)];
  return scripts[0].from === scripts[1].from ? [scripts[0]] : scripts;
}
