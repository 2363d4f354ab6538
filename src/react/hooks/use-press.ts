import { useEffect, useState, useSyncExternalStore, type RefObject } from 'react';
import { windowOf } from '../state/own-window.js';
import { press } from '../state/press.js';

/** Follows the presses in the field's window. */
export function usePressWatch(field: RefObject<Element | null>) {
  useEffect(() => press.watch(field.current ? windowOf(field.current) : window), [field]);
}

/**
 * For what takes room on the page, and may change at any time: during a press, it stays as it was.
 * `key` tells whether it has changed.
 */
export function useFrozenDuringPress<Value>(value: Value, key: string) {
  const [shown, setShown] = useState({ value, key });
  const isNew = key !== shown.key;
  const isHeld = useSyncExternalStore(
    press.subscribe,
    () => isNew && press.state.phase === 'down',
    () => false,
  );
  if (isNew && !isHeld) setShown({ value, key });
  return isHeld ? shown.value : value;
}
