export const CROSS = 'm4.5 4.5 7 7m0-7-7 7';
/** To be filled: the cross is a hole in the disc. */
export const CROSS_IN_DISC =
  'M8 0a8 8 0 1 0 0 16A8 8 0 0 0 8 0M5.5 4.4 8 6.9l2.5-2.5 1.1 1.1L9.1 8l2.5 2.5-1.1 1.1L8 9.1l-2.5 2.5-1.1-1.1L6.9 8 4.4 5.5z';
export const ARROW = 'M14 8H2m5-5L2 8l5 5';
export const CHEVRON = 'm4 6 4 4 4-4';

export function Icon({ path }: { path: string }) {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
