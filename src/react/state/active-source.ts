import { createClient } from '../../client/client.js';
import type { Client, ClientStatus, LoadInput, LoadOptions, Source } from '../../client/types.js';
import { sameContent } from './same-content.js';
import { Store } from './store.js';
import type { ListOptions } from '../types.js';

interface ActiveSourceState {
  /** Missing for a source that is not a client. */
  status?: ClientStatus;
  /** Why `items` or `src` did not load. */
  error?: Error;
}

interface Load<T> {
  input: LoadInput<T>;
  /** The options as JSON, so that a new schema object with the same content is no change. */
  key: string;
  options: LoadOptions;
  /** Noted at the time, because an array may be pushed to and then copied. */
  length?: number;
  /** The array before this one lasted a single render, as one written inline beside the hook does. */
  isInline: boolean;
}

function isClient<T>(source: Source<T> | undefined): source is Client<T> {
  return !!source && 'subscribe' in source && 'getStatus' in source;
}

/** Where answers come from: the caller's source, or a client of our own for `items` and `src`. */
export class ActiveSource<T> extends Store<ActiveSourceState> {
  source?: Source<T>;
  private ownClient?: Client<T>;
  private loaded?: Load<T>;
  private wanted?: Load<T>;
  private comparing = false;
  private wasKept = false;
  private unsubscribe?: () => void;

  constructor() {
    super({});
  }

  update({ source, items, src, schema, cache }: ListOptions<T>) {
    const input = items ?? (src instanceof URL ? src.href : src);
    if (source || !input) {
      this.dropOwnClient();
      this.watch(source);
      return;
    }

    this.watch((this.ownClient ??= createClient<T>()));
    const options = { ...schema, cache };
    const key = JSON.stringify(options);
    const isInline = !this.wasKept;
    this.wasKept = input === this.wanted?.input && key === this.wanted.key;
    if (this.wasKept) return;
    this.wanted = { input, key, options, length: items?.length, isInline };
    void this.loadIfChanged();
  }

  retry() {
    const failed = this.state.error || this.state.status?.state === 'error';
    if (failed && this.wanted) this.load(this.wanted);
  }

  dispose() {
    this.watch(undefined);
    this.dropOwnClient();
  }

  private async loadIfChanged() {
    const { loaded, wanted } = this;
    if (!wanted) return;
    const [before, after] = [loaded?.input, wanted.input];
    const alike = loaded?.key === wanted.key && loaded.length === wanted.length;
    if (!alike || !Array.isArray(before) || !Array.isArray(after)) return this.load(wanted);

    // A comparison runs to its end: restarted by every render, it might never find the change.
    if (this.comparing) return;
    this.comparing = true;
    // A load causes a render, so inline items with a new callback each time would load for ever.
    const same = await sameContent(before, after, wanted.isInline);
    this.comparing = false;
    if (!same && this.loaded === loaded && this.wanted) this.load(this.wanted);
    else if (this.wanted !== wanted && this.wanted !== this.loaded) void this.loadIfChanged();
  }

  private load(load: Load<T>) {
    const attempt = (this.loaded = this.wanted = { ...load });
    this.ownClient?.load(load.input, load.options).catch((error: Error) => {
      if (this.loaded === attempt) this.set({ error });
    });
    this.set({ error: undefined });
  }

  private watch(source: Source<T> | undefined) {
    if (source === this.source) return;
    this.source = source;
    this.unsubscribe?.();
    const client = isClient(source) ? source : undefined;
    const read = () => this.set({ status: client?.getStatus() });
    this.unsubscribe = client?.subscribe(read);
    read();
  }

  private dropOwnClient() {
    this.ownClient?.dispose();
    this.ownClient = this.loaded = this.wanted = undefined;
    this.set({ error: undefined });
  }
}
