import { useEffect, useRef, useState } from 'react';
import { useCommitEffect } from '../hooks/use-store.js';
import { dispatchFrom, writeInputs } from '../state/form/form-elements.js';
import type { FormLink } from '../state/form/form-link.js';
import { rememberIn, restoreFrom } from '../state/form/page-memory.js';

interface FormInputsProps<T> {
  link: FormLink<T>;
  values: string[];
  name?: string;
  form?: string;
  disabled?: boolean;
  multiple?: boolean;
}

/** What stands for the field in its form. None of it shows. */
export function FormInputs<T>({ link, values, multiple, ...attributes }: FormInputsProps<T>) {
  const { name, form } = attributes;
  const inputs = useRef<HTMLSpanElement>(null);
  const messenger = useRef<HTMLSelectElement>(null);
  const memory = useRef<HTMLTextAreaElement>(null);

  // React writes these once, for the server. After that they must change before `onChange` runs.
  const [firstInputs] = useState(() =>
    (name ? values : []).map((value, i) => (
      <input key={i} type="hidden" value={value} {...attributes} />
    )),
  );

  useCommitEffect(() => {
    const formValues = () => link.box.valueAndText.current.formValues;
    const dispatch = (types: string[], relatedTarget?: EventTarget | null) =>
      messenger.current &&
      dispatchFrom(messenger.current, name, formValues(), types, relatedTarget);
    writeInputs(inputs.current!, name ? values : [], attributes);
    link.attach({
      name,
      write: () =>
        inputs.current && writeInputs(inputs.current, name ? formValues() : [], attributes),
      forget: () => memory.current && (memory.current.value = ''),
      dispatchChange: () => dispatch(['input', 'change']),
      dispatchBlur: (relatedTarget) => name && dispatch(['focusout'], relatedTarget),
    });
  });

  useEffect(() => restoreFrom(memory.current!, link), [link]);
  const content = JSON.stringify(values);
  useEffect(() => {
    const isWanted = name && link.isDirty && messenger.current?.form?.autocomplete !== 'off';
    if (isWanted) return rememberIn(memory.current!, link.box);
  }, [link, name, content]);

  return (
    <span hidden style={{ display: 'none' }}>
      <span ref={inputs}>{firstInputs}</span>
      <select ref={messenger} form={form} multiple={multiple} disabled />
      {/* In no form: Chromium knows a form again by its first names, and chips change those. */}
      <textarea ref={memory} form="" />
    </span>
  );
}
