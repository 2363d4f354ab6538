// Loaded on demand: the virtualizer is a quarter of the field's script, and only a long, open list needs it.
import { observeElementRect, Virtualizer, type VirtualizerOptions } from '@tanstack/react-virtual';
import { flushSync } from 'react-dom';
import { OVERSCAN, viewHeight, type RowRange, type WindowLayout } from '../../state/row-range.js';
import type { Scroller } from '../../state/scroller.js';

export class VirtualRange implements RowRange {
  private element: HTMLElement | null = null;
  private virtualizer?: Virtualizer<HTMLElement, HTMLElement>;
  private layoutKey?: string;
  private getItemKey = (index: number) => index;

  constructor(
    private readonly scroller: Scroller,
    private readonly render: () => void,
    /** Of the list that is open already. */
    private readonly initialHeight: number,
  ) {}

  read({ count, rowHeight }: WindowLayout): [number, number] {
    const { scroller, render } = this;
    const { heights, state } = scroller;
    const { windowStart, measurements } = state;
    const layoutKey = heights.isUniform
      ? `${rowHeight}`
      : `${rowHeight} ${measurements} ${windowStart}`;
    // A new function makes it lay the rows out again.
    if (layoutKey !== this.layoutKey) this.getItemKey = (index) => index;
    this.layoutKey = layoutKey;

    const options: VirtualizerOptions<HTMLElement, HTMLElement> = {
      count,
      overscan: OVERSCAN,
      estimateSize: (index) => heights.of(windowStart + index, rowHeight),
      getItemKey: this.getItemKey,
      initialRect: { width: 0, height: viewHeight(this.initialHeight, rowHeight) },
      initialOffset: () => scroller.position - heights.startOf(windowStart),
      getScrollElement: () => this.element,
      observeElementRect: (instance, report) =>
        observeElementRect(instance, ({ width, height }) =>
          report({ width, height: viewHeight(height, rowHeight) }),
        ),
      observeElementOffset: ({ scrollElement }, report) =>
        scrollElement ? scroller.observe(scrollElement, report) : undefined,
      scrollToFn: () => {},
      // The rows of a scroll step are painted in its frame.
      onChange: (_, isScrolling) => (isScrolling ? flushSync(render) : render()),
    };
    this.virtualizer ??= new Virtualizer(options);
    this.virtualizer.setOptions(options);
    const indexes = this.virtualizer.getVirtualIndexes();
    return [indexes[0] ?? 0, indexes.at(-1) ?? -1];
  }

  watch(element: HTMLElement | null) {
    this.element = element;
    this.virtualizer?._willUpdate();
  }
}
