import { useEffect, useState, type RefObject } from 'react';
import { SHORT_LIST } from '../../../core/limits.js';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { OVERSCAN } from '../../state/row-range.js';
import { WINDOW_ROWS } from '../../state/scroller.js';
import { hasShortArray } from '../../state/source/short-arrays.js';
import { hasLayout, useRowRange } from './use-row-range.js';
import { useIsomorphicLayoutEffect, useStore } from '../use-store.js';

const MAX_MOUNTED_ROWS = 60;
/** The limit, less the overscan, one partly visible row and the active row. */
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
function useKeptRows([first, last]: Span, total: number, isWanted: boolean): Span {
  const [kept, setKept] = useState<Span>();
  const [from, to] = [Math.min(first, kept?.[0] ?? first), Math.max(last, kept?.[1] ?? last)];
  const isStep = !!kept && to - from - (kept[1] - kept[0]) <= OVERSCAN;
  const fits = to < total && to - from < MAX_MOUNTED_ROWS - 1;
  const span: Span = isWanted && isStep && fits ? [from, to] : [first, last];
  const next = isWanted ? span : undefined;
  if (String(next) !== String(kept)) setKept(next);
  return span;
}

/** Which rows to mount, and where. It also requests their pages. */
export function useVirtualRows<T>(
  { scroller, latestSearch, activeSource }: ComboboxController<T>,
  listbox: RefObject<HTMLElement | null>,
  { isOpen, total, active, isHighlightByKeys, rowHeight }: Layout,
) {
  'use no memo'; // The heights are mutable, so React Compiler would keep their first answers.
  const { windowStart, heldHeight } = useStore(scroller);
  const { heights } = scroller;
  const count = Math.min(total, WINDOW_ROWS);
  const offsetOf = (row: number) =>
    heights.startOf(row, rowHeight) - heights.startOf(windowStart, rowHeight);

  const [start, end] = useRowRange(scroller, listbox, isOpen, { count, rowHeight });
  useIsomorphicLayoutEffect(() => scroller.applyMove(isOpen));

  // With no layout nobody can scroll to a row, so a short array has them all mounted.
  const [canScroll, setCanScroll] = useState(true);
  useIsomorphicLayoutEffect(() => {
    if (isOpen && listbox.current) setCanScroll(hasLayout(listbox.current));
  }, [isOpen, listbox]);
  const mountsAll = !canScroll && hasShortArray(activeSource.source) && total <= SHORT_LIST + 1;
  const [first, last] = mountsAll
    ? [0, total - 1]
    : [windowStart + start, windowStart + Math.min(end, start + MAX_MOUNTED_ROWS - 2)];
  useEffect(() => {
    // A row's heading depends on the row before it.
    const rows = active < 0 ? [] : [active - 1, active];
    for (let row = first - PREFETCH_ROWS; row <= last + PREFETCH_ROWS; row++) rows.push(row);
    latestSearch.requestRows(rows);
  }, [latestSearch, first, last, active]);

  const [from, to] = useKeptRows([first, last], total, isHighlightByKeys && last >= first);
  const indexes = Array.from({ length: to - from + 1 }, (_, i) => from + i);
  // The input points at the active row, so it stays mounted however far away it is.
  if (active >= 0 && active < from) indexes.unshift(active);
  else if (active > to) indexes.push(active);

  return {
    indexes,
    height: heldHeight ?? offsetOf(windowStart + count),
    /** A row outside the window is parked above it, where it cannot lengthen the list. */
    topOf: (index: number) =>
      index >= windowStart && index < windowStart + count
        ? offsetOf(index)
        : -heights.of(index, rowHeight),
  };
}
