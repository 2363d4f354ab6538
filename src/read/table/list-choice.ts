import { IncipitError, show } from '../../core/errors.js';
import { REMEDY } from '../remedies.js';
import type { Report } from '../types.js';

const MAX_OFFERED = 200;
const MAX_LISTED = 10;

/** The `list` option, on its way through a file to the archive, workbook or JSON that has that list. */
export class ListChoice {
  /** The name, until it has been found. */
  wanted?: string;
  /** Set once a zip's file is named. The option has only one name, so none is left for its lists. */
  isClosed = false;
  private read?: string;
  /** For the error's sake. */
  private readonly seen = new Set<string>();
  private readonly offered = new Set<string>();

  constructor(wanted?: string) {
    this.wanted = wanted;
  }

  /** The list that is asked for, if it is one of these. A file's folders may be left out. */
  among<List extends { name: string }>(lists: List[]): List | undefined {
    const wanted = this.wanted?.toLowerCase();
    if (wanted === undefined) return undefined;
    for (const { name } of lists) if (this.seen.size < MAX_LISTED) this.seen.add(name);
    const found =
      lists.find(({ name }) => name.toLowerCase() === wanted) ??
      lists.find(({ name }) => name.toLowerCase().endsWith(`/${wanted}`));
    if (found) this.wanted = undefined;
    return found;
  }

  /** Notes lists that a person could choose. `''` stands for what is read if none is named. */
  offer(names: string[]): void {
    if (this.isClosed) return;
    for (const name of names) if (this.offered.size < MAX_OFFERED) this.offered.add(name);
  }

  /** Notes which of some lists is read. The only sheet or file is no choice. */
  choose(read: string, names: string[]): void {
    if (this.isClosed || names.length < 2) return;
    this.offer(names);
    this.read = read;
  }

  describe(): Pick<Report, 'list' | 'lists'> {
    const { read: list = '', offered } = this;
    const lists = offered.has(list) ? [...offered] : [list, ...offered];
    return lists.length > 1 ? { list, lists } : {};
  }

  checkFound(): void {
    if (this.wanted === undefined) return;
    const names = [...this.seen].map(show).join(', ');
    const remedy = names ? `Use one of: ${names}.` : 'The file has only one, so name none.';
    throw new IncipitError('argument', `There is no list ${show(this.wanted)}. ${remedy}`);
  }
}

/** The message of a `left-out` warning. */
export function leftOut(kind: string, read: string, others: string[]): string {
  return `Only the ${kind} ${show(read)} was read, and not ${listNames(others)}. ${REMEDY.list} to read another.`;
}

export function listNames(names: string[], most = 3): string {
  return names.slice(0, most).map(show).join(', ') + (names.length > most ? ' and more' : '');
}
