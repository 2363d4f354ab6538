import { Fragment } from 'react';
import type { PartProps } from './parts.js';

/** The rest of a long paste shows as a count, until these are dealt with. */
const MAX_BUTTONS = 8;

interface NotChosenProps<T> extends PartProps<T> {
  id: string;
  texts: readonly string[];
}

/** Says which texts gave no value. Each leads back to its matches. */
export function NotChosen<T>({ combobox, id, texts }: NotChosenProps<T>) {
  const shown = texts.slice(0, MAX_BUTTONS);
  return (
    <div id={id} className="incipit-not-chosen">
      <bdi>{combobox.messages.notChosen}</bdi>
      {shown.map((text) => (
        <Fragment key={text}>
          {' '}
          <button
            type="button"
            dir="auto"
            translate="no"
            onClick={() => combobox.resume(text)}
            // Someone who has gone back with Shift+Tab expects to be in the input.
            onKeyDown={({ key }) => /^\S$/u.test(key) && combobox.inputRef.current?.focus()}
          >
            {text}
          </button>
        </Fragment>
      ))}
      {texts.length > shown.length && <bdi>+{texts.length - shown.length}</bdi>}
    </div>
  );
}
