import { useState, type RefObject } from 'react';
import type { AllMessages } from '../../messages.js';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { observeSizes, windowOf } from '../../state/own-window.js';
import { DEFAULT_ROW_HEIGHT } from '../../state/row-heights.js';
import { hasId, hitAt, sectionOf, type AnswerPages } from '../../state/search/answer-pages.js';
import { isSameChoice } from '../../state/value/choices.js';
import type { AutocompleteOptions, Choice, Row, Section } from '../../types.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';
import { useVirtualRows } from './use-virtual-rows.js';

const HEADING_HEIGHT = 28;
/** The stylesheet's height, for environments with no layout. */
const USUAL_LIST_HEIGHT = 320;

interface View<T> {
  isOpen: boolean;
  isFull: boolean;
  answer: AnswerPages<T> | undefined;
  /** With the row that creates, if there is one. */
  count: number;
  active: number;
  isHighlightByKeys: boolean;
  selected: readonly Choice[];
  toCreate: string | undefined;
  messages: AllMessages;
}

/** The rows to mount, in their sections. Wrapped rows and headings report their heights. */
export function useRows<T>(
  controller: ComboboxController<T>,
  listbox: RefObject<HTMLElement | null>,
  { rowHeight = DEFAULT_ROW_HEIGHT, groupBy, pinned, isOptionDisabled }: AutocompleteOptions<T>,
  {
    isOpen,
    isFull,
    answer,
    count,
    active,
    isHighlightByKeys,
    selected,
    toCreate,
    messages,
  }: View<T>,
) {
  const wraps = rowHeight === 'auto';
  const usualHeight = wraps ? DEFAULT_ROW_HEIGHT : rowHeight;
  const list = useVirtualRows(controller, listbox, {
    isOpen,
    total: count,
    active,
    isHighlightByKeys,
    rowHeight: usualHeight,
  });
  const rows = list.indexes.map((index): Row<T> => {
    const hit = hitAt(answer, index);
    const isSelected = !!hit && selected.some((one) => isSameChoice(one, hit));
    const isDisabled = hit && ((isFull && !isSelected) || isOptionDisabled?.(hit));
    return {
      index,
      hit,
      active: index === active,
      selected: isSelected,
      ...(isDisabled && { disabled: true }),
      ...(hit && controller.isRecent(hit.id, pinned) && { recent: true }),
      ...(toCreate && index === count - 1 && { creates: toCreate }),
    };
  });

  const presetRows = answer?.presetRows;
  function labelAt(index: number) {
    const hit = hitAt(answer, index);
    if (hit && presetRows)
      return messages[hasId(presetRows.recent, hit.id) ? 'recentHeading' : 'suggestedHeading'];
    // Until the answer is grouped too, a new `groupBy` would scatter headings over the old rows.
    return sectionOf(hit, groupBy === undefined ? undefined : answer?.groupBy);
  }
  const hasHeading = (index: number) => {
    const [label, before] = [labelAt(index), labelAt(index - 1)];
    return label !== undefined && label !== before && (before !== undefined || index === 0);
  };
  const headingHeight = (index: number) => (hasHeading(index) ? HEADING_HEIGHT : 0);

  useIsomorphicLayoutEffect(() => {
    const element = listbox.current;
    if (!element || (!wraps && groupBy === undefined && !presetRows)) return;
    const options = [...element.querySelectorAll<HTMLElement>('[aria-posinset]')];
    const measure = () =>
      controller.scroller.measure(
        options.map((option) => {
          const index = Number(option.getAttribute('aria-posinset')) - 1;
          return [index, ((wraps && option.offsetHeight) || usualHeight) + headingHeight(index)];
        }),
      );
    measure();
    if (!wraps) return;
    // In the next frame, since a render from inside the observer would set it off again.
    const ownerWindow = windowOf(element);
    let frame = 0;
    const stop = observeSizes(options, () => (frame = ownerWindow.requestAnimationFrame(measure)));
    return () => {
      stop();
      ownerWindow.cancelAnimationFrame(frame);
    };
  });

  const sections: Section<T>[] = [];
  for (const row of rows) {
    const label = labelAt(row.index);
    const last = sections.at(-1);
    if (last && last.label === label && !hasHeading(row.index)) last.rows.push(row);
    else {
      const repeats = sections.filter((section) => section.label === label).length;
      sections.push({
        key: JSON.stringify([label, repeats]),
        label,
        hasHeading: hasHeading(row.index),
        rows: [row],
      });
    }
  }

  const placed = (top: number, height?: number) =>
    ({ position: 'absolute', insetInline: 0, top, height }) as const;
  return {
    rows,
    sections,
    height: list.height,
    styleOf: ({ index, hit, creates }: Row<T>) =>
      placed(
        list.topOf(index) + headingHeight(index),
        wraps && (hit ?? creates) ? undefined : usualHeight,
      ),
    headingStyleOf: ({ rows: [first] }: Section<T>) =>
      placed(list.topOf(first.index), HEADING_HEIGHT),
  };
}

/** Whether this height fits in the listbox with no scrolling. It is measured only if `isWanted`. */
export function useFits(listbox: RefObject<HTMLElement | null>, height: number, isWanted: boolean) {
  const [fits, setFits] = useState(false);
  useIsomorphicLayoutEffect(() => {
    const element = listbox.current;
    if (!element || !isWanted) return;
    const measure = () => setFits(height <= (element.clientHeight || USUAL_LIST_HEIGHT) + 1);
    measure();
    return observeSizes([element], measure);
  }, [listbox, height, isWanted]);
  return isWanted && fits;
}
