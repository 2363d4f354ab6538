import { useEffect, useRef } from 'react';

/**
 * Reports each error once, though it may show several times: for the list, and then for each
 * search. With no `onError`, it is logged if the message on the page omits its cause, as a
 * translation does.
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
