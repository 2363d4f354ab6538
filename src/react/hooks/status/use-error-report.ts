import { useEffect, useRef } from 'react';

/**
 * Tells the developer of each failure once, though it may show more than once: as the list's, and
 * then as that of each search in it. With no `onError`, the console gets it if the sentence on the
 * page leaves its cause out, as a translation does.
 */
export function useErrorReport(
  error: Error | undefined,
  sentence: string | undefined,
  onError: ((error: Error) => void) | undefined,
) {
  const reported = useRef<Error>(undefined);
  useEffect(() => {
    if (!error || error === reported.current) return;
    reported.current = error;
    if (onError) onError(error);
    else if (!sentence?.includes(error.message)) console.error(error);
  });
}
