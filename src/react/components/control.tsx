import type { InputHTMLAttributes } from 'react';
import { classOf, type PartProps } from './parts.js';
import { Progress } from './progress.js';

const CROSS = 'm4.5 4.5 7 7m0-7-7 7';
const CHEVRON = 'm4 6 4 4 4-4';

function Icon({ path }: { path: string }) {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}

interface ControlProps<T> extends PartProps<T> {
  inputProps: InputHTMLAttributes<HTMLInputElement>;
  multiple?: boolean;
  alwaysOpen?: boolean;
  readOnly?: boolean;
}

/** The box with the chips, the input and the buttons. */
export function Control<T>(props: ControlProps<T>) {
  const { box, classNames, renderChip, inputProps, multiple, alwaysOpen, readOnly } = props;
  const { messages, disabled } = box;
  const button = { type: 'button', ...classOf('button', classNames), disabled } as const;
  const hasContent = box.inputValue !== '' || box.selected.length > 0;
  return (
    <div {...box.getControlProps(classOf('control', classNames))}>
      <div className="incipit-value">
        {multiple &&
          box.selected.map((choice) => (
            <span key={JSON.stringify(choice.id)} {...classOf('chip', classNames)}>
              <bdi translate="no">{renderChip ? renderChip(choice) : choice.label}</bdi>
              {!readOnly && (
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
              )}
            </span>
          ))}
        <input {...box.getInputProps({ ...inputProps, ...classOf('input', classNames) })} />
      </div>
      {!disabled && !readOnly && hasContent && (
        <button {...button} tabIndex={-1} aria-label={messages.clear} onClick={box.clear}>
          <Icon path={CROSS} />
        </button>
      )}
      {!alwaysOpen && !readOnly && (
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
  );
}
