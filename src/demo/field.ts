/** Focuses the search box as it appears, except for someone who is moving through the tabs by key. */
function focusUnlessTabbing(input: HTMLInputElement | null): void {
  if (!document.activeElement?.matches('[role=tab]:focus-visible'))
    input?.focus({ preventScroll: true });
}

/** What the search boxes of all three lists have in common. */
export const FIELD = { ref: focusUnlessTabbing, alwaysOpen: true, freeText: true, locale: 'en' };
