// A highlight must not part a letter from its accents, nor cut a conjunct or an emoji in two.
import type { Range } from '../types.js';

/** Away from these, every character is a grapheme, which spares asking the segmenter. */
const JOINING = /[\p{M}\p{Cf}\p{Emoji_Modifier}\p{RI}\u0e33\u0eb3\u1100-\u11ff\uff9e\uff9f]/u;
const MARKS = /\p{M}*/uy;

let segmenter: Intl.Segmenter | undefined;

function graphemeAt(text: string, at: number): Range {
  // Firefox before 125 has no segmenter.
  if (typeof Intl.Segmenter === 'undefined') {
    MARKS.lastIndex = at + (text.codePointAt(at)! > 0xffff ? 2 : 1);
    MARKS.test(text);
    return [at, MARKS.lastIndex];
  }
  const { index, segment } = (segmenter ??= new Intl.Segmenter()).segment(text).containing(at)!;
  return [index, index + segment.length];
}

/** Letters that never join: Latin, Greek and Cyrillic, and those of Chinese. */
function standsAlone(unit: number): boolean {
  return unit < 0x300 || (unit >= 0x370 && unit < 0x483) || (unit >= 0x3400 && unit < 0xa000);
}

function mayJoinAt(text: string, at: number): boolean {
  if (at === 0 || at === text.length) return false;
  if (standsAlone(text.charCodeAt(at - 1)) && standsAlone(text.charCodeAt(at))) return false;
  return JOINING.test(text.slice(Math.max(at - 2, 0), at + 2));
}

/** The whole graphemes from the character at `first` to the one at `last`. */
export function graphemeRange(text: string, first: number, last: number): Range {
  const end = last + (text.codePointAt(last)! > 0xffff ? 2 : 1);
  return [
    mayJoinAt(text, first) ? graphemeAt(text, first)[0] : first,
    mayJoinAt(text, end) ? graphemeAt(text, last)[1] : end,
  ];
}
