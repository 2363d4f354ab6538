import { useSyncExternalStore, type ReactNode } from 'react';
import type { Range } from '../../core/types.js';

interface HighlightProps {
  /** The label of a hit, or a part of it. */
  text: string;
  /** The hit's `ranges`: the parts that matched. */
  ranges?: readonly Range[];
  /** Where `text` starts in the label that the ranges refer to, when it is only a part of it. */
  offset?: number;
}

/** jsdom does not know that these are inline, and would name the row "Par is" in a test. */
const INLINE = { display: 'inline' };

/** Arabic letters that are written in one stroke, which ends at one such as alef, dal, reh or waw. */
const JOINED_LETTERS =
  /(?:(?![\u0621-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0677\u0688-\u0699\u06c0\u06c3-\u06cb\u06d2-\u06d5])(?=\p{L})\p{scx=Arab}\p{M}*)+(?=\p{L})\p{scx=Arab}\p{M}*/gu;

/**
 * WebKit breaks the stroke at the edge of any element, and Firefox at a bold one. So there a mark takes
 * in the letters that it is joined to. Zero-width joiners would mend it too, but change the text.
 */
function withJoinedLetters(text: string, start: number, end: number): Range {
  for (const { index: first, 0: letters } of text.matchAll(JOINED_LETTERS)) {
    const last = first + letters.length;
    if (first < start && start < last) start = first;
    if (first < end && end < last) end = last;
  }
  return [start, end];
}

/** Only those two know these properties. */
const breaksStrokes = () =>
  !!globalThis.CSS?.supports?.('(-webkit-hyphens: none) or (-moz-appearance: none)');
const never = () => () => {};

/** Text with its matched parts in `<mark>`. A browser's page translation leaves it as it is. */
export function Highlight({ text, ranges = [], offset = 0 }: HighlightProps) {
  // As a store, so that hydration starts from what the server sent.
  const joins = useSyncExternalStore(
    never,
    () => /\p{scx=Arab}/u.test(text) && breaksStrokes(),
    () => false,
  );
  const parts: ReactNode[] = [];
  let done = 0;
  for (const range of ranges) {
    const from = Math.max(done, range[0] - offset);
    const to = Math.min(text.length, range[1] - offset);
    if (from >= to) continue;
    const [start, end] = joins ? withJoinedLetters(text, from, to) : [from, to];
    parts.push(
      text.slice(done, start),
      <mark key={parts.length} className="incipit-mark" style={INLINE}>
        {text.slice(start, end)}
      </mark>,
    );
    done = end;
  }
  // One element, or a flex row would make an item of each part, and a word of each item.
  return (
    <span style={INLINE} translate="no">
      {parts}
      {text.slice(done)}
    </span>
  );
}
