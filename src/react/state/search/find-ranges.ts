import type { Hit, Range } from '../../../core/types.js';

const fold = (text: string) => text.normalize('NFKD').replace(/\p{M}/gu, '').toLowerCase();

/** Where the words of `query` are in `label`: at the start of a word, or failing that, inside one. */
function findRanges(label: string, query: string): Range[] {
  let text = '';
  /** For each unit of `text`, the letter of the label that it came from, with its accents. */
  const origins: Range[] = [];
  for (const { 0: letter, index } of label.matchAll(/\P{M}\p{M}*/gu)) {
    text += fold(letter);
    while (origins.length < text.length) origins.push([index, index + letter.length]);
  }

  const ranges: Range[] = [];
  const words: string[] = fold(query).match(/[\p{L}\p{N}]+/gu) ?? [];
  for (const word of words.sort((a, b) => b.length - a.length)) {
    const free = [...text.matchAll(RegExp(`${word}`, 'gu'))]
      .map(({ index }) => ({
        isInside: /[\p{L}\p{N}]/u.test(text[index - 1] ?? ''),
        range: [origins[index][0], origins[index + word.length - 1][1]] as Range,
      }))
      .filter(({ range: [from, to] }) =>
        ranges.every(([start, end]) => to <= start || from >= end),
      );
    const found = free.find(({ isInside }) => !isInside) ?? free[0];
    if (found) ranges.push(found.range);
  }
  return ranges.sort(([a], [b]) => a - b);
}

/** An ordinary API does not say what matched. */
export function withRanges<T>(hit: Hit<T>, query: string): Hit<T> {
  if (hit.ranges?.length) return hit;
  const ranges = hit.alias ? [] : findRanges(String(hit.label), query);
  return hit.ranges && ranges.length === 0 ? hit : { ...hit, ranges };
}
