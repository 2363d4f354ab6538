import {
  forwardRef,
  memo,
  useImperativeHandle,
  type CSSProperties,
  type InputHTMLAttributes,
  type ReactElement,
  type ReactNode,
  type Ref,
  type RefAttributes,
} from 'react';
import type { Hit } from '../../core/types.js';
import { DEFAULT_ROW_HEIGHT } from '../state/combobox-controller.js';
import { Highlight } from './highlight.js';
import { Progress } from './progress.js';
import type { AutocompleteOptions, Row } from '../types.js';
import { useAutocomplete } from '../hooks/use-autocomplete.js';
import { MAX_ROWS_IN_VIEW } from '../hooks/use-virtual-rows.js';

type InputProps = Omit<
  InputHTMLAttributes<HTMLInputElement>,
  keyof AutocompleteOptions | 'children' | 'readOnly' | 'type'
>;

type RowState = Omit<Row, 'hit'>;

/** `className` and `style` go to the outer element, and other attributes to the input. */
export type AutocompleteProps<T = unknown> = AutocompleteOptions<T> &
  InputProps & {
    /** Without one, give `aria-label` or `aria-labelledby`. */
    label?: ReactNode;
    /** Stays above the rows, as column headings do. */
    header?: ReactNode;
    /** The content of a row. */
    renderOption?: (hit: Hit<T>, state: RowState) => ReactNode;
  };

/** The type makes sure that a new option is listed here, and so kept off the input element. */
const optionNames: Record<keyof AutocompleteOptions, 1> = {
  items: 1,
  src: 1,
  source: 1,
  schema: 1,
  cache: 1,
  filter: 1,
  typos: 1,
  debounceMs: 1,
  multiple: 1,
  freeText: 1,
  value: 1,
  defaultValue: 1,
  onChange: 1,
  inputValue: 1,
  defaultInputValue: 1,
  onInputChange: 1,
  autoHighlight: 1,
  inlineComplete: 1,
  alwaysOpen: 1,
  rowHeight: 1,
  id: 1,
  required: 1,
  disabled: 1,
  messages: 1,
  locale: 1,
};

const CROSS = 'm4.5 4.5 7 7m0-7-7 7';
const CHEVRON = 'm4 6 4 4 4-4';

function Icon({ path }: { path: string }) {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

interface ContentProps<T> extends RowState {
  hit: Hit<T>;
  detailId?: string;
  typoMessage: string;
  render: AutocompleteProps<T>['renderOption'];
}

function Content<T>({ hit, detailId, typoMessage, render, ...state }: ContentProps<T>) {
  if (render) return render(hit, state);
  return (
    <>
      <bdi className="incipit-name">
        <Highlight text={hit.label} ranges={hit.ranges} />
      </bdi>
      {hit.alias && (
        <>
          {' '}
          <bdi className="incipit-alias">
            <Highlight text={hit.alias.label} ranges={hit.alias.ranges} />
          </bdi>
        </>
      )}
      {hit.detail && (
        <>
          {' '}
          {/* Hidden from the option's name, since it is the option's description. */}
          <bdi id={detailId} className="incipit-detail" aria-hidden>
            <Highlight text={hit.detail.label} ranges={hit.detail.ranges} />
          </bdi>
        </>
      )}
      {hit.typo && <span className="incipit-typo"> {typoMessage}</span>}
    </>
  );
}

/** Moving the highlight renders the content of two rows, not of all. */
const RowContent = /* @__PURE__ */ memo(Content) as typeof Content;

function AutocompleteWithRef<T>(props: AutocompleteProps<T>, ref: Ref<HTMLInputElement>) {
  const { label, header, renderOption, className, style, name, ...rest } = props;
  const { multiple, alwaysOpen, disabled, form, dir, rowHeight = DEFAULT_ROW_HEIGHT } = props;
  const inputProps = Object.fromEntries(
    Object.entries(rest).filter(([key]) => !(key in optionNames)),
  );
  const box = useAutocomplete<T>(props);
  const { messages, inputRef } = box;
  useImperativeHandle(ref, () => inputRef.current!, [inputRef]);

  function renderRow(row: Row<T>) {
    const option = box.getOptionProps(row, { className: 'incipit-option' });
    const detailId = row.hit?.detail && !renderOption ? `${option.id}-detail` : undefined;
    return (
      <div key={row.index} {...option} aria-describedby={detailId}>
        {row.hit && (
          <RowContent
            // A custom row may hold state, which must not pass to another record.
            key={renderOption && row.hit.id}
            {...row}
            hit={row.hit}
            detailId={detailId}
            typoMessage={messages.typo}
            render={renderOption}
          />
        )}
      </div>
    );
  }

  const button = { type: 'button', className: 'incipit-button', disabled } as const;
  return (
    <div
      className={className ? `incipit ${className}` : 'incipit'}
      style={{ '--_tallest': `${MAX_ROWS_IN_VIEW * rowHeight}px`, ...style } as CSSProperties}
      dir={dir}
      data-status={box.status}
      data-always-open={alwaysOpen ? '' : undefined}
      data-disabled={disabled ? '' : undefined}
    >
      {label != null && (
        <label {...box.getLabelProps({ className: 'incipit-label' })}>{label}</label>
      )}

      <div {...box.getControlProps({ className: 'incipit-control' })}>
        <div className="incipit-value">
          {multiple &&
            box.selected.map((choice) => (
              <span key={choice.id} className="incipit-chip">
                <bdi>{choice.label}</bdi>
                <button
                  {...button}
                  aria-label={messages.remove(choice.label)}
                  onClick={() => box.remove(choice)}
                  onKeyDown={(event) => {
                    if (event.key !== 'Backspace' && event.key !== 'Delete') return;
                    event.preventDefault();
                    box.remove(choice);
                  }}
                >
                  <Icon path={CROSS} />
                </button>
              </span>
            ))}
          <input {...box.getInputProps({ ...inputProps, className: 'incipit-input' })} />
        </div>
        {!disabled && (box.inputValue !== '' || box.selected.length > 0) && (
          <button {...button} tabIndex={-1} aria-label={messages.clear} onClick={box.clear}>
            <Icon path={CROSS} />
          </button>
        )}
        {!alwaysOpen && (
          <button
            {...button}
            tabIndex={-1}
            aria-label={messages.suggestions}
            aria-expanded={box.isOpen}
            onClick={box.toggle}
          >
            <Icon path={CHEVRON} />
          </button>
        )}
        {box.busy && <Progress fraction={box.progress} />}
      </div>

      <div {...box.getPopupProps({ className: 'incipit-popup' })}>
        {header != null && <div className="incipit-header">{header}</div>}
        <div {...box.getListboxProps({ className: 'incipit-listbox' })}>
          <div {...box.getRowsProps()}>{box.rows.map(renderRow)}</div>
        </div>
        {box.isOpen && (
          <div className="incipit-status">
            <bdi>{box.message}</bdi>
            {box.error && (
              <button {...button} className="incipit-retry" onClick={box.retry} tabIndex={-1}>
                {messages.retry}
              </button>
            )}
          </div>
        )}
      </div>

      <div className="incipit-announcer" role="status" aria-live="polite">
        {box.announcement}
      </div>
      {name &&
        box.formValues.map((value, i) => (
          <input key={i} type="hidden" name={name} value={value} form={form} disabled={disabled} />
        ))}
    </div>
  );
}

/** A text field that suggests rows of `items`, `src` or `source`. Its ref is the input. */
export const Autocomplete = /* @__PURE__ */ forwardRef(AutocompleteWithRef) as <T = unknown>(
  props: AutocompleteProps<T> & RefAttributes<HTMLInputElement>,
) => ReactElement;
