import { useCallback, useEffect, useRef, useState } from 'react';
import { completeMessages } from '../messages.js';
import { ComboboxController } from '../state/combobox-controller.js';
import { preloadEngineFor } from '../state/source/shared-lists.js';
import { needsChoice } from '../state/field/field-state.js';
import { isShown, viewOf } from '../state/field/field-view.js';
import { sendLookUps } from '../state/value/get-rows.js';
import { readValueAndText } from '../state/value/read-value.js';
import type { AutocompleteOptions } from '../types.js';
import { useFocusWithin } from './input/use-focus-within.js';
import { useFormLink } from './form/use-form-link.js';
import { useDisabledFieldset, useFormReset } from './form/use-form.js';
import { useInput } from './input/use-input.js';
import { usePopup, useRowOnScreen } from './list/use-popup.js';
import { usePressWatch } from './use-press.js';
import { useFits, useRows } from './list/use-rows.js';
import { useStatus } from './status/use-status.js';
import { useIsomorphicLayoutEffect, useDisposal, useStore } from './use-store.js';

const NO_SEARCH = { pending: false };

function useElement<Element extends HTMLElement>() {
  const ref = useRef<Element | null>(null);
  // A callback fits any kind of element, which an object ref's type does not.
  const attach = useCallback((element: Element | null) => void (ref.current = element), []);
  return { ref, attach };
}

/** Runs the controller, and reads from it all that one render needs. */
export function useField<T>(given: AutocompleteOptions<T>) {
  'use no memo'; // Its rows come from the virtualizer.
  const elements = {
    input: useElement<HTMLInputElement>(),
    control: useElement(),
    popup: useElement(),
    listbox: useElement(),
  };
  const inputRef = elements.input.ref;
  const options = useDisabledFieldset(inputRef) ? { ...given, disabled: true } : given;
  const messages = completeMessages(options.messages);

  const [controller] = useState(() => {
    preloadEngineFor(options);
    return new ComboboxController(options);
  });
  useIsomorphicLayoutEffect(() => controller.update(options));
  useEffect(sendLookUps);
  useDisposal(controller);
  usePressWatch(inputRef);
  useFormReset(controller, inputRef);
  const link = useFormLink(controller, inputRef);

  const state = useStore(controller);
  const search = useStore(controller.latestSearch);
  const valueState = useStore(controller.valueAndText);
  const { forgotten } = useStore(controller.recent);
  const value = readValueAndText(options, valueState);
  const { text, selected } = value;
  const { textState } = state;
  // A closed field may be searching, for a decision that waits. It has no rows to show.
  const view = viewOf(options, state, value, isShown(options, state) ? search : NO_SEARCH);

  const controlRef = elements.control.ref;
  const getField = useCallback(
    () => controlRef.current ?? inputRef.current,
    [controlRef, inputRef],
  );
  const { alwaysOpen, sheet, mode } = options;
  const popup = usePopup(controller, elements.popup.ref, getField, {
    isOpen: view.isOpen,
    alwaysOpen,
    sheet,
  });
  const list = useRows(controller, elements.listbox.ref, options, {
    ...view,
    answer: search.answer,
    selected,
    messages,
  });

  useRowOnScreen(elements.listbox.ref, getField, {
    row: view.activeHit?.id ?? (view.active === view.total ? view.toCreate : undefined),
    by: state.highlight?.by,
    alwaysOpen,
  });

  const textError = textState.is === 'failed' ? textState.error : undefined;
  const valueError = textError ?? (view.isOpen ? undefined : valueState.lookupError);
  const status = useStatus(
    controller.listSearch,
    messages,
    options,
    view,
    valueError,
    needsChoice(textState),
  );

  // A select shows no count while all its rows fit without scrolling.
  const isCountIdle = view.isOpen && mode === 'select' && status.isCount;
  const hidesCount = useFits(elements.listbox.ref, list.height, isCountIdle);

  const { maxChips = Infinity } = options;
  const isInUse = useFocusWithin(getField, maxChips < Infinity) || state.list !== 'closed';
  const hiddenChips = isInUse || !options.multiple ? 0 : Math.max(0, selected.length - maxChips);

  const input = useInput(controller, link, inputRef, {
    text,
    completion: view.completion,
    selectsText: textState.is === 'settled' && (mode === 'select' || !!options.keepOpen),
    change: valueState.change,
    opensOnClick: mode === 'select' || popup.opensAsSheet,
    stoppedSubmit: 'stoppedSubmit' in textState && textState.stoppedSubmit,
    parts: [controlRef, elements.popup.ref],
  });

  return {
    controller,
    link,
    elements,
    options,
    isDisabledByProp: given.disabled,
    messages,
    state,
    view,
    answer: search.answer,
    pending: search.pending,
    text,
    selected,
    formValues: value.formValues,
    change: valueState.change,
    forgotten,
    list,
    status,
    hidesCount,
    hiddenChips,
    popup,
    input,
  };
}

export type FieldRender<T> = ReturnType<typeof useField<T>>;
