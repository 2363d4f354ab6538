import { useEffect, useRef } from 'react';

type Point = Pick<MouseEvent, 'screenX' | 'screenY' | 'movementX' | 'movementY'>;

/** Tells a real move from the one that Safari makes up when rows slide under a resting pointer. */
export function usePointerMoved() {
  const last = useRef<Point>(undefined);

  useEffect(() => {
    // On the window, so that it runs after React's handlers have seen the previous point.
    const remember = (event: MouseEvent) => void (last.current = event);
    window.addEventListener('mousemove', remember);
    return () => window.removeEventListener('mousemove', remember);
  }, []);

  return (event: Point) =>
    event.movementX !== 0 ||
    event.movementY !== 0 ||
    event.screenX !== last.current?.screenX ||
    event.screenY !== last.current.screenY;
}
