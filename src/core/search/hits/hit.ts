import { toText } from '../../base/utf8.js';
import { decodeCell, LIST } from '../../rows/cell.js';
import type { ItemStore } from '../../rows/item-store.js';
import { followPath, type Fields } from '../../rows/path.js';
import type { Records } from '../../rows/records.js';
import { Folded, lastOfPrefix } from '../../text/folded.js';
import { graphemeRange } from '../../text/graphemes.js';
import type { Hit, Range } from '../../types.js';
import { highlightsOf, type Highlight } from '../match/align.js';
import type { MatchedRow } from '../rank/merge.js';
import type { Query } from '../match/query.js';
import { shownName } from './shown-name.js';

const words = new Folded();

/** A hit with no highlights. */
export function toPlainHit(records: Records, record: number, store?: ItemStore): Hit {
  return createHit(records, record, toText(records.at(record).label()), [], store);
}

function createHit(
  records: Records,
  record: number,
  label: string,
  ranges: Range[],
  store?: ItemStore,
): Hit {
  const item =
    store?.item(records.positionOf(record)) ?? readItem(records.at(record), label, store);
  const hit: Hit = { id: records.idOf(record), label, ranges, item };
  const detail = records.layout.detail && toText(records.at(record).detail());
  if (detail) hit.detail = { label: detail, ranges: [] };
  return hit;
}

export function toHit(match: MatchedRow, query: Query, store?: ItemStore): Hit {
  if (query.isBlank) return toPlainHit(match.run.records, match.record, store);
  return toPrefixHit(match, query, store) ?? toHighlightedHit(match, query, store);
}

/**
 * The fast path: most hits are labels that start with a one-word query, and need no full folding.
 */
function toPrefixHit({ run, name, record }: MatchedRow, query: Query, store?: ItemStore) {
  if (name !== record || run.highlight || query.terms.length > 1 || query.text.isSymbols) return;
  const label = run.records.at(record).label();
  const last = lastOfPrefix(label, query.text);
  if (last < 0) return;
  const text = toText(label);
  return createHit(run.records, record, text, [graphemeRange(text, 0, last)], store);
}

function toHighlightedHit(match: MatchedRow, query: Query, store?: ItemStore): Hit {
  const { run, record } = match;
  const { records } = run;
  const { ordinal, spellOut, isExact } = shownName(match, query);
  const isAlias = ordinal > 0;
  const bytes = records.at(record).name(ordinal);
  const text = toText(bytes);
  records.addSearchWords(words.clear().add(bytes, spellOut), spellOut);
  let highlights = isExact ? highlightsOf(query, words) : [];
  const mayUseDetail = !!records.layout.detail && highlights.length < query.terms.length;
  if (mayUseDetail) records.addDetailWords(words, spellOut);
  // Matching keeps no positions, so a fuzzy match is aligned again, for the rows of this page only.
  const fuzzy = isExact ? undefined : run.highlight!(words, run.quality.source);
  if (fuzzy) highlights = fuzzy.highlights;
  else if (mayUseDetail) highlights = highlightsOf(query, words);
  const ranges = rangesOf(highlights, 0, words.nameWords, text);

  const hit = isAlias
    ? toPlainHit(records, record, store)
    : createHit(records, record, text, ranges, store);
  if (isAlias) hit.alias = { label: text, ranges };
  if (hit.detail && mayUseDetail) {
    hit.detail.ranges = rangesOf(highlights, words.searchedWords, Infinity, hit.detail.label);
  }
  if (fuzzy) hit.typo = true;
  if (fuzzy?.by) hit.matchedBy = fuzzy.by;
  return hit;
}

/** Turns the highlights in some of the folded words into ranges of the original text. */
function rangesOf(
  highlights: Highlight[],
  firstWord: number,
  endWord: number,
  text: string,
): Range[] {
  const { origins, wordStarts } = words;
  const end = endWord < wordStarts.length ? wordStarts.at(endWord) - 1 : words.length;
  const ranges: Range[] = [];
  for (const { word, from, to } of highlights) {
    if (word < firstWord || word >= endWord) continue;
    const range = graphemeRange(text, origins[from], origins[Math.min(to, end) - 1]);
    const previous = ranges.length > 0 ? ranges[ranges.length - 1] : undefined;
    if (previous && range[0] < previous[1]) previous[1] = Math.max(previous[1], range[1]);
    else ranges.push(range);
  }
  return ranges;
}

function readItem(row: Records, label: string, store?: ItemStore): unknown {
  const { shape, columns, label: labelColumns } = row.layout;
  if (store || shape === 'text') {
    const cell = row.cell(labelColumns[0]);
    const isPlainText = labelColumns.length === 1 && cell.bytes[cell.start] < LIST;
    return isPlainText ? label : decodeCell(cell);
  }
  const item = (shape === 'array' ? [] : {}) as Fields;
  for (let column = 0; column < row.columns.length; column++) {
    const value = decodeCell(row.cell(column));
    if (value === undefined) continue;
    // Assigning to a field of this name would set the prototype instead.
    if (columns[column] !== '__proto__') item[columns[column]] = value;
    else Object.defineProperty(item, '__proto__', { value, enumerable: true, writable: true });
  }
  for (const column of row.layout.paths ?? []) {
    const path = columns[column];
    // A GeoJSON feature's point was beside its properties, so no column leads to it.
    const isFromOutside = !columns.some((outer) => path.startsWith(`${outer}.`));
    if (isFromOutside || followPath(item, path) !== undefined) delete item[path];
  }
  return item;
}
