import { useEffect, useRef } from 'react';
import type { SpeltColumns } from '../../core/rows/spelling.js';
import type { Hit } from '../../core/types.js';
import type { AutocompleteOptions, Choice } from '../types.js';
import { useErrorReport } from './use-error-report.js';
import { useFieldAnnouncement } from './use-field-announcement.js';
import { useField } from './use-field.js';
import { useIdWarning } from './use-id-warning.js';
import { usePropGetters } from './use-prop-getters.js';

function useHighlightChange<T>(hit: Hit<T> | undefined, onChange?: (hit: Hit<T> | null) => void) {
  const reported = useRef<Hit<T>>(undefined);
  useEffect(() => {
    const before = reported.current;
    reported.current = hit;
    if (hit?.id !== before?.id) onChange?.(hit ?? null);
  });
}

/** `useAutocomplete`, and the link that the component's own form inputs need. */
export function useLinkedAutocomplete<T>(given: AutocompleteOptions<T>, name?: string) {
  'use no memo'; // Its rows come from the virtualizer.
  const field = useField(given);
  const { box: controller, options, view, list, input } = field;
  const { status, message, limitMessage, error, progress, busy } = field.status;
  const isLocked = options.disabled || options.readOnly;
  useHighlightChange(view.activeHit, options.onHighlightChange);
  useErrorReport(error, message, options.onError);
  useIdWarning(controller, name);

  const box = {
    isOpen: view.isOpen,
    /** By the prop, or by a `<fieldset>`. */
    disabled: !!options.disabled,
    inputValue: field.text,
    /** The value as it is shown: each label is that of `getValueLabel`, if it is given. */
    selected: field.selected,
    /** What a form should submit: the ids or what `getFormValue` gives, or else the free text. */
    formValues: field.formValues,
    rows: list.rows,
    /** The same rows, parted by `groupBy`. */
    sections: list.sections,
    /** Whether the keyboard put the highlight where it is. */
    isHighlightByKeys: field.state.highlight?.by === 'keys',
    total: view.total,
    status,
    /** The status as a sentence. */
    message,
    /** Why no more can be chosen, while there are `maxSelected` chips. */
    limitMessage,
    error,
    /** From 0 to 1, while a list of known size is loading. */
    progress,
    /** Whether a list or an answer is on its way. */
    busy:
      busy ||
      field.state.entry.is === 'deciding' ||
      (!error && list.rows.some((row) => !row.hit && !row.creates)),
    /** The text for a polite live region. */
    announcement: useFieldAnnouncement(field),
    messages: field.messages,
    inputRef: field.elements.input.ref,

    toggle() {
      input.focusQuietly();
      if (view.isOpen) return controller.dismiss();
      controller.retryDownloads();
      controller.browse();
    },
    clear() {
      if (isLocked) return;
      input.endComposition();
      input.focusQuietly();
      controller.clear();
    },
    remove(choice: Choice) {
      if (isLocked) return;
      input.focusQuietly();
      controller.valueAndText.remove(choice);
    },
    retry: () => controller.retry(),
    ...usePropGetters(field),
  };
  return { box, link: field.link };
}

/** The whole behaviour of an autocomplete, with no look. `<Autocomplete>` is built on it. */
export function useAutocomplete<
  T = unknown,
  Field extends PropertyKey = never,
  Name extends string = never,
  Filtered extends PropertyKey = never,
>(options: AutocompleteOptions<T> & SpeltColumns<Field, Name, Filtered>) {
  'use no memo';
  return useLinkedAutocomplete<T>(options).box;
}
