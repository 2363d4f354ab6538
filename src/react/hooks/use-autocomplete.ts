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
import type { SpeltColumns } from '../../core/rows/spelling.js';
import type { Hit } from '../../core/types.js';
import { english, type Messages } from '../messages.js';
import { ComboboxController, isShown } from '../state/combobox-controller.js';
import { hitAt, newLabel } from '../state/search/answer-pages.js';
import { readValueAndText } from '../state/value-and-text.js';
import type { AutocompleteOptions, Choice, Row, Section } from '../types.js';
import { withDefaults } from '../with-defaults.js';
import { mergeProps } from './merge-props.js';
import { useAnnouncement } from './use-announcement.js';
import { useDisabledFieldset, useFormReset } from './use-form.js';
import { useInput } from './use-input.js';
import { usePointerMoved } from './use-pointer-moved.js';
import { usePopup } from './use-popup.js';
import { useRows } from './use-rows.js';
import { useStatus } from './use-status.js';
import { useCommitEffect, useDisposal, useStore } from './use-store.js';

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

function useHighlightChange<T>(hit: Hit<T> | undefined, onChange?: (hit: Hit<T> | null) => void) {
  const reported = useRef<Hit<T>>(undefined);
  useEffect(() => {
    const before = reported.current;
    reported.current = hit;
    if (hit?.id !== before?.id) onChange?.(hit ?? null);
  });
}

/** The whole behaviour of an autocomplete, with no look. `<Autocomplete>` is built on it. */
export function useAutocomplete<
  T = unknown,
  Field extends PropertyKey = never,
  Name extends string = never,
  Filtered extends PropertyKey = never,
>(given: AutocompleteOptions<T> & SpeltColumns<Field, Name, Filtered>) {
  'use no memo'; // Its rows come from the virtualizer.
  const [inputRef, attachInput] = useElement<HTMLInputElement>();
  const options: AutocompleteOptions<T> = useDisabledFieldset(inputRef)
    ? { ...given, disabled: true }
    : given;
  const { multiple, freeText, alwaysOpen, required, disabled, readOnly } = options;
  const isLocked = disabled || readOnly;
  const messages = withDefaults<Required<Messages>>(english, options.messages);
  const uid = useId();
  const inputId = options.id ?? `${uid}input`;
  const listboxId = `${uid}listbox`;
  const [controlRef, attachControl] = useElement();
  const [popupRef, attachPopup] = useElement();
  const [listboxRef, attachListbox] = useElement();

  const [box] = useState(() => new ComboboxController(options));
  useCommitEffect(() => box.update(options));
  useDisposal(box);
  useFormReset(box, inputRef);

  const state = useStore(box);
  const valueAndText = useStore(box.valueAndText);
  const { answer, pending } = useStore(box.latestSearch);
  const { selected, label, text } = readValueAndText(options, valueAndText);
  const isOpen = isShown(options, state);
  const total = (isOpen && answer?.total) || 0;
  const toCreate = isOpen && options.onCreate ? newLabel(answer, { text, label }) : undefined;
  const count = total + Number(toCreate !== undefined);
  const active = Math.min(state.active, count - 1);

  const getField = useCallback(
    () => controlRef.current ?? inputRef.current,
    [controlRef, inputRef],
  );
  usePopup(popupRef, getField, { isOpen, alwaysOpen });
  const list = useRows(box, listboxRef, options, {
    isOpen,
    answer,
    count,
    active,
    selected,
    toCreate,
  });
  const { rows, sections } = list;

  const { status, message, error, progress, busy } = useStatus(box.list, messages, options, isOpen);
  // Figures that tick by are not worth speaking, and would keep putting the announcement off.
  const steadyMessage = status === 'loading' || status === 'partial' ? messages.loading() : message;
  const speaks = error || (state.open && (!pending || status === 'loading'));
  const activeHit = hitAt(answer, active);
  useHighlightChange(activeHit, options.onHighlightChange);
  const announcement = useAnnouncement({
    status: speaks ? steadyMessage : undefined,
    change: valueAndText.change && messages[valueAndText.change.kind](valueAndText.change.label),
    row: state.activeBy === 'keys' && activeHit ? spoken(activeHit) : undefined,
  });

  const unmet = !!required && selected.length === 0;
  const { handlers, endComposition, focusQuietly } = useInput(box, inputRef, {
    text,
    completion: state.completion,
    complaint: unmet && !freeText && text ? messages.required : '',
  });
  const pointerMoved = usePointerMoved(inputRef);

  // A row of a new query has a new id, or screen readers would not notice the change.
  const optionId = (index: number) => `${uid}${answer?.serial}-${index}`;
  const focus = () => inputRef.current?.focus();
  const values = selected.map(({ id }) => String(id));

  return {
    isOpen,
    /** By the prop, or by a `<fieldset>`. */
    disabled: !!disabled,
    inputValue: text,
    selected,
    /** What a form should submit: the ids, or else the free text. */
    formValues: multiple || values.length > 0 ? values : [freeText ? text : ''],
    rows,
    /** The same rows, parted by `groupBy`. */
    sections,
    /** Whether the keyboard put the highlight where it is. */
    isHighlightByKeys: state.activeBy === 'keys',
    total,
    status,
    /** The status as a sentence. */
    message,
    error,
    /** From 0 to 1, while a list of known size is loading. */
    progress,
    /** Whether a list or an answer is on its way. */
    busy: busy || (!error && rows.some((row) => !row.hit && !row.creates)),
    /** The text for a polite live region. */
    announcement,
    messages,
    inputRef,

    toggle() {
      focusQuietly();
      if (isOpen) box.close();
      else box.browse();
    },
    clear() {
      if (isLocked) return;
      endComposition();
      focusQuietly();
      box.close();
      box.valueAndText.clear();
    },
    remove(choice: Choice) {
      if (isLocked) return;
      focusQuietly();
      box.valueAndText.remove(choice);
    },
    retry: () => box.list.retry(),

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
          disabled: given.disabled,
          readOnly,
          required: unmet,
          autoComplete: 'off',
          autoCorrect: 'off',
          autoCapitalize: 'none',
          spellCheck: false,
          'aria-required': required,
          'aria-autocomplete': options.inlineComplete ? 'both' : 'list',
          'aria-expanded': isOpen,
          'aria-controls': listboxId,
          'aria-activedescendant':
            (activeHit ?? rows.find((row) => row.active)?.creates) && optionId(active),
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
          'aria-readonly': readOnly,
          'aria-busy': !rows.some((row) => row.hit ?? row.creates) && (busy || total > 0),
        },
        props,
      ),

    /** For the listbox's only child, which holds the rows. */
    getRowsProps: (props?: Props): Props =>
      mergeProps(
        { role: 'presentation', style: { position: 'relative', height: list.height } },
        props,
      ),

    /** For the element round a section's heading and rows. */
    getSectionProps: ({ label }: Section<T>, props?: Props): Props =>
      mergeProps({ role: 'group', 'aria-label': label || messages.noSection }, props),

    /** The section has the same text as its name, so the heading is not read out again. */
    getHeadingProps: (section: Section<T>, props?: Props): Props =>
      mergeProps({ 'aria-hidden': true, style: list.headingStyleOf(section) }, props),

    getOptionProps(row: Row<T>, props?: Props): Props {
      const { index, hit, creates, active, selected } = row;
      const isInert = isLocked || row.disabled;
      const option: Props = {
        id: optionId(index),
        role: 'option',
        'aria-selected': multiple ? selected : active,
        'aria-disabled': row.disabled,
        'aria-setsize': answer?.more ? -1 : count,
        'aria-posinset': index + 1,
        onMouseMove(event) {
          if (!isInert && pointerMoved(event)) box.highlight(index, 'pointer');
        },
        onClick() {
          if (isInert) return;
          endComposition();
          if (hit) box.toggle(hit);
          else box.create();
        },
      };
      const isPlaceholder = !hit && !creates;
      const data = {
        'data-active': flag(active),
        'data-selected': flag(selected),
        'data-disabled': flag(row.disabled),
        'data-create': flag(!!creates),
        'data-typo': flag(hit?.typo),
        'data-placeholder': flag(isPlaceholder),
      };
      const own = isPlaceholder ? { 'aria-hidden': true } : option;
      return mergeProps({ ...own, ...data, style: list.styleOf(row) }, props);
    },
  };
}
