import { useEffect, useRef, useState, type ChangeEvent } from 'react';
import { createPortal } from 'react-dom';
import { useErrorReport } from '../hooks/status/use-error-report.js';
import { withDefaults } from '../with-defaults.js';
import { Preview, Settings } from './corrections.js';
import { Findings } from './findings.js';
import { english, type DropZoneMessages } from './messages.js';
import { useFileLoad, type Attempt, type FileLoadOptions } from './use-file-load.js';
import { useDropAndPaste } from './use-drop-and-paste.js';

const LONG_LOAD_MS = 300;

/** The props of `<DropZone>`. */
export interface DropZoneProps extends FileLoadOptions {
  /**
   * Takes drops and pasted text anywhere on the page, even while the zone itself is hidden. It covers
   * the page during a drag, and ignores a paste while the focus is in a form or in another field.
   */
  global?: boolean;
  /**
   * Your own words, or a translation from `incipit/locales`.
   * @example messages={de}
   * @example messages={{ ...de.dropZone, title: 'Mitgliederliste hier ablegen' }}
   */
  messages?:
    | Partial<DropZoneMessages>
    | {
        /** A whole translation has the words of the drop zone under this key. */
        dropZone: Partial<DropZoneMessages>;
      };
  /**
   * Formats numbers.
   * @default that of `messages`, or else the browser's
   */
  locale?: string;
  /** Gets the error of each file that could not be read, with its cause in English. */
  onError?: (error: Error) => void;
  /** Added to the class of the outer element. */
  className?: string;
}

/** Loads a person's own list into a client, shows how it was read, and lets them correct that. */
export function DropZone({
  global = false,
  messages: given = {},
  onError,
  className,
  ...props
}: DropZoneProps) {
  const messages = withDefaults(english, 'dropZone' in given ? given.dropZone : given);
  const { locale = messages.locale } = props;
  const zone = useRef<HTMLDivElement>(null);
  const alert = useRef<HTMLParagraphElement>(null);
  const progress = useRef<HTMLDivElement>(null);
  const picker = useRef<HTMLInputElement>(null);
  const chooseButton = useRef<HTMLButtonElement>(null);
  const { loading, loaded, failure, load, cancel, refuseFolder } = useFileLoad(props);
  const isDragging = useDropAndPaste(zone, global, {
    files: load,
    text: (text) => load([new File([text], messages.pasted)]),
    folder: refuseFolder,
  });

  const errorMessage =
    failure === 'folder'
      ? messages.folder
      : failure && messages.error(failure.error, nameOf(failure));
  useErrorReport(failure === 'folder' ? undefined : failure?.error, errorMessage, onError);

  // In an iframe or another window, the page to cover is not the global document.
  const [ownBody, setOwnBody] = useState<HTMLElement>();
  useEffect(() => setOwnBody(zone.current!.ownerDocument.body), []);

  // A drop can land far from the zone, where its refusal would go unseen. jsdom cannot scroll.
  useEffect(() => {
    if (failure) alert.current!.scrollIntoView?.({ block: 'nearest' });
  }, [failure]);

  // Its progress would go unseen too. A short load ends before the page would scroll.
  const newFiles =
    loading?.isRestore || loading?.files === loaded?.files ? undefined : loading?.files;
  useEffect(() => {
    if (!newFiles) return;
    const reveal = () => progress.current!.scrollIntoView?.({ block: 'nearest' });
    const timer = setTimeout(reveal, LONG_LOAD_MS);
    return () => clearTimeout(timer);
  }, [newFiles]);

  function onPick({ target }: ChangeEvent<HTMLInputElement>) {
    if (target.files?.length) void load([...target.files]);
    // Otherwise the same file, mended, could not be chosen again.
    target.value = '';
  }

  function onCancel() {
    cancel();
    chooseButton.current!.focus();
  }

  const report = loaded?.result.report;
  const corrections = report && {
    report,
    messages,
    locale,
    options: loading?.files === loaded.files ? loading.options : loaded.options,
    onChange: (options: Attempt['options']) => load(loaded.files, options),
  };
  const size = loaded?.result.size ?? 0;

  return (
    <div
      ref={zone}
      className={['incipit incipit-drop', className].filter(Boolean).join(' ')}
      data-dragging={isDragging || undefined}
    >
      <div className="incipit-drop-target">
        <DropIcon />
        <div className="incipit-drop-words">
          <strong>{messages.title}</strong>
          <span>{`${messages.formats} ${messages.privacy}`}</span>
        </div>
        <div className="incipit-drop-actions">
          <button ref={chooseButton} type="button" onClick={() => picker.current!.click()}>
            {messages.choose}
          </button>
          <input ref={picker} type="file" multiple hidden onChange={onPick} />
          {/* A phone can paste only into a field. This one stays empty, and opens no keyboard. */}
          <input
            aria-label={messages.paste}
            placeholder={messages.paste}
            inputMode="none"
            autoComplete="off"
            value=""
            onChange={() => {}}
          />
        </div>
      </div>

      <p ref={alert} role="alert" className="incipit-drop-error">
        {errorMessage}
      </p>

      <div ref={progress} className="incipit-drop-status">
        <p role="status">
          {loading
            ? messages.loading(nameOf(loading))
            : loaded && messages.loaded(size.toLocaleString(locale), size, nameOf(loaded))}
        </p>
        {loading && (
          <>
            <progress aria-label={messages.loading(nameOf(loading))} value={loading.fraction} />
            <button type="button" onClick={onCancel}>
              {messages.cancel}
            </button>
          </>
        )}
        {!loading && loaded && <span>{messages.format(report?.format ?? 'saved')}</span>}
      </div>

      {corrections && (
        <div className="incipit-drop-report">
          <Findings report={report} messages={messages} locale={locale} />
          <Settings {...corrections} />
          <Preview {...corrections} />
        </div>
      )}

      {global &&
        isDragging &&
        ownBody &&
        createPortal(
          <div className="incipit incipit-drop-overlay" aria-hidden>
            <DropIcon />
            <strong>{messages.overlay}</strong>
            <span>{messages.privacy}</span>
          </div>,
          ownBody,
        )}
    </div>
  );
}

function nameOf({ files }: Attempt): string {
  const names = files.map((file) => file.name);
  return (names.length > 3 ? [...names.slice(0, 3), '…'] : names).join(', ');
}

function DropIcon() {
  return (
    <svg className="incipit-drop-icon" viewBox="0 0 24 24" aria-hidden>
      <path d="M12 4v11m-4.5-4.5L12 15l4.5-4.5M4 15v3a2 2 0 0 0 2 2h12a2 2 0 0 0 2-2v-3" />
    </svg>
  );
}
