import { useCallback, useRef, useState } from 'react';

/** The text of a list's search box, and the props that all three have in common. */
export function useSearchBox() {
  const [text, setText] = useState('');
  const input = useRef<HTMLInputElement>(null);
  const focus = () => input.current?.focus({ preventScroll: true });

  // The box takes the focus as it appears, except from someone who is moving through the tabs by key.
  const ref = useCallback((element: HTMLInputElement | null) => {
    input.current = element;
    if (!document.activeElement?.matches('[role=tab]:focus-visible')) focus();
  }, []);

  /** Enters the text as if it were typed, so that the first row is highlighted and Enter takes it. */
  function type(typed: string) {
    const element = input.current!;
    focus();
    element.setRangeText(typed, 0, element.value.length, 'end');
    element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertText' }));
  }

  const props = {
    ref,
    alwaysOpen: true,
    autoHighlight: true,
    freeText: true,
    locale: 'en',
    inputValue: text,
    onInputChange: setText,
  };
  return { text, setText, type, focus, props };
}
