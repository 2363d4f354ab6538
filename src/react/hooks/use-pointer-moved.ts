import { useEffect, useRef } from 'react';

type Point = Pick<MouseEvent, 'clientX' | 'clientY'>;

/** Tells a real move from the one that Safari makes up when rows slide under a resting pointer. */
export function usePointerMoved() {
  const last = useRef<Point>(undefined);

  useEffect(() => {
    // On the window, so that it runs after React's handlers have seen the previous point.
    const remember = ({ clientX, clientY }: Point) => void (last.current = { clientX, clientY });
    window.addEventListener('mousemove', remember);
    return () => window.removeEventListener('mousemove', remember);
  }, []);

  // Testing Library puts every event at 0, 0.
  return ({ clientX: x, clientY: y }: Point) =>
    x !== last.current?.clientX || y !== last.current.clientY || (x === 0 && y === 0);
}
