import { useEffect, useState, useSyncExternalStore, type RefObject } from 'react';
import { windowOf } from '../state/own-window.js';
import { press } from '../state/press.js';

/** Follows the presses in the field's window. */
export function usePressWatch(field: RefObject<Element | null>) {
  useEffect(() => press.watch(field.current ? windowOf(field.current) : window), [field]);
}

/**
 * Keeps a value that affects the layout unchanged during a press, so that nothing moves under the
 * pointer. `key` tells whether the value has changed.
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
