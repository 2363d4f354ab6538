export interface Entry {
  label: string;
  /** As the person sees them. */
  choices: string[];
  /** As a server would get them. */
  data: string;
}

/** What each of the form's fields shows, and what it submits. */
export function entriesOf(form: HTMLFormElement): Entry[] {
  const submitted = [...new FormData(form)] as [string, string][];
  return [...form.querySelectorAll('.incipit')].flatMap((field) => {
    const input = field.querySelector<HTMLInputElement>('[role=combobox]')!;
    const own = submitted.filter(([name, id]) => id && field.querySelector(`[name="${name}"]`));
    if (own.length === 0) return [];
    const chips = [...field.querySelectorAll<HTMLElement>('.incipit-chip')];
    return {
      label: input.labels![0].textContent,
      choices: chips.length > 0 ? chips.map((chip) => chip.innerText.trim()) : [input.value],
      data: own.map((pair) => pair.join('=')).join(' '),
    };
  });
}

export function Submitted({ entries }: { entries?: Entry[] }) {
  return (
    <div className="submitted" role="status" aria-label="Submitted">
      {entries?.map(({ label, choices, data }) => (
        <span key={label}>
          {label}: <strong>{choices.join('; ')}</strong> <code>{data}</code>{' '}
        </span>
      )) ?? 'Each field submits its id. Here nothing is sent.'}
    </div>
  );
}
