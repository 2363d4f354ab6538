import { useEffect, useRef, useState, type RefObject } from 'react';
import * as ReactDOM from 'react-dom';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';

type InputRef = RefObject<HTMLInputElement | null>;

/** Read dynamically, because React 18 lacks it and bundlers refuse a missing import. */
const useFormStatus = (): { pending: boolean } | undefined =>
  Reflect.get(ReactDOM, 'useFormStatus')?.();

/** Follows a reset of the input's form, and the one that React 19 makes after every action. */
export function useFormReset<T>(controller: ComboboxController<T>, ref: InputRef) {
  const pending = useFormStatus()?.pending;
  const wasPending = useRef(pending);
  useIsomorphicLayoutEffect(() => void (wasPending.current = pending));

  useEffect(() => {
    let click: Event | undefined;
    const onClick = (event: Event) => {
      if ((event.target as Element).closest?.('[type=reset]')) click = event;
      setTimeout(() => (click = undefined));
    };
    const onReset = ({ target, defaultPrevented }: Event) => {
      const form = ref.current?.form;
      if (target !== form || defaultPrevented) return;
      // React gives a form with an action function a `javascript:` URL. That also works for a field
      // outside the form's tree, where `useFormStatus` does not.
      const hasAction =
        wasPending.current || form?.getAttribute('action')?.startsWith('javascript:');
      if (click || !hasAction) return controller.reset();
      // As in a native input, a controlled value stays, and a default is the one being committed.
      queueMicrotask(() => controller.options.value === undefined && controller.reset());
    };
    const root = ref.current?.getRootNode();
    root?.addEventListener('click', onClick, true);
    root?.addEventListener('reset', onReset);
    return () => {
      root?.removeEventListener('click', onClick, true);
      root?.removeEventListener('reset', onReset);
    };
  }, [controller, ref]);
}

/** Whether a `<fieldset>` round the input disables it. */
export function useDisabledFieldset(ref: InputRef) {
  const [isDisabled, setDisabled] = useState(false);
  useIsomorphicLayoutEffect(() => {
    const fieldsets: HTMLFieldSetElement[] = [];
    for (
      let inner: Element | null | undefined = ref.current;
      (inner = inner?.parentElement?.closest('fieldset'));
    ) {
      fieldsets.push(inner as HTMLFieldSetElement);
    }
    if (fieldsets.length === 0) return;
    const disables = (fieldset: HTMLFieldSetElement) =>
      fieldset.disabled && !fieldset.querySelector(':scope > legend')?.contains(ref.current);
    const update = () => setDisabled(fieldsets.some(disables));
    const observer = new MutationObserver(update);
    for (const fieldset of fieldsets) observer.observe(fieldset, { attributeFilter: ['disabled'] });
    update();
    return () => observer.disconnect();
  }, [ref]);
  return isDisabled;
}
