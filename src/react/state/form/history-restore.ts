// On Back, a browser restores what each control held, but not hidden inputs. So the value is backed
// up in an invisible text area, which the browser restores like any native control.
import type { Choice } from '../../types.js';
import { windowOf } from '../own-window.js';
import { isFreeText, isRow, toChoices } from '../value/choices.js';
import type { FormLink } from './form-link.js';

interface Backup {
  choices: Choice[];
  text: string;
  /** Which field it was. */
  owner: string;
}

/** Browsers tell controls apart by their names, and those of one name by their order. */
export const backupName = (name: string) => `incipit-memory:${name}`;

/**
 * After Back, the page may have other fields with the same name. So a value is restored only if the
 * form, the label and the number of fields with that name are unchanged.
 */
function identify(backup: HTMLTextAreaElement, input: HTMLInputElement | null) {
  const root = backup.getRootNode() as ParentNode;
  const sameName = [...root.querySelectorAll('textarea')].filter(
    ({ name }) => name === backup.name,
  );
  return JSON.stringify([
    backup.name,
    input?.form?.getAttribute('name'),
    input?.labels?.[0]?.textContent ?? input?.getAttribute('aria-label'),
    sameName.length,
  ]);
}

/** Returns the function that clears the backup. */
export function saveBackup<T>(
  backup: HTMLTextAreaElement,
  { controller, inputElement }: FormLink<T>,
) {
  const { values, text } = controller.valueAndText.current;
  // An item is kept only if the source cannot give it again.
  const toStored = (one: Choice) =>
    controller.activeSource.source?.get && isRow(one) && !isFreeText(one)
      ? { ...one, item: null }
      : one;
  try {
    const owner = identify(backup, inputElement);
    backup.value = JSON.stringify({ choices: values.map(toStored), text, owner });
  } catch {
    // The item has a cycle or a BigInt, and so the choice cannot be remembered.
  }
  return () => void (backup.value = '');
}

function read(backup: HTMLTextAreaElement): Backup | undefined {
  try {
    const saved = JSON.parse(backup.value);
    return Array.isArray(saved.choices) ? saved : undefined;
  } catch {
    // On a page that has changed, it may hold what another text area did.
    return undefined;
  }
}

/**
 * The browser fills the backup in before hydration, at `pageshow`, or later with events that the
 * form must not see. Returns the function that stops listening.
 */
export function restoreBackup<T>(backup: HTMLTextAreaElement, link: FormLink<T>) {
  const restore = (event?: Event) => {
    event?.stopPropagation();
    const saved = link.isDirty || backup.value === '' ? undefined : read(backup);
    if (saved && saved.owner === identify(backup, link.inputElement))
      link.controller.restore(toChoices(saved.choices), saved.text);
  };
  const ownerWindow = windowOf(backup);
  const listening = new ownerWindow.AbortController();
  const { signal } = listening;
  for (const type of ['input', 'change']) backup.addEventListener(type, restore, { signal });
  ownerWindow.addEventListener('pageshow', () => restore(), { signal });
  restore();
  return () => listening.abort();
}
