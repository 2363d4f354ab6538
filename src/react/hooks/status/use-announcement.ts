import { useEffect, useState, type Dispatch, type SetStateAction } from 'react';

/** Sooner than this, a screen reader's echo of the typed key cuts the announcement off. */
const AFTER_TYPING_MS = 1000;
const AFTER_FOCUS_MS = 400;
const SOON_MS = 100;

interface Topics {
  /** The count, or how the search stands. */
  status?: string;
  /** The chip that came or went. */
  change?: string;
  /** The row that is no longer a recent one. */
  forgotten?: string;
  /** What was entered, and gave no value. */
  notChosen?: string;
  /** The row that the arrow keys are on. */
  row?: string;
}

function useTopic(text: string | undefined, delay: number, say: Dispatch<SetStateAction<string>>) {
  useEffect(() => {
    if (!text) return;
    const timer = setTimeout(say, delay, text);
    return () => {
      clearTimeout(timer);
      // Cleared, so that the same count for two queries is spoken twice.
      say((spoken) => (spoken === text ? '' : spoken));
    };
  }, [text, delay, say]);
}

/** The text for a polite live region. Each topic is debounced, and the latest one wins. */
export function useAnnouncement({ status, change, forgotten, notChosen, row }: Topics) {
  const [spoken, say] = useState('');
  useTopic(status, AFTER_TYPING_MS, say);
  useTopic(change, SOON_MS, say);
  useTopic(forgotten, SOON_MS, say);
  // Spoken after the chip's announcement, and after that of the newly focused control.
  useTopic(notChosen, AFTER_FOCUS_MS, say);
  // VoiceOver misses changes of aria-activedescendant. Other readers would speak the row twice.
  useTopic(row && /Mac|iPhone|iPad/.test(navigator.userAgent) ? row : undefined, SOON_MS, say);
  return spoken;
}
