import { IncipitError, show } from '../../core/errors.js';

const MAX_LISTED = 10;

/** The `list` option, on its way through a file to the archive, workbook or JSON that has that list. */
export class ListChoice {
  /** The name, until it has been found. */
  wanted?: string;
  private readonly offered = new Set<string>();

  constructor(wanted?: string) {
    this.wanted = wanted;
  }

  /** The list that is asked for, if it is one of these. A file's folders may be left out. */
  among<List extends { name: string }>(lists: List[]): List | undefined {
    const wanted = this.wanted?.toLowerCase();
    if (wanted === undefined) return undefined;
    for (const { name } of lists) this.offer(name);
    const found =
      lists.find(({ name }) => name.toLowerCase() === wanted) ??
      lists.find(({ name }) => name.toLowerCase().endsWith(`/${wanted}`));
    if (found) this.wanted = undefined;
    return found;
  }

  /** Notes a name for the error's sake. */
  offer(name: string): void {
    if (this.offered.size < MAX_LISTED) this.offered.add(name);
  }

  checkFound(): void {
    if (this.wanted === undefined) return;
    const names = [...this.offered].map(show).join(', ');
    const remedy = names ? `Use one of: ${names}.` : 'The file has only one, so name none.';
    throw new IncipitError('argument', `There is no list ${show(this.wanted)}. ${remedy}`);
  }
}

/** The message of a `left-out` warning. */
export function leftOut(kind: string, read: string, others: string[]): string {
  return `Only the ${kind} ${show(read)} was read, and not ${listNames(others)}. Set "list" to read another.`;
}

export function listNames(names: string[], most = 3): string {
  return names.slice(0, most).map(show).join(', ') + (names.length > most ? ' and more' : '');
}
