import {
  useId,
  useRef,
  type HTMLAttributes,
  type InputHTMLAttributes,
  type MouseEvent,
  type PointerEvent,
  type SyntheticEvent,
} from 'react';
import { needsChoice } from '../state/field/field-state.js';
import { autoHighlights } from '../state/field/field-view.js';
import { press } from '../state/press.js';
import type { AutocompleteOptions, Row, Section } from '../types.js';
import type { FieldRender } from './use-field.js';
import { mergeProps } from './merge-props.js';
import { usePointerMoved } from './list/use-pointer-moved.js';

// Named, so that the declarations do not spell out the attributes of one version of React.
type Props = HTMLAttributes<HTMLElement>;
type InputProps = InputHTMLAttributes<HTMLInputElement>;
type WithRef<Base, Element = HTMLElement> = Base & {
  /** Must reach the element, so that the hook can measure it and listen to it. */
  ref: (element: Element | null) => void;
};
type LabelProps = Props & {
  /** The id of the input. */
  htmlFor: string;
};

const flag = (on: boolean | undefined) => (on ? '' : undefined);

const needsFocus = ({ target }: MouseEvent) =>
  !!(target as Element).closest('input, select, textarea');

/** A press leaves the focus in the input, unless it is on something that cannot work without it. */
function keepFocus(event: MouseEvent) {
  if (!needsFocus(event)) event.preventDefault();
}

/** A drawer around the field would treat a drag in the popup as a drag of the drawer. */
const keepDrag = (event: SyntheticEvent) => event.stopPropagation();

/** Calls back if the pointer is released where this row was, but another row has replaced it. */
function ifReplacedDuringPress({ currentTarget: option }: PointerEvent, callback: () => void) {
  const { id } = option;
  const { left, right, top, bottom } = option.getBoundingClientRect();
  press.afterRelease(undefined, () => {
    if (!press.release || (option.isConnected && option.id === id)) return;
    const { clientX: x, clientY: y } = press.release;
    if (x >= left && x <= right && y >= top && y <= bottom) callback();
  });
}

/** On a phone: what Enter does, where it does not submit the form. */
function enterKeyHintOf<T>(options: AutocompleteOptions<T>) {
  if (options.multiple) return 'enter';
  return autoHighlights(options) ? 'done' : undefined;
}

/** The roles, ARIA attributes and pointer handlers of the field's elements. */
export function usePropGetters<T>(field: FieldRender<T>) {
  const { controller, options, view, answer, text, selected, messages, list, input, elements } =
    field;
  const { multiple, alwaysOpen, required, disabled, readOnly } = options;
  const { isOpen, total, count, active, activeHit } = view;
  const { control, popup, listbox } = elements;
  const { rows } = list;
  const { busy } = field.status;
  const isLocked = disabled || readOnly;
  const uid = useId();
  const inputId = options.id ?? `${uid}input`;
  const listboxId = `${uid}listbox`;
  const pressOnRow = useRef<Event>(undefined);
  const pointerMoved = usePointerMoved(elements.input.ref);

  // A row of a new query has a new id, or screen readers would not notice the change.
  const optionId = (index: number) => `${uid}${answer?.queryId}-${index}`;
  function focus(event: MouseEvent) {
    const element = elements.input.ref.current;
    if (event.target === element || !needsFocus(event)) element?.focus();
    const isOnBox = !(event.target as Element).closest('input, select, textarea, button, a');
    if (isOnBox && input.opensOnClick) input.openByClick();
  }

  function choose({ hit }: Row<T>, clicks: 'repeats' | 'all') {
    press.swallowClicks(clicks);
    input.endComposition();
    if (hit) controller.chooser.toggle(hit);
    else controller.chooser.create();
  }

  // The input would lose the focus until the click, and with it its text.
  const keepText = (event: MouseEvent) => controller.valueAndText.isEdited && keepFocus(event);

  return {
    /** For the `<label>`. Like all the getters, it merges the props that you pass with its own. */
    getLabelProps: (props?: Props): LabelProps =>
      mergeProps({ htmlFor: inputId, onMouseDown: keepText }, props),

    /** For a box round the input. The popup lines up with it, and a click on it focuses. */
    getControlProps: (props?: Props): WithRef<Props> =>
      mergeProps({ ref: control.attach, onMouseDown: keepFocus, onClick: focus }, props),

    /** For the `<input>`. */
    getInputProps: (props?: InputProps): WithRef<InputProps, HTMLInputElement> =>
      mergeProps(
        {
          ref: elements.input.attach,
          id: inputId,
          type: 'text',
          role: 'combobox',
          value: text + view.completion,
          disabled: field.isDisabledByProp,
          readOnly,
          required: required && selected.length + field.state.queue.length === 0,
          autoComplete: 'off',
          autoCorrect: 'off',
          autoCapitalize: 'none',
          spellCheck: false,
          enterKeyHint: enterKeyHintOf(options),
          'aria-invalid': needsChoice(field.state.textState) || undefined,
          'aria-required': required,
          'aria-autocomplete': options.inlineComplete ? 'both' : 'list',
          'aria-expanded': isOpen,
          'aria-controls': listboxId,
          'aria-activedescendant':
            (activeHit ?? rows.find((row) => row.active)?.creates) && optionId(active),
        },
        input.withHandlers(props),
      ),

    /** For the element round the listbox. It hides and places it. */
    getPopupProps: (props?: Props): WithRef<Props> =>
      mergeProps(
        {
          ref: popup.attach,
          hidden: !isOpen,
          style: alwaysOpen ? {} : { position: 'fixed', margin: 0 },
          onMouseDown: keepFocus,
          ...(!alwaysOpen && {
            onTouchMove: keepDrag,
            onPointerMove: (event: PointerEvent) => event.buttons > 0 && keepDrag(event),
          }),
        },
        props,
      ),

    /** For the element that scrolls. It needs a height or a maximum one, and no block padding. */
    getListboxProps: (props?: Props): WithRef<Props> =>
      mergeProps(
        {
          ref: listbox.attach,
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

    /** For each of `rows`. */
    getOptionProps(row: Row<T>, props?: Props): Props {
      const { index, hit, creates, active, selected } = row;
      const isInert = isLocked || row.disabled;
      const option: Props = {
        id: optionId(index),
        role: 'option',
        // A translated name could not be typed, and React throws on text that was swapped under it.
        translate: hit && 'no',
        'aria-selected': multiple ? selected : active,
        'aria-disabled': row.disabled,
        'aria-setsize': answer?.more ? -1 : count,
        'aria-posinset': index + 1,
        onMouseMove(event) {
          if (!isInert && pointerMoved(event)) controller.highlight(index, 'pointer');
        },
        onPointerDown(event) {
          pressOnRow.current = event.nativeEvent;
          if (!isInert) ifReplacedDuringPress(event, () => choose(row, 'all'));
        },
        onClick() {
          // A tap goes to what is under the finger as it lifts, which may be a row that has just come.
          const isNewUnderFinger =
            press.wasTouch && !!press.start && press.start !== pressOnRow.current;
          if (!isInert && !isNewUnderFinger) choose(row, 'repeats');
        },
      };
      const isPlaceholder = !hit && !creates;
      const data = {
        'data-active': flag(active),
        'data-selected': flag(selected),
        'data-disabled': flag(row.disabled),
        'data-recent': flag(row.recent),
        'data-create': flag(!!creates),
        'data-typo': flag(hit?.typo),
        'data-placeholder': flag(isPlaceholder),
      };
      const own = isPlaceholder ? { 'aria-hidden': true } : option;
      return mergeProps({ ...own, ...data, style: list.styleOf(row) }, props);
    },
  };
}
