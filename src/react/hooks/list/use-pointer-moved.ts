import { useEffect, useRef, type RefObject } from 'react';
import { windowOf } from '../../state/own-window.js';

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Tells a real move from the one that Safari makes up when rows slide under a resting pointer. */
export function usePointerMoved(field: RefObject<Element | null>) {
  const last = useRef<Point>(undefined);

  useEffect(() => {
    // On the window, so that it runs after React's handlers have seen the previous point.
    const ownerWindow = field.current ? windowOf(field.current) : window;
    const remember = ({ clientX, clientY }: Point) => void (last.current = { clientX, clientY });
    ownerWindow.addEventListener('mousemove', remember);
    return () => ownerWindow.removeEventListener('mousemove', remember);
  }, [field]);

  // Testing Library puts every event at 0, 0.
  return ({ clientX: x, clientY: y }: Point) =>
    x !== last.current?.clientX || y !== last.current.clientY || (x === 0 && y === 0);
}
