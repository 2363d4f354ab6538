import { memo, useEffect, useInsertionEffect, useRef } from 'react';
import { useIsomorphicLayoutEffect } from '../hooks/use-store.js';
import { FormElements, type FormAttributes } from '../state/form/form-elements.js';
import type { FormLink } from '../state/form/form-link.js';
import { backupName, saveBackup, restoreBackup } from '../state/form/history-restore.js';

interface FormInputsProps<T> extends FormAttributes {
  link: FormLink<T>;
  values: string[];
  multiple?: boolean;
}

interface InitialInputsProps {
  link: Pick<FormLink<unknown>, 'controls'>;
  values: string[];
  attributes: FormAttributes;
}

/**
 * React writes the inputs until the field has mounted: on the server, and in an `<Activity>` that
 * has not shown yet. After that they must change before `onChange` runs, so the link writes them.
 */
const InitialInputs = /* @__PURE__ */ memo(
  ({ values, attributes }: InitialInputsProps) =>
    values.map((value, i) => <input key={i} type="hidden" value={value} {...attributes} />),
  (_, { link }) => link.controls !== undefined,
);

/** What stands for the field in its form. None of it shows. */
export function FormInputs<T>({ link, values, multiple, ...attributes }: FormInputsProps<T>) {
  const { name } = attributes;
  const inputs = useRef<HTMLSpanElement>(null);
  const select = useRef<HTMLSelectElement>(null);
  const backup = useRef<HTMLTextAreaElement>(null);
  const elements = useRef<FormElements>(undefined);

  // No other kind of effect runs while `<Activity>` hides the field, which is still submitted.
  useInsertionEffect(() => elements.current?.write(values, attributes));

  useIsomorphicLayoutEffect(() => {
    const own = (elements.current ??= new FormElements(
      inputs.current!,
      select.current!,
      () => link.inputElement,
    ));
    own.write(values, attributes);
    link.attach({
      name,
      write: () => own.write(link.controller.valueAndText.current.formValues, attributes),
      forgetBackup: () => backup.current && (backup.current.value = ''),
      dispatchChange: () => own.dispatch(['input', 'change']),
      dispatchBlur: (relatedTarget) => name && own.dispatch(['focusout'], relatedTarget),
    });
  });

  useEffect(() => (name ? restoreBackup(backup.current!, link) : undefined), [link, name]);
  const content = JSON.stringify(values);
  useEffect(() => {
    const isWanted = name && link.isDirty && link.inputElement?.form?.autocomplete !== 'off';
    if (isWanted) return saveBackup(backup.current!, link);
  }, [link, name, content]);

  return (
    <span hidden style={{ display: 'none' }}>
      <span ref={inputs}>
        <InitialInputs {...{ link, attributes }} values={name ? values : []} />
      </span>
      {/* Browsers restore unnamed controls by their order, so it must not count among the page's. */}
      <select ref={select} form="" multiple={multiple} autoComplete="off" />
      {/* In no form: Chromium knows a form again by its first names, and chips change those. */}
      {name && <textarea ref={backup} name={backupName(name)} form="" />}
    </span>
  );
}
