import {
  useEffect,
  useInsertionEffect,
  useLayoutEffect,
  useRef,
  useSyncExternalStore,
} from 'react';
import type { Store } from '../state/store.js';

export function useStore<State extends object>(store: Store<State>) {
  return useSyncExternalStore(store.subscribe, store.getState, store.getState);
}

/** React 18 warns of `useLayoutEffect` on the server, where neither kind of effect runs. */
export const useIsomorphicLayoutEffect =
  typeof document === 'undefined' ? useEffect : useLayoutEffect;

/** Tells an unmount from a hiding by `<Activity>`: only the first ends an insertion effect. */
export function useDisposal(owner: {
  activeSource: { leave(): void };
  dispose(mayReturn: boolean): void;
}) {
  const isMounted = useRef(false);
  useInsertionEffect(() => {
    isMounted.current = true;
    return () => {
      isMounted.current = false;
      owner.activeSource.leave();
    };
  }, [owner]);
  useEffect(() => () => owner.dispose(isMounted.current), [owner]);
}
