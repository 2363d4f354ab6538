import { useId, type InputHTMLAttributes, type ReactNode } from 'react';
import { useFrozenDuringPress } from '../hooks/use-press.js';
import { inSentences, withDetail } from '../messages.js';
import { isIdOnly } from '../state/value/choices.js';
import type { Choice } from '../types.js';
import { Chip } from './chip.js';
import { Failure } from './failure.js';
import { ARROW, CHEVRON, CROSS_IN_DISC, Icon } from './icon.js';
import { NotChosen } from './not-chosen.js';
import { classOf, isGiven, joinClasses, joinIds, type PartProps } from './parts.js';
import { useIsSlow } from './use-is-slow.js';
import type { ShownValue } from './use-shown-value.js';

interface ControlProps<T> extends PartProps<T> {
  shownValue: ShownValue;
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  multiple?: boolean;
  alwaysOpen?: boolean;
  readOnly?: boolean;
  clearable: boolean;
  /** Whether the list can open before its index is built. */
  opensWithoutIndex: boolean;
}

/** Once it is known that an id has no row, the id is its label. */
const awaitsLabel = (choice: Choice) => isIdOnly(choice) && choice.label !== String(choice.id);

const textOrPresence = (node: ReactNode) => (typeof node === 'string' ? node : isGiven(node));

/** The box with the value, the input and the buttons, and what a closed field says below it. */
export function Control<T>(props: ControlProps<T>) {
  const { combobox, classNames, renderChip, inputProps, multiple, alwaysOpen, readOnly } = props;
  const { label, startAdornment, clearable, opensWithoutIndex } = props;
  const { detail, detailOf, overlayRef, cutText } = props.shownValue;
  const { messages, disabled, selected } = combobox;
  const uid = useId();
  const [valueId, loadingId, failureId] = [`${uid}value`, `${uid}loading`, `${uid}failure`];
  const [descriptionId, errorId, noteId] = [`${uid}description`, `${uid}error`, `${uid}note`];

  const latest = {
    chips: multiple ? selected : [],
    hiddenChips: combobox.hiddenChips,
    queued: combobox.queued,
    notChosen: disabled || readOnly ? [] : combobox.notChosen,
    failure: combobox.error && !alwaysOpen ? combobox.message : undefined,
  };
  const chipTexts = latest.chips.map((chip) => [chip.id, chip.label, detailOf(chip)]);
  const { chips, hiddenChips, queued, notChosen, failure } = useFrozenDuringPress(
    latest,
    JSON.stringify({ ...latest, chips: chipTexts }),
  );
  // The caller may change these in `onChange` or `onBlur`, and so at the press.
  const [description, errorMessage] = useFrozenDuringPress(
    [props.description, props.errorMessage],
    JSON.stringify([props.description, props.errorMessage].map(textOrPresence)),
  );
  const chipNames = chips.map((chip) => withDetail(chip.label, detailOf(chip)));
  const hasContent = combobox.inputValue !== '' || selected.length + queued.length > 0;
  const hasFailure = failure !== undefined;
  // A disabled field may have no list until another field has a value.
  const awaitsList = combobox.status === 'loading' && !disabled && !opensWithoutIndex;
  const isLoading = useIsSlow(!combobox.error && (awaitsList || selected.some(awaitsLabel)));
  const saysLoading = isLoading && !combobox.isOpen;
  const showsProgress = useIsSlow(combobox.busy);
  const describedBy = joinIds(
    isGiven(errorMessage) && errorId,
    (detail || chips.length > 0) && valueId,
    saysLoading && loadingId,
    hasFailure && !combobox.isOpen && failureId,
    notChosen.length > 0 && noteId,
    isGiven(description) && descriptionId,
    inputProps['aria-describedby'],
  );
  const input = combobox.getInputProps({
    title: cutText,
    ...inputProps,
    // A sheet covers the label.
    ...(combobox.isSheet && typeof label === 'string' && { placeholder: label }),
    ...classOf('input', classNames),
    'aria-invalid': isGiven(errorMessage) || inputProps['aria-invalid'],
    'aria-describedby': describedBy,
  });
  const button = { type: 'button', ...classOf('button', classNames), disabled } as const;

  return (
    <>
      <div {...combobox.getControlProps(classOf('control', classNames))}>
        {combobox.isSheet && (
          <button
            {...button}
            className={joinClasses(button.className, 'incipit-back')}
            aria-label={messages.back}
            onClick={(event) => {
              // A click on the box would focus the input, and bring the keyboard back.
              event.stopPropagation();
              combobox.close();
            }}
          >
            <Icon path={ARROW} />
          </button>
        )}
        {isGiven(startAdornment) && (
          <div {...classOf('adornment', classNames)}>{startAdornment}</div>
        )}
        <div className="incipit-value">
          {chips.slice(0, chips.length - hiddenChips).map((choice) => (
            <Chip
              key={JSON.stringify(choice.id)}
              {...{ combobox, classNames, renderChip, choice, readOnly }}
              detail={detailOf(choice)}
            />
          ))}
          {hiddenChips > 0 && (
            <bdi className="incipit-more" dir="ltr" aria-hidden>{`+${hiddenChips}`}</bdi>
          )}
          {queued.map((text, i) => (
            <span key={i} className="incipit-queued" translate="no">
              <bdi>{text}</bdi>
            </span>
          ))}
          <input {...input} />
          {detail && (
            <span ref={overlayRef} className="incipit-value-overlay" translate="no" aria-hidden>
              <span data-text={input.value} />
              <bdi id={valueId} className="incipit-detail">
                {detail}
              </bdi>
            </span>
          )}
          {chips.length > 0 && (
            <span id={valueId} hidden>
              {inSentences(messages.selected(chipNames), combobox.limitMessage)}
            </span>
          )}
        </div>
        {saysLoading && (
          <bdi id={loadingId} className="incipit-loading">
            {messages.loading()}
          </bdi>
        )}
        {clearable && !disabled && !readOnly && hasContent && (
          <button
            {...button}
            className={joinClasses(button.className, 'incipit-clear')}
            tabIndex={-1}
            aria-label={messages.clear}
            onClick={combobox.clear}
          >
            <Icon path={CROSS_IN_DISC} />
          </button>
        )}
        {!alwaysOpen && !readOnly && !combobox.isSheet && (
          <button
            {...button}
            tabIndex={-1}
            aria-label={messages.suggestions}
            aria-expanded={combobox.isOpen}
            onClick={combobox.toggle}
          >
            <Icon path={CHEVRON} />
          </button>
        )}
        {showsProgress && (
          <span className="incipit-progress" style={{ scale: `${combobox.progress ?? 1} 1` }} />
        )}
      </div>
      {/* Other fields spell it out in their popup, which these cannot open. */}
      {cutText && (disabled || readOnly) && !alwaysOpen && (
        <div className="incipit-full-value" translate="no" aria-hidden>
          <bdi>{cutText}</bdi>
        </div>
      )}
      {isGiven(description) && (
        <div id={descriptionId} {...classOf('description', classNames)}>
          {description}
        </div>
      )}
      {isGiven(errorMessage) && (
        <div id={errorId} {...classOf('error', classNames)}>
          {errorMessage}
        </div>
      )}
      {notChosen.length > 0 && <NotChosen combobox={combobox} id={noteId} texts={notChosen} />}
      {hasFailure && <Failure combobox={combobox} id={failureId} message={failure} />}
    </>
  );
}
