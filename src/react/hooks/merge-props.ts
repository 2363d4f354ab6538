import type { SyntheticEvent } from 'react';

type Handler = (event: SyntheticEvent) => void;

/**
 * Lays the caller's props over ours. Styles are merged. Of two handlers the caller's runs first,
 * and for a key it can stop ours with `preventDefault`.
 */
export function mergeProps<Props extends object>(ours: Props, theirs?: object): Props {
  const merged = { ...ours } as Record<string, unknown>;
  for (const [name, value] of Object.entries(theirs ?? {})) {
    const own = merged[name];
    if (value === undefined) continue;
    if (name === 'style') merged.style = { ...(own as object), ...value };
    else if (own && /^on[A-Z]/.test(name)) merged[name] = chain(value as Handler, own as Handler);
    else merged[name] = value;
  }
  return merged as Props;
}

function chain(theirs: Handler | null, ours: Handler): Handler {
  return (event) => {
    // `useInput` prevented the default to keep Escape from a dialog. Undo that for the caller.
    if ('key' in event && event.key === 'Escape') event.defaultPrevented = false;
    theirs?.(event);
    if (!(event.type === 'keydown' && event.defaultPrevented)) ours(event);
  };
}
