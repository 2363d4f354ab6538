// Numbered and bulleted lists.
import { show } from '../../../core/errors.js';
import { decodeText } from '../../../core/base/utf8.js';
import type { Cells } from '../../cells.js';
import { distinctShare, share } from '../../guess/values.js';
import { isComment } from '../../guess/header.js';
import type { Splitter } from './text-sample.js';

const BULLET = /^([-*+–—] +(\[[ xX]\] +)?|[•◦▪▫‣·●○■□►→✓・][ \u00a0]*)(?=\S)/;
/** `1.`, `1)`, `(1)`, `#1`, `1 -` and `1、`. */
const NUMBER =
  /^(?:[([](\d+)[)\]] *|#(\d+)[.:]? +|(\d+)(?:[.):][ \u00a0]+|[.)](?=\p{L})| [-–] +|[、．）] *))(?=\S)/u;
const LETTER = /^\(?([a-z])[.)] +(?=\S)/;
/** Nothing marks it as a number of the list, and not of the name. */
const BARE_NUMBER = /^(\d+) (?=\S)/;
/** A heading between the entries, or a rule. */
const HEADING = /^#+ |[:：]$|^[-=*_]{3,}$|^```/;
/** Markdown's link, and its bold text. */
const LINK = /\[([^[\]]+)\]\((?:[^()\s]|\([^()\s]*\))+\)/g;
const BOLD = /(?<![\p{L}*])\*\*([^*]+)\*\*/gu;
const MAX_TITLES = 3;

/** In Markdown the numbers need not count up, since they are counted when it is shown. */
export function markersIn(
  lines: string[],
  isMarkdown: boolean,
): { unmark: () => Splitter; doubt?: string } | undefined {
  const texts = lines.map((line) => line.trim());
  for (const marker of [BULLET, NUMBER, LETTER, BARE_NUMBER]) {
    const rest = texts.filter(
      (text) => marker.test(text) || !(HEADING.test(text) || isComment(text)),
    );
    const titles = rest.findIndex((text) => marker.test(text));
    const entries = rest.filter((text) => marker.test(text));
    if (titles > MAX_TITLES || entries.length < 2) continue;
    // Under a number, entries may have bullets.
    const isMarked = (text: string) => marker.test(text) || BULLET.test(text);
    if (share(rest.slice(titles), isMarked) < 0.75 || entries.length <= titles) continue;
    const isPlain = marker === BULLET || (marker === NUMBER && isMarkdown);
    if (!isPlain && !areNumbered(entries, marker)) continue;
    const doubt = `The number in ${show(entries[0])} was read as its place in the list, not as part of a name.`;
    return { unmark: () => unmarker(marker), doubt: marker === BARE_NUMBER ? doubt : undefined };
  }
}

/** "1. FC Köln" and "1. FC Nürnberg" do not count up, and "1 High St" and "2 High St" need their numbers. */
function areNumbered(entries: string[], marker: RegExp): boolean {
  const numbers = entries.map((text) => {
    const mark = marker.exec(text)!.slice(1).find(Boolean)!;
    return marker === LETTER ? mark.charCodeAt(0) - 0x60 : Number(mark);
  });
  const steps = numbers.slice(1).map((number, i) => number - numbers[i]);
  const up = share(steps, (step) => step === 1);
  const names = entries.map((text) => text.replace(marker, ''));
  if (marker === BARE_NUMBER) {
    const isColumn = names.some((name) => name.includes('  '));
    return (
      numbers[0] === 1 && up === 1 && entries.length > 2 && distinctShare(names) > 0.9 && !isColumn
    );
  }
  // Rankings have ties and may count down, and each section may start again.
  const isOrderly = share(steps, (step, i) => step >= 0 || numbers[i + 1] === 1) === 1 && up >= 0.4;
  return (isOrderly || share(steps, (step) => step === -1) > 0.8) && distinctShare(names) > 0.7;
}

function unmarker(marker: RegExp): Splitter {
  const encoder = new TextEncoder();
  let hasStarted = false;
  return (cells) => {
    const text = decodeText(cells.bytes, cells.starts[0], cells.ends[0]);
    const mark = (marker.exec(text) ?? BULLET.exec(text))?.[0];
    if (mark === undefined) return hasStarted && !HEADING.test(text) ? true : 'title';
    cells.starts[0] += encoder.encode(mark).length;
    const entry = text.slice(mark.length);
    const plain = entry.replace(LINK, '$1').replace(BOLD, '$1');
    if (plain !== entry) {
      const room = cells.bytes.subarray(cells.starts[0], cells.ends[0]);
      cells.ends[0] = cells.starts[0] + encoder.encodeInto(plain, room).written;
    }
    unquote(cells, 0);
    return (hasStarted = true);
  };
}

/** Takes off quotes that are around a whole cell, as YAML's may be, and undoes their escapes. */
export function unquote({ bytes, starts, ends }: Cells, cell: number): void {
  const [start, last] = [starts[cell], ends[cell] - 1];
  const quote = bytes[start];
  if ((quote !== 0x22 && quote !== 0x27) || last <= start || bytes[last] !== quote) return;
  const escape = quote === 0x22 ? 0x5c : quote;
  const kept = [];
  for (let at = start + 1; at < last; at++) {
    if (bytes[at] === escape && bytes[at + 1] === quote && at + 1 < last) at++;
    else if (bytes[at] === quote) return;
    kept.push(bytes[at]);
  }
  bytes.set(kept, start);
  ends[cell] = start + kept.length;
}
