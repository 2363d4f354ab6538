import { useEffect, useState } from 'react';

/** Whether the focus is in the element. It is tracked only if `isWanted`. */
export function useFocusWithin(getElement: () => HTMLElement | null, isWanted: boolean) {
  const [isWithin, setWithin] = useState(false);
  useEffect(() => {
    const element = getElement();
    if (!element || !isWanted) return;
    // When the window loses the focus, the element keeps it.
    const read = (event?: FocusEvent) => {
      const { activeElement } = element.getRootNode() as Document;
      const next = event?.type === 'focusout' ? (event.relatedTarget as Node | null) : null;
      setWithin(element.contains(next ?? activeElement));
    };
    read();
    const types = ['focusin', 'focusout'] as const;
    for (const type of types) element.addEventListener(type, read);
    return () => types.forEach((type) => element.removeEventListener(type, read));
  }, [getElement, isWanted]);
  return isWithin;
}
