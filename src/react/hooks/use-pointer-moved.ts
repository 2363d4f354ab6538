import { useEffect, useRef, useState, type MouseEvent } from 'react';
import { windowOf } from '../state/own-window.js';

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Tells a real move from the one that Safari makes up when rows slide under a resting pointer. */
export function usePointerMoved() {
  const last = useRef<Point>(undefined);
  const [portalWindow, setPortalWindow] = useState<Window>();

  useEffect(() => {
    // On the window, so that it runs after React's handlers have seen the previous point.
    const view = portalWindow ?? window;
    const remember = ({ clientX, clientY }: Point) => void (last.current = { clientX, clientY });
    view.addEventListener('mousemove', remember);
    return () => view.removeEventListener('mousemove', remember);
  }, [portalWindow]);

  return ({ clientX: x, clientY: y, movementX, movementY, currentTarget }: MouseEvent) => {
    const view = windowOf(currentTarget);
    if (view !== (portalWindow ?? window)) {
      // The first event from another window has no previous point but the one that it tells of.
      last.current = { clientX: x - movementX, clientY: y - movementY };
      setPortalWindow(view);
    }
    const moved = x !== last.current?.clientX || y !== last.current.clientY;
    last.current = { clientX: x, clientY: y };
    // Testing Library puts every event at 0, 0.
    return moved || (x === 0 && y === 0);
  };
}
