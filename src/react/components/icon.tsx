export const CROSS = 'm4.5 4.5 7 7m0-7-7 7';
export const CHEVRON = 'm4 6 4 4 4-4';

export function Icon({ path }: { path: string }) {
  return (
    <svg viewBox="0 0 16 16" width="16" height="16" aria-hidden="true">
      <path d={path} />
    </svg>
  );
}
