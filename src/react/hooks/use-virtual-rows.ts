import { observeElementRect, useVirtualizer } from '@tanstack/react-virtual';
import { useCallback, useEffect, useState, type RefObject } from 'react';
import { SHORT_LIST } from '../../core/limits.js';
import type { ComboboxController } from '../state/combobox-controller.js';
import { ASSUMED_ROWS, WINDOW_ROWS } from '../state/scroller.js';
import { hasShortList } from '../state/search/shared-lists.js';
import { useCommitEffect, useStore } from './use-store.js';

const OVERSCAN = 3;
const MAX_MOUNTED_ROWS = 60;
/** What is left beside the overscan, a row cut in two and the active row. */
export const MAX_ROWS_IN_VIEW = MAX_MOUNTED_ROWS - 2 * OVERSCAN - 2;
const PREFETCH_ROWS = 12;

interface Layout {
  isOpen: boolean;
  total: number;
  active: number;
  isHighlightByKeys: boolean;
  /** The usual one, where rows are measured. */
  rowHeight: number;
}

type Span = readonly [first: number, last: number];

/**
 * While the arrow keys scroll the list, the rows that they have passed stay mounted, if there is room.
 * Whenever an option is removed, Orca takes it for the focused one, and starts on the list anew.
 */
function useTrail([first, last]: Span, total: number, isWanted: boolean): Span {
  const [trail, setTrail] = useState<Span>();
  const [from, to] = [Math.min(first, trail?.[0] ?? first), Math.max(last, trail?.[1] ?? last)];
  const isStep = !!trail && to - from - (trail[1] - trail[0]) <= OVERSCAN;
  const fits = to < total && to - from < MAX_MOUNTED_ROWS - 1;
  const span: Span = isWanted && isStep && fits ? [from, to] : [first, last];
  const next = isWanted ? span : undefined;
  if (String(next) !== String(trail)) setTrail(next);
  return span;
}

/** Which rows to mount, and where. It has their pages fetched. */
export function useVirtualRows<T>(
  { scroller, latestSearch, activeSource }: ComboboxController<T>,
  listbox: RefObject<HTMLElement | null>,
  { isOpen, total, active, isHighlightByKeys, rowHeight }: Layout,
) {
  'use no memo'; // The virtualizer is mutable, so React Compiler would keep its first answer.
  const { base, measurements, heldHeight } = useStore(scroller);
  const { heights } = scroller;
  const count = Math.min(total, WINDOW_ROWS);
  // A list that is about to open has no height yet, and its rows must not wait a frame for one.
  const leastHeight = ASSUMED_ROWS * rowHeight;
  const offsetOf = (row: number) =>
    heights.startOf(row, rowHeight) - heights.startOf(base, rowHeight);
  const layout = heights.isUniform ? rowHeight : `${rowHeight} ${measurements} ${base}`;

  const [hasLayout, setHasLayout] = useState(true);

  // oxlint-disable-next-line react/incompatible-library -- opted out of the compiler above
  const virtualizer = useVirtualizer({
    count,
    overscan: OVERSCAN,
    estimateSize: (index) => heights.of(base + index, rowHeight),
    // oxlint-disable-next-line react/exhaustive-deps -- a new function makes it lay the rows out again
    getItemKey: useCallback((index: number) => index, [layout]),
    initialRect: { width: 0, height: leastHeight },
    // It measures the element at once, which would force a layout as a closed field mounts.
    getScrollElement: () => (isOpen || scroller.isObserving ? listbox.current : null),
    observeElementRect: (instance, report) =>
      observeElementRect(instance, ({ width, height }) => {
        setHasLayout(height > 0 || instance.scrollElement!.ownerDocument.body.offsetWidth > 0);
        report({ width, height: Math.max(height, leastHeight) });
      }),
    observeElementOffset: ({ scrollElement }, report) =>
      scrollElement ? scroller.observe(scrollElement, report) : undefined,
    scrollToFn: () => {},
  });

  useCommitEffect(() => scroller.applyMove());

  const near = virtualizer.getVirtualIndexes().slice(0, MAX_MOUNTED_ROWS - 1);
  // With no layout, as in jsdom, nobody can scroll to a row.
  const mountsAll = !hasLayout && hasShortList(activeSource.source) && total <= SHORT_LIST + 1;
  const [first, last] = mountsAll
    ? [0, total - 1]
    : [base + (near[0] ?? 0), base + (near.at(-1) ?? -1)];
  useEffect(() => {
    // A row's heading depends on the row before it.
    const rows = active < 0 ? [] : [active - 1, active];
    for (let row = first - PREFETCH_ROWS; row <= last + PREFETCH_ROWS; row++) rows.push(row);
    latestSearch.want(rows);
  }, [latestSearch, first, last, active]);

  const [from, to] = useTrail([first, last], total, isHighlightByKeys && near.length > 0);
  const indexes = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  // The input points at the active row, so it stays mounted however far away it is.
  if (active >= 0 && active < from) indexes.unshift(active);
  else if (active > to) indexes.push(active);

  return {
    indexes,
    height: heldHeight ?? offsetOf(base + count),
    /** A row outside the window is parked above it, where it cannot lengthen the list. */
    topOf: (index: number) =>
      index >= base && index < base + count ? offsetOf(index) : -heights.of(index, rowHeight),
  };
}
