import { useEffect, useReducer, useState, type RefObject } from 'react';
import { ignore } from '../../../tasks/promises.js';
import { PlainRange, type RowRange, type WindowLayout } from '../../state/row-range.js';
import type { Scroller } from '../../state/scroller.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';

/** False in jsdom. */
export const hasLayout = (element: Element) =>
  element.ownerDocument.documentElement.offsetWidth > 0;

/** The rows of the scroller's window that are in or near view. */
export function useRowRange(
  scroller: Scroller,
  listbox: RefObject<HTMLElement | null>,
  isOpen: boolean,
  layout: WindowLayout,
) {
  'use no memo'; // A range is mutable, so React Compiler would keep its first answer.
  const [, render] = useReducer((renders: number) => renders + 1, 0);
  const [range, setRange] = useState<RowRange>(() => new PlainRange(scroller, render));
  const [first, last] = range.read(layout);

  useIsomorphicLayoutEffect(() => () => range.watch(null), [range]);
  // It measures the element at once, which would force a layout as a closed field mounts.
  useIsomorphicLayoutEffect(() =>
    range.watch(isOpen || scroller.isObserving ? listbox.current : null),
  );

  const isLong = isOpen && last - first + 1 < layout.count;
  useEffect(() => {
    const element = listbox.current;
    if (!isLong || !(range instanceof PlainRange) || !element || !hasLayout(element)) return;
    import('./virtual-range.js').then(
      ({ VirtualRange }) => setRange(new VirtualRange(scroller, render, range.height)),
      // The list works without it.
      ignore,
    );
  }, [isLong, range, listbox, scroller]);

  return [first, last];
}
