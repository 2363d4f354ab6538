import type { Source } from '../../../client/types.js';
import type { Filter, Hit } from '../../../core/types.js';
import { ignore } from '../../../tasks/promises.js';
import { PAGE_SIZE } from '../search/answer-pages.js';
import type { ValueAndText } from '../value-and-text.js';
import { linesOf } from './pasted-text.js';

/** Makes chips of the pasted names that are found, and leaves the others as the text. */
export class Paste<T> {
  /** The text in the input while its names are being looked up. */
  shown?: string;
  private lookup?: AbortController;

  constructor(
    private readonly valueAndText: ValueAndText<T>,
    private readonly pick: (hits: Hit<T>[], name: string) => Hit<T> | undefined,
  ) {}

  async run(text: string, source: Source<T> | undefined, filter: Filter | undefined) {
    const { valueAndText, pick } = this;
    const shown = linesOf(text).join(', ');
    valueAndText.type(shown);
    this.cancel();
    if (!source) return;
    this.shown = shown;
    const { signal } = (this.lookup = new AbortController());
    const query = { filter, limit: PAGE_SIZE };
    const pasted = await import('./find-pasted.js')
      .then(({ findPasted }) => findPasted(text, source, query, signal, pick))
      // After a failure the text stays, as if it had been typed.
      .catch(ignore);
    if (signal.aborted) return;
    this.shown = undefined;
    if (!pasted) return;
    if (valueAndText.current.text === shown) valueAndText.type(pasted.rest.join(', '));
    valueAndText.add(pasted.found);
  }

  cancel() {
    this.lookup?.abort();
    this.shown = undefined;
  }
}
