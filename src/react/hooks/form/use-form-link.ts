import { startTransition, useEffect, useState, type RefObject } from 'react';
import type { ComboboxController } from '../../state/combobox-controller.js';
import { FormLink } from '../../state/form/form-link.js';
import type { Choice } from '../../types.js';
import { useIsomorphicLayoutEffect } from '../use-store.js';

/** Tells the link when the caller has rendered a change, and hands it the form's submits. */
export function useFormLink<T>(
  controller: ComboboxController<T>,
  ref: RefObject<HTMLInputElement | null>,
) {
  const [rendered, setRendered] = useState(0);
  const [answered, setAnswered] = useState<readonly Choice[]>();
  const [link] = useState(() => new FormLink(controller));

  useIsomorphicLayoutEffect(
    () =>
      link.connect(ref, (change) => {
        setRendered(change);
        // React commits the transitions of one event together. So this one comes with any that the
        // caller starts in `onChange`, and a value that has not changed by then was turned down.
        const optimistic = controller.valueAndText.state.optimisticValues.at(-1);
        if (optimistic) startTransition(() => setAnswered(optimistic));
      }),
    [controller, link, ref],
  );
  useIsomorphicLayoutEffect(() => {
    controller.valueAndText.dropOptimisticUpTo(answered);
    link.update(rendered);
  });

  useEffect(() => {
    const input = ref.current;
    const onSubmit = (event: Event) => {
      const form = ref.current?.form;
      if (form && event.target === form) link.onSubmit(event as SubmitEvent, form);
    };
    const ownerWindow = input?.ownerDocument.defaultView;
    const onClick = (click: Event) => {
      const button = (click.target as Element).closest?.<HTMLInputElement>('button, input');
      const submits = button?.type === 'submit' || button?.type === 'image';
      if (!submits || !button.form || button.form !== ref.current?.form) return;
      link.beforeSubmitClick(button);
      // Added now, so that it runs after the press has ended. A decision may be waiting for that.
      const after = (event: Event) => event === click && link.afterSubmitClick(click, button);
      ownerWindow?.addEventListener('click', after, { once: true });
    };
    // On the window, to come before React's own listeners. A submit does not leave a shadow root.
    const root = input?.getRootNode();
    const top = root === input?.ownerDocument ? ownerWindow : root;
    top?.addEventListener('submit', onSubmit, true);
    top?.addEventListener('click', onClick, true);
    return () => {
      top?.removeEventListener('submit', onSubmit, true);
      top?.removeEventListener('click', onClick, true);
      link.flushBlur();
    };
  }, [link, ref]);

  return link;
}
