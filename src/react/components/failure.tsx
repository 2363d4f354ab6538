import type { PartProps } from './parts.js';

/** It is no tab stop: from the input, Down or Enter does the same. */
export function RetryButton<T>({ combobox }: PartProps<T>) {
  return (
    <button
      type="button"
      className="incipit-retry"
      disabled={combobox.disabled}
      tabIndex={-1}
      onMouseDown={(event) => event.preventDefault()}
      onClick={combobox.retry}
    >
      {combobox.messages.retry}
    </button>
  );
}

/**
 * The error, below a closed field. It keeps its room while the popup shows it instead. Otherwise a
 * press on a button further down would close the popup, and move the button from under the pointer.
 */
export function Failure<T>({
  combobox,
  id,
  message,
}: PartProps<T> & { id: string; message: string }) {
  return (
    <div className="incipit-failure" style={{ visibility: combobox.isOpen ? 'hidden' : undefined }}>
      <bdi id={id}>{message}</bdi>
      <RetryButton combobox={combobox} />
    </div>
  );
}
