import { useEffect, useLayoutEffect, useSyncExternalStore } from 'react';
import type { Store } from '../state/store.js';

export function useStore<State extends object>(store: Store<State>) {
  return useSyncExternalStore(store.subscribe, store.getState, store.getState);
}

/** React 18 warns of `useLayoutEffect` on the server, where neither kind of effect runs. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect;
