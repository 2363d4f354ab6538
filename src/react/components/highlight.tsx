import type { ReactNode } from 'react';
import type { Range } from '../../core/types.js';

interface HighlightProps {
  text: string;
  ranges?: readonly Range[];
  /** Where `text` starts in the label that the ranges refer to, when it is only a part of it. */
  offset?: number;
}

/** jsdom does not know that a mark is inline, and would name the row "Par is" in a test. */
const INLINE = { display: 'inline' };

/** Text with its matched parts in `<mark>`. */
export function Highlight({ text, ranges = [], offset = 0 }: HighlightProps) {
  const parts: ReactNode[] = [];
  let done = 0;
  for (const range of ranges) {
    const start = Math.max(done, range[0] - offset);
    const end = Math.min(text.length, range[1] - offset);
    if (start >= end) continue;
    parts.push(
      text.slice(done, start),
      <mark key={parts.length} className="incipit-mark" style={INLINE}>
        {text.slice(start, end)}
      </mark>,
    );
    done = end;
  }
  return (
    <>
      {parts}
      {text.slice(done)}
    </>
  );
}
