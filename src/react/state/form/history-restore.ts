// On Back, a browser gives each control what it held, but no hidden input. So the value is also
// kept in a text area that does not show, and is remembered when and where native ones are.
import type { Choice } from '../../types.js';
import { windowOf } from '../own-window.js';
import { isFreeText, isRow, toChoices } from '../value/choices.js';
import type { FormLink } from './form-link.js';

interface Remembered {
  choices: Choice[];
  text: string;
  /** Which field it was. */
  owner: string;
}

/** Browsers tell controls apart by their names, and those of one name by their order. */
export const memoryName = (name: string) => `incipit-memory:${name}`;

/**
 * The page may come back with other fields of the same name than it had. A choice must not go to
 * one of those, so it is restored only to a field with the same form and label, and as many namesakes.
 */
function identify(memory: HTMLTextAreaElement, input: HTMLInputElement | null) {
  const root = memory.getRootNode() as ParentNode;
  const namesakes = [...root.querySelectorAll('textarea')].filter(
    ({ name }) => name === memory.name,
  );
  return JSON.stringify([
    memory.name,
    input?.form?.getAttribute('name'),
    input?.labels?.[0]?.textContent ?? input?.getAttribute('aria-label'),
    namesakes.length,
  ]);
}

/** Returns the function that forgets it. */
export function rememberIn<T>(memory: HTMLTextAreaElement, { box, inputElement }: FormLink<T>) {
  const { values, text } = box.valueAndText.current;
  // An item is kept only if the source cannot give it again.
  const toStored = (one: Choice) =>
    box.activeSource.source?.get && isRow(one) && !isFreeText(one) ? { ...one, item: null } : one;
  try {
    const owner = identify(memory, inputElement);
    memory.value = JSON.stringify({ choices: values.map(toStored), text, owner });
  } catch {
    // The item has a cycle or a BigInt, and so the choice cannot be remembered.
  }
  return () => void (memory.value = '');
}

function read(memory: HTMLTextAreaElement): Remembered | undefined {
  try {
    const remembered = JSON.parse(memory.value);
    return Array.isArray(remembered.choices) ? remembered : undefined;
  } catch {
    // On a page that has changed, it may hold what another text area did.
    return undefined;
  }
}

/**
 * The browser fills it in before hydration, or as the page shows, or later and with events that are
 * no news to the form. Returns the function that stops listening.
 */
export function restoreFrom<T>(memory: HTMLTextAreaElement, link: FormLink<T>) {
  const restore = (event?: Event) => {
    event?.stopPropagation();
    const remembered = link.isDirty || memory.value === '' ? undefined : read(memory);
    if (remembered && remembered.owner === identify(memory, link.inputElement))
      link.box.restore(toChoices(remembered.choices), remembered.text);
  };
  const view = windowOf(memory);
  const listening = new view.AbortController();
  const { signal } = listening;
  for (const type of ['input', 'change']) memory.addEventListener(type, restore, { signal });
  view.addEventListener('pageshow', () => restore(), { signal });
  restore();
  return () => listening.abort();
}
