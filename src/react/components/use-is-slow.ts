import { useEffect, useState } from 'react';

const SLOW_AFTER_MS = 250;

/**
 * Whether a wait is long enough to show an indicator. The delay is a timer and not CSS, because
 * starting an animation on every key made Chromium paint the rows a frame later.
 */
export function useIsSlow(isWaiting: boolean) {
  const [isSlow, setSlow] = useState(false);
  if (isSlow && !isWaiting) setSlow(false);
  useEffect(() => {
    if (!isWaiting) return;
    const timer = setTimeout(setSlow, SLOW_AFTER_MS, true);
    return () => clearTimeout(timer);
  }, [isWaiting]);
  return isSlow && isWaiting;
}
