import { useEffect, useState } from 'react';

const SHOW_AFTER_MS = 250;

/**
 * A bar that a quick answer never shows. A timer holds it back rather than CSS, because starting
 * an animation on every key made Chromium paint the rows a frame later.
 */
export function Progress({ fraction = 1 }: { fraction?: number }) {
  const [shown, show] = useState(false);
  useEffect(() => {
    const timer = setTimeout(show, SHOW_AFTER_MS, true);
    return () => clearTimeout(timer);
  }, []);
  return shown && <span className="incipit-progress" style={{ scale: `${fraction} 1` }} />;
}
