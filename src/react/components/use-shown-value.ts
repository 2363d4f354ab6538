import { useEffect, useRef, useState } from 'react';
import { observeSizes, windowOf } from '../state/own-window.js';
import { shownDetail } from '../state/value/read-value.js';
import type { AutocompleteOptions, Choice } from '../types.js';
import { isCutOff, joinTexts, type PartProps } from './parts.js';

/** What decides where an input's text ends. A page may set any of it on the input alone. */
const TEXT_STYLES = [
  'direction',
  'fontFamily',
  'fontSize',
  'fontWeight',
  'letterSpacing',
  'paddingInlineStart',
  'textTransform',
] as const;

/**
 * How the value is shown. An input holds only plain text, so the detail of a single value is in an
 * overlay, after an unseen copy of that text. The whole input can thus still be clicked and selected.
 */
export function useShownValue<T>(
  { selected, inputValue, inputRef }: PartProps<T>['combobox'],
  options: AutocompleteOptions<T>,
) {
  const detailOf = (choice: Choice) => shownDetail(choice, options);

  const single = !options.multiple && selected[0]?.label === inputValue ? selected[0] : undefined;
  const detail = single && detailOf(single);
  const text = joinTexts(single?.label, detail);

  const overlayRef = useRef<HTMLSpanElement>(null);
  const [cutText, setCutText] = useState<string>();
  useEffect(() => {
    const [input, overlay] = [inputRef.current, overlayRef.current];
    if (!input || !text) return;
    const texts = [input, ...(overlay?.children ?? [])];
    // An observer also reports once at its start, and so spares a layout as the field mounts.
    return observeSizes(texts, () => {
      const style = windowOf(input).getComputedStyle(input);
      if (overlay) for (const name of TEXT_STYLES) overlay.style[name] = style[name];
      setCutText(texts.some(isCutOff) ? text : undefined);
    });
  }, [inputRef, text]);

  return {
    detailOf,
    /** The detail of a single value, while the input holds its label. */
    detail,
    overlayRef,
    /** The whole of that label and detail, if the field is too narrow for them. */
    cutText: cutText === text ? cutText : undefined,
  };
}

export type ShownValue = ReturnType<typeof useShownValue>;
