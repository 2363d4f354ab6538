import {
  forwardRef,
  useImperativeHandle,
  type CSSProperties,
  type InputHTMLAttributes,
  type ReactElement,
  type Ref,
  type RefAttributes,
} from 'react';
import type { SpeltColumns } from '../../core/rows/spelling.js';
import { pickSearchOptions } from '../../core/search-options.js';
import type { SearchOptions } from '../../core/types.js';
import { useLinkedAutocomplete } from '../hooks/use-autocomplete.js';
import { MAX_ROWS_IN_VIEW } from '../hooks/list/use-virtual-rows.js';
import { DEFAULT_ROW_HEIGHT } from '../state/row-heights.js';
import { isShortArray } from '../state/source/short-arrays.js';
import type { AutocompleteOptions } from '../types.js';
import { Control } from './control.js';
import { FormInputs } from './form-inputs.js';
import { classOf, joinClasses, type LookProps } from './parts.js';
import { Popup } from './popup.js';
import { useShownValue } from './use-shown-value.js';

type InputProps = Omit<
  InputHTMLAttributes<HTMLInputElement>,
  keyof AutocompleteOptions | 'children' | 'type'
>;

/** `className` and `style` go to the outer element, and other attributes to the input. */
export type AutocompleteProps<T = unknown> = AutocompleteOptions<T> & InputProps & LookProps<T>;

type OwnProp = keyof AutocompleteOptions | keyof LookProps<unknown>;

/** The type makes sure that a new prop is listed here, and so kept off the input element. */
const ownProps: Record<Exclude<OwnProp, keyof SearchOptions>, 1> = {
  items: 1,
  src: 1,
  source: 1,
  schema: 1,
  cache: 1,
  request: 1,
  debounceMs: 1,
  recent: 1,
  mode: 1,
  clearable: 1,
  keepOpen: 1,
  maxChips: 1,
  suggested: 1,
  minQueryLength: 1,
  sheet: 1,
  multiple: 1,
  maxSelected: 1,
  freeText: 1,
  value: 1,
  defaultValue: 1,
  onChange: 1,
  getValueLabel: 1,
  getFormValue: 1,
  onError: 1,
  inputValue: 1,
  defaultInputValue: 1,
  onInputChange: 1,
  autoHighlight: 1,
  inlineComplete: 1,
  alwaysOpen: 1,
  open: 1,
  onOpenChange: 1,
  openOnFocus: 1,
  onHighlightChange: 1,
  isOptionDisabled: 1,
  onCreate: 1,
  readOnly: 1,
  rowHeight: 1,
  id: 1,
  required: 1,
  disabled: 1,
  messages: 1,
  locale: 1,
  label: 1,
  description: 1,
  errorMessage: 1,
  startAdornment: 1,
  header: 1,
  footer: 1,
  renderOption: 1,
  renderChip: 1,
  classNames: 1,
};

function AutocompleteWithRef<T>(props: AutocompleteProps<T>, ref: Ref<HTMLInputElement>) {
  const { className, style, name, ...rest } = props;
  const { label, header, footer, renderOption, renderChip, classNames } = props;
  const { description, errorMessage, startAdornment, clearable = true } = props;
  const {
    multiple,
    alwaysOpen,
    disabled,
    readOnly,
    form,
    dir,
    rowHeight = DEFAULT_ROW_HEIGHT,
  } = props;
  const searchOptions = pickSearchOptions(props);
  const inputProps = Object.fromEntries(
    Object.entries(rest).filter(([key]) => !(key in ownProps || key in searchOptions)),
  );
  const field = useLinkedAutocomplete<T>(props, name);
  const { combobox, link, needsChoice, hasPresetRows, hidesCount } = field;
  const shownValue = useShownValue<T>(combobox, props);
  const { inputRef } = combobox;
  useImperativeHandle(ref, () => inputRef.current!, [inputRef]);

  const wraps = rowHeight === 'auto';
  const tallest = MAX_ROWS_IN_VIEW * (wraps ? DEFAULT_ROW_HEIGHT : rowHeight);
  return (
    <div
      className={joinClasses('incipit', classNames?.root, className)}
      style={{ '--_tallest': `${tallest}px`, ...style } as CSSProperties}
      dir={dir}
      data-status={combobox.status}
      data-always-open={alwaysOpen ? '' : undefined}
      data-disabled={combobox.disabled ? '' : undefined}
      data-read-only={readOnly ? '' : undefined}
      data-full={combobox.limitMessage ? '' : undefined}
      data-needs-choice={needsChoice ? '' : undefined}
      data-sheet={combobox.isSheet ? '' : undefined}
      data-wraps={wraps ? '' : undefined}
    >
      {label != null && (
        <label {...combobox.getLabelProps(classOf('label', classNames))}>{label}</label>
      )}
      <Control
        {...{
          combobox,
          shownValue,
          classNames,
          renderChip,
          inputProps,
          multiple,
          alwaysOpen,
          readOnly,
        }}
        {...{ label, description, startAdornment, clearable }}
        opensWithoutIndex={!props.source && isShortArray(props.items)}
        // With a controlled `open`, the list may not get to say why the form was not sent.
        errorMessage={needsChoice && !combobox.isOpen ? combobox.messages.required : errorMessage}
      />
      <Popup
        {...{ combobox, shownValue, classNames, header, footer, renderOption, wraps }}
        {...{ hasPresetRows, hidesCount }}
      />
      <div className="incipit-announcer" role="status" aria-live="polite">
        {combobox.announcement}
      </div>
      <FormInputs {...{ link, name, form, disabled, multiple }} values={combobox.formValues} />
    </div>
  );
}

/** A text field that suggests rows of `items`, `src` or `source`. Its ref is the input. */
export const Autocomplete = /* @__PURE__ */ forwardRef(AutocompleteWithRef) as <
  T = unknown,
  Field extends PropertyKey = never,
  Name extends string = never,
  Filtered extends PropertyKey = never,
>(
  props: AutocompleteProps<T> &
    SpeltColumns<Field, Name, Filtered> &
    RefAttributes<HTMLInputElement>,
) => ReactElement;
