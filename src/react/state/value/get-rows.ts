// Look-ups by id. Fields that ask one source at the same moment share a request.
import type { AnySource } from '../../../client/types.js';
import type { Hit, Id } from '../../../core/types.js';
import { ResultBatcher } from '../../../tasks/result-batcher.js';
import { abortable } from '../../../tasks/promises.js';

/** A batch takes no more fields beyond this, since its ids may have to fit a URL. */
const MAX_IDS = 100;

type Rows = (Hit | undefined)[];

const unsent: Batch[] = [];
const answers = /* @__PURE__ */ new ResultBatcher();

class Batch {
  readonly ids = new Set<Id>();
  private readonly signals: AbortSignal[] = [];
  private readonly run = new AbortController();
  private settle!: (rows: Promise<Map<string, Hit>>) => void;
  private readonly rows = new Promise<Map<string, Hit>>((resolve) => (this.settle = resolve));

  constructor(readonly source: AnySource) {}

  send() {
    this.settle(this.get([...this.ids], this.run.signal));
  }

  async join(ids: Id[], signal: AbortSignal): Promise<Rows> {
    const { signals, run } = this;
    for (const id of ids) this.ids.add(id);
    signals.push(signal);
    signal.addEventListener('abort', () => signals.every((one) => one.aborted) && run.abort());
    const rows = await this.rows.catch((error) => {
      if (signal.aborted || ids.length >= this.ids.size) throw error;
      // One field's id must not fail the others.
      return this.get(ids, signal);
    });
    return ids.map((id) => rows.get(String(id)));
  }

  /** Matches rows to ids by their own id first, since a source may return them in any order. */
  private async get(ids: Id[], signal: AbortSignal) {
    signal.throwIfAborted();
    const rows = (await this.source.get?.(ids, { signal })) ?? [];
    const texts = ids.map(String);
    const found = new Map<string, Hit>();
    rows.forEach((row, i) => {
      if (!row) return;
      if (texts.includes(String(row.id))) found.set(String(row.id), row);
      else if (rows.length === ids.length) found.set(texts[i], row);
    });
    return found;
  }
}

/** Runs once all the fields of a commit have asked. */
export function sendLookUps() {
  for (const batch of unsent.splice(0)) batch.send();
}

export function getRows(source: AnySource, ids: Id[], signal: AbortSignal): Promise<Rows> {
  let batch = unsent.find((one) => one.source === source && one.ids.size + ids.length <= MAX_IDS);
  if (!batch) unsent.push((batch = new Batch(source)));
  // In case no commit follows, as after Retry.
  void Promise.resolve().then(sendLookUps);
  return answers.add(abortable(batch.join(ids, signal), signal));
}
