import { startTransition, useEffect, useState, type RefObject } from 'react';
import type { ComboboxController } from '../state/combobox-controller.js';
import { FormLink } from '../state/form/form-link.js';
import type { Choice } from '../types.js';
import { useCommitEffect } from './use-store.js';

/** Tells the link when the caller has rendered a change, and hands it the form's submits. */
export function useFormLink<T>(
  box: ComboboxController<T>,
  ref: RefObject<HTMLInputElement | null>,
) {
  const [rendered, setRendered] = useState(0);
  const [answered, setAnswered] = useState<readonly Choice[]>();
  const [link] = useState(() => new FormLink(box));

  useCommitEffect(
    () =>
      link.connect(ref, (change) => {
        setRendered(change);
        // React commits the transitions of one event together. So this one comes with any that the
        // caller starts in `onChange`, and a value that has not changed by then was turned down.
        const proposal = box.valueAndText.state.proposals.at(-1);
        if (proposal) startTransition(() => setAnswered(proposal));
      }),
    [box, link, ref],
  );
  useCommitEffect(() => {
    box.valueAndText.withdraw(answered);
    link.update(rendered);
  });

  useEffect(() => {
    const input = ref.current;
    const onSubmit = (event: Event) => {
      const form = ref.current?.form;
      if (form && event.target === form) link.onSubmit(event as SubmitEvent, form);
    };
    // A tap on a button may leave the focus where it is, and `required` is checked before `submit`.
    const onClick = ({ target }: Event) => {
      const button = (target as Element).closest?.<HTMLButtonElement>('button, input');
      const submits = button?.type === 'submit' && button.form && button.form === ref.current?.form;
      if (submits) box.prepareSubmit('enter');
    };
    // On the window, to come before React's own listeners. A submit does not leave a shadow root.
    const root = input?.getRootNode();
    const top = root === input?.ownerDocument ? input?.ownerDocument.defaultView : root;
    top?.addEventListener('submit', onSubmit, true);
    top?.addEventListener('click', onClick, true);
    return () => {
      top?.removeEventListener('submit', onSubmit, true);
      top?.removeEventListener('click', onClick, true);
      link.flushBlur();
    };
  }, [box, link, ref]);

  return link;
}
