import { useEffect, useMemo, useState } from 'react';
import type { Combobox } from './combobox.js';
import type { Messages } from './messages.js';
import { useStore } from './use-store.js';

/** Sooner than this, a screen reader's echo of the typed key cuts the announcement off. */
const ANNOUNCE_AFTER_MS = 1000;

type Status = 'loading' | 'error' | 'empty' | 'partial' | 'ready';

/** How the search stands, in a word and in a sentence. */
export function useStatus<T>(box: Combobox<T>, messages: Messages, locale: string | undefined) {
  const { answer, pending, error: searchError } = useStore(box.results);
  const { status: list, error: loadError } = useStore(box.feed);
  const numbers = useMemo(() => new Intl.NumberFormat(locale), [locale]);

  const total = answer?.total ?? 0;
  const listLoading = list?.state === 'loading';
  // A shared client that still has a list is working, whatever became of its last load.
  const listError = list?.state === 'error' && list.size === 0 ? list.error : undefined;
  const error = loadError ?? searchError ?? listError;
  const progress = listLoading ? list.progress?.fraction : undefined;

  let status: Status;
  let message: string;
  if (error) {
    status = 'error';
    message = messages.error(error);
  } else if (!answer || (total === 0 && (listLoading || answer.partial))) {
    status = 'loading';
    message = messages.loading(progress?.toLocaleString(locale, { style: 'percent' }));
  } else if (total === 0) {
    status = 'empty';
    message = messages.empty;
  } else {
    status = answer.partial ? 'partial' : 'ready';
    message = messages[answer.partial ? 'partialResults' : 'results'](numbers.format(total), total);
  }

  return { status, message, error, progress, busy: !error && (pending || listLoading) };
}

/** The text for a polite live region: `message` once it has held still, or a newer `notice`. */
export function useAnnouncement(message: string, notice: string | undefined) {
  const [spoken, setSpoken] = useState('');
  useEffect(() => {
    const timer = message ? setTimeout(setSpoken, ANNOUNCE_AFTER_MS, message) : undefined;
    return () => {
      clearTimeout(timer);
      // Emptied between queries, so that the same count twice is spoken twice.
      setSpoken('');
    };
  }, [message]);
  return spoken || (notice ?? '');
}
