import {
  useCallback,
  useEffect,
  useId,
  useRef,
  useState,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type MouseEvent,
} from 'react';
import type { Hit } from '../../core/types.js';
import { hitAt } from '../state/answer-pages.js';
import { ComboboxController, DEFAULT_ROW_HEIGHT } from '../state/combobox-controller.js';
import { readValueAndText } from '../state/value-and-text.js';
import { mergeProps } from './merge-props.js';
import { english } from '../messages.js';
import type { AutocompleteOptions, Choice, Row } from '../types.js';
import { useAnnouncement } from './use-announcement.js';
import { useInput } from './use-input.js';
import { usePointerMoved } from './use-pointer-moved.js';
import { usePopup } from './use-popup.js';
import { useStatus } from './use-status.js';
import { useCommitEffect, useStore } from './use-store.js';
import { useVirtualRows } from './use-virtual-rows.js';
import { withDefaults } from '../with-defaults.js';

// Named, so that the declarations do not spell out the attributes of one version of React.
type Props = HTMLAttributes<HTMLElement>;
type InputProps = InputHTMLAttributes<HTMLInputElement>;
type WithRef<Base, Element = HTMLElement> = Base & { ref: (element: Element | null) => void };

const spoken = ({ label, detail }: Hit) => (detail ? `${label}, ${detail.label}` : label);
const flag = (on: boolean | undefined) => (on ? '' : undefined);

/** A press leaves the focus in the input, unless it is on something that cannot work without it. */
function keepFocus(event: MouseEvent) {
  if (!(event.target as Element).closest('input, select, textarea')) event.preventDefault();
}

function useElement<Element extends HTMLElement>() {
  const ref = useRef<Element | null>(null);
  // A callback fits any kind of element, which an object ref's type does not.
  const attach = useCallback((element: Element | null) => void (ref.current = element), []);
  return [ref, attach] as const;
}

/** The whole behaviour of an autocomplete, with no look. `<Autocomplete>` is built on it. */
export function useAutocomplete<T = unknown>(options: AutocompleteOptions<T>) {
  'use no memo'; // Its rows come from the virtualizer.
  const { multiple, freeText, alwaysOpen, required, disabled } = options;
  const { rowHeight = DEFAULT_ROW_HEIGHT } = options;
  const messages = withDefaults(english, options.messages);
  const uid = useId();
  const inputId = options.id ?? `${uid}input`;
  const listboxId = `${uid}listbox`;
  const [inputRef, attachInput] = useElement<HTMLInputElement>();
  const [controlRef, attachControl] = useElement();
  const [popupRef, attachPopup] = useElement();
  const [listboxRef, attachListbox] = useElement();

  const [box] = useState(() => new ComboboxController(options));
  useCommitEffect(() => box.update(options));
  useEffect(() => () => box.dispose(), [box]);

  const state = useStore(box);
  const valueAndText = useStore(box.valueAndText);
  const { answer, pending } = useStore(box.latestSearch);
  const { selected, text } = readValueAndText(options, valueAndText);
  const isOpen = !!alwaysOpen || (state.open && !disabled);
  const total = (isOpen && answer?.total) || 0;
  const active = Math.min(state.active, total - 1);

  const getAnchor = useCallback(
    () => controlRef.current ?? inputRef.current,
    [controlRef, inputRef],
  );
  usePopup(popupRef, getAnchor, isOpen && !alwaysOpen);
  const list = useVirtualRows(box, listboxRef, { total, active, rowHeight });
  const rows = list.indexes.map((index): Row<T> => {
    const hit = hitAt(answer, index);
    return {
      index,
      hit,
      active: index === active,
      selected: selected.some((c) => c.id === hit?.id),
    };
  });

  const { status, message, error, progress, busy } = useStatus(box, messages, options, isOpen);
  // Figures that tick by are not worth speaking, and would keep putting the announcement off.
  const steadyMessage = status === 'loading' || status === 'partial' ? messages.loading() : message;
  const speaks = error || (state.open && (!pending || status === 'loading'));
  const activeHit = hitAt(answer, active);
  const announcement = useAnnouncement({
    status: speaks ? steadyMessage : undefined,
    change: valueAndText.change && messages[valueAndText.change.kind](valueAndText.change.label),
    row: state.activeBy === 'keys' && activeHit ? spoken(activeHit) : undefined,
  });

  const unmet = !!required && selected.length === 0;
  const { handlers, endComposition } = useInput(box, inputRef, {
    text,
    completion: state.completion,
    complaint: unmet && !freeText && text ? messages.required : '',
  });
  const pointerMoved = usePointerMoved();

  // A row of a new query has a new id, or screen readers would not notice the change.
  const optionId = (index: number) => `${uid}${answer?.serial}-${index}`;
  const focus = () => inputRef.current?.focus();
  const values = selected.map(({ id }) => String(id));

  return {
    isOpen,
    inputValue: text,
    selected,
    /** What a form should submit: the ids, or else the free text. */
    formValues: multiple || values.length > 0 ? values : [freeText ? text : ''],
    rows,
    total,
    status,
    /** The status as a sentence. */
    message,
    error,
    /** From 0 to 1, while a list of known size is loading. */
    progress,
    /** Whether a list or an answer is on its way. */
    busy,
    /** The text for a polite live region. */
    announcement,
    messages,
    inputRef,

    toggle() {
      focus();
      if (isOpen) box.close();
      else box.open();
    },
    clear() {
      endComposition();
      focus();
      box.close();
      box.valueAndText.clear();
    },
    remove(choice: Choice) {
      focus();
      box.valueAndText.remove(choice);
    },
    retry: () => box.retry(),

    getLabelProps: (props?: Props): Props & { htmlFor: string } =>
      mergeProps({ htmlFor: inputId }, props),

    /** For a box round the input. The popup lines up with it, and a click on it focuses. */
    getControlProps: (props?: Props): WithRef<Props> =>
      mergeProps({ ref: attachControl, onMouseDown: keepFocus, onClick: focus }, props),

    getInputProps: (props?: InputProps): WithRef<InputProps, HTMLInputElement> =>
      mergeProps(
        {
          ref: attachInput,
          id: inputId,
          type: 'text',
          role: 'combobox',
          value: text + state.completion,
          disabled,
          required: unmet,
          autoComplete: 'off',
          autoCorrect: 'off',
          autoCapitalize: 'none',
          spellCheck: false,
          'aria-required': required,
          'aria-autocomplete': options.inlineComplete ? 'both' : 'list',
          'aria-expanded': isOpen,
          'aria-controls': listboxId,
          'aria-activedescendant': activeHit && optionId(active),
          ...handlers,
        },
        props,
      ),

    getPopupProps: (props?: Props): WithRef<Props> =>
      mergeProps(
        {
          ref: attachPopup,
          hidden: !isOpen,
          style: alwaysOpen ? {} : { position: 'fixed', margin: 0 },
          onMouseDown: keepFocus,
        },
        props,
      ),

    /** For the element that scrolls. It needs a height or a maximum one, and no block padding. */
    getListboxProps: (props?: Props): WithRef<Props> =>
      mergeProps(
        {
          ref: attachListbox,
          id: listboxId,
          role: 'listbox',
          // Browsers would otherwise make a tab stop of anything that scrolls.
          tabIndex: -1,
          style: { overflowY: 'auto', overflowAnchor: 'none', scrollBehavior: 'auto' },
          'aria-label': messages.suggestions,
          'aria-multiselectable': multiple,
          'aria-disabled': disabled,
          'aria-busy': !rows.some((row) => row.hit) && (busy || total > 0),
        },
        props,
      ),

    /** For the listbox's only child, which holds the rows. */
    getRowsProps: (props?: Props): Props =>
      mergeProps(
        { role: 'presentation', style: { position: 'relative', height: list.height } },
        props,
      ),

    getOptionProps({ index, hit, active, selected }: Row<T>, props?: Props): Props {
      const top = list.topOf(index);
      const style = { position: 'absolute', insetInline: 0, top, height: rowHeight } as const;
      const placeholder: Props = { 'aria-hidden': true };
      const option: Props | undefined = hit && {
        id: optionId(index),
        role: 'option',
        'aria-selected': multiple ? selected : active,
        'aria-setsize': total,
        'aria-posinset': index + 1,
        onMouseMove(event) {
          if (!disabled && pointerMoved(event)) box.highlight(index, 'pointer');
        },
        onClick() {
          if (disabled) return;
          endComposition();
          box.toggle(hit);
        },
      };
      const data = {
        'data-active': flag(active),
        'data-selected': flag(selected),
        'data-typo': flag(hit?.typo),
        'data-placeholder': flag(!hit),
      };
      return mergeProps({ ...(option ?? placeholder), ...data, style }, props);
    },
  };
}
