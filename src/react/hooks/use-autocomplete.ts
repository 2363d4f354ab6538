import { useEffect, useRef } from 'react';
import type { SpeltColumns } from '../../core/rows/spelling.js';
import type { Hit } from '../../core/types.js';
import { needsChoice, notChosenIn } from '../state/field/field-state.js';
import { textOf } from '../state/field/chip-queue.js';
import { press } from '../state/press.js';
import type { AutocompleteOptions, Choice } from '../types.js';
import { useErrorReport } from './status/use-error-report.js';
import { useFieldAnnouncement } from './status/use-field-announcement.js';
import { useField } from './use-field.js';
import { useIdWarning } from './status/use-id-warning.js';
import { usePropGetters } from './use-prop-getters.js';

function useHighlightChange<T>(hit: Hit<T> | undefined, onChange?: (hit: Hit<T> | null) => void) {
  const reported = useRef<Hit<T>>(undefined);
  useEffect(() => {
    const before = reported.current;
    reported.current = hit;
    if (hit?.id !== before?.id) onChange?.(hit ?? null);
  });
}

/** `useAutocomplete`, plus what only `<Autocomplete>` needs, such as the link to its form. */
export function useLinkedAutocomplete<T>(given: AutocompleteOptions<T>, name?: string) {
  'use no memo'; // Its rows come from the virtualizer.
  const field = useField(given);
  const { controller, options, view, list, input } = field;
  const { status, message, limitMessage, error, progress, busy } = field.status;
  const isLocked = options.disabled || options.readOnly;
  useHighlightChange(view.activeHit, options.onHighlightChange);
  useErrorReport(error, message, options.onError);
  useIdWarning(controller, name);

  const combobox = {
    /** Whether the list shows. */
    isOpen: view.isOpen,
    /** Whether the open field fills the view. It then needs a button that calls `close`. */
    isSheet: field.popup.isSheet,
    /** By the prop, or by a `<fieldset>`. */
    disabled: !!options.disabled,
    /** The text, without any inline completion. */
    inputValue: field.text,
    /** The value as it is shown: each label is that of `getValueLabel`, if it is given. */
    selected: field.selected,
    /** With `maxChips`, how many of the last of `selected` to show only as a number. */
    hiddenChips: field.hiddenChips,
    /** With `multiple`, the names that were entered and typed on from, until their rows are known. */
    queued: field.state.queue.map(textOf),
    /** The texts that were entered and gave no value. Show them, and offer `resume` for each. */
    notChosen: notChosenIn(field.state),
    /** What a form should submit: the ids or what `getFormValue` gives, or else the free text. */
    formValues: field.formValues,
    /** The rows to mount: those in view, a few round them, and the highlighted one. */
    rows: list.rows,
    /** The same rows, parted by `groupBy`. */
    sections: list.sections,
    /** Whether the keyboard put the highlight where it is. */
    isHighlightByKeys: view.isHighlightByKeys,
    /** The number of matches. */
    total: view.total,
    /** How the search stands. */
    status,
    /** The status as a sentence. It is empty when there is nothing to say. */
    message: field.hidesCount ? '' : message,
    /** Why no more can be chosen, while there are `maxSelected` chips. */
    limitMessage,
    /** Why the list, the search or the look-up of the value failed. */
    error,
    /** From 0 to 1, while a list of known size is loading. */
    progress,
    /** Whether a list or an answer is on its way. */
    busy:
      busy ||
      field.state.textState.is === 'deciding' ||
      field.state.queue.length > 0 ||
      (!error && list.rows.some((row) => !row.hit && !row.creates)),
    /** The text for a polite live region. */
    announcement: useFieldAnnouncement(field),
    /** The `messages` option, with the defaults filled in. */
    messages: field.messages,
    /** The input element. */
    inputRef: field.elements.input.ref,

    /** Opens or closes the list, and focuses the input. */
    toggle() {
      input.focusQuietly();
      if (view.isOpen) return controller.cancel();
      controller.retryDownloads();
      controller.browse();
    },
    /** Closes the list with no choice, and leaves the focus where it is. */
    close() {
      press.swallowClicks();
      controller.close();
    },
    /** Empties the value and the text. */
    clear() {
      if (isLocked) return;
      input.endComposition();
      input.focusQuietly();
      press.swallowClicks();
      controller.clear();
    },
    /** Takes one of `selected` out of the value. */
    remove(choice: Choice) {
      if (isLocked) return;
      input.focusQuietly();
      press.swallowClicks();
      controller.valueAndText.remove(choice);
    },
    /** Puts one of `notChosen` back in the input, and shows its matches. */
    resume(text: string) {
      if (isLocked) return;
      input.focusQuietly();
      press.swallowClicks();
      controller.resume(text);
    },
    /** Takes a row out of the recent ones. In a row, stop the click, or it also chooses that row. */
    forget(hit: Hit<T>) {
      if (isLocked) return;
      press.swallowClicks();
      controller.forget(hit);
    },
    /** Tries again what failed. */
    retry: () => controller.retry(),
    ...usePropGetters(field),
  };
  return {
    combobox,
    link: field.link,
    needsChoice: needsChoice(field.state.textState),
    hasPresetRows: !!field.answer?.presetRows,
    hidesCount: field.hidesCount,
  };
}

/** What `useAutocomplete` returns, for components of your own that take it as a prop. */
export type UseAutocompleteResult<T = unknown> = ReturnType<
  typeof useLinkedAutocomplete<T>
>['combobox'];

/** The whole behaviour of an autocomplete, with no look. `<Autocomplete>` is built on it. */
export function useAutocomplete<
  T = unknown,
  Field extends PropertyKey = never,
  Name extends string = never,
  Filtered extends PropertyKey = never,
>(options: AutocompleteOptions<T> & SpeltColumns<Field, Name, Filtered>): UseAutocompleteResult<T> {
  'use no memo';
  return useLinkedAutocomplete<T>(options).combobox;
}
