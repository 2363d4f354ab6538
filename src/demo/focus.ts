/** Focuses the search box as it appears, except for someone who is moving through the tabs by key. */
export function focusUnlessTabbing(input: HTMLInputElement | null): void {
  if (!document.activeElement?.matches('[role=tab]:focus-visible'))
    input?.focus({ preventScroll: true });
}
