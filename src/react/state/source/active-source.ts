import { reload } from '../../../client/capabilities.js';
import type { Client, ClientStatus, AnySource } from '../../../client/types.js';
import { IncipitError } from '../../../core/errors.js';
import {
  isSameRequest,
  markLeaving,
  releaseList,
  acquireList,
  loadToWaitFor,
  type ListRequest,
  type SharedList,
} from './shared-lists.js';
import { whenIdle } from '../../../tasks/idle.js';
import { sameContent } from './same-content.js';
import { isShortArray } from './short-arrays.js';
import { Store } from '../store.js';
import type { ListOptions } from '../../types.js';

interface ActiveSourceState {
  /** Missing for a source that is not a client. */
  status?: ClientStatus;
  /** Why `items` or `src` did not load. */
  error?: Error;
}

interface Load extends ListRequest {
  /** The previous array lasted one render, so `items` is probably written inline. */
  isInline: boolean;
}

export function isClient<T>(source: AnySource<T> | undefined): source is Client<T> {
  return !!source && 'subscribe' in source && 'getStatus' in source;
}

/** Where answers come from: the caller's source, or a shared list's client for `items` and `src`. */
export class ActiveSource<T> extends Store<ActiveSourceState> {
  source?: AnySource<T>;
  wanted?: Load;
  private list?: SharedList;
  /** What the load of the latest items is waiting for. */
  private blocker?: Promise<unknown>;
  private comparing = false;
  private wasKept = false;
  private unsubscribe?: () => void;
  private readonly awaiting = new Set<(source: AnySource<T>) => void>();

  constructor() {
    super({});
  }

  update({ source, items, src, schema, cache, request }: ListOptions<T>) {
    const input = items ?? (src instanceof URL ? src.href : src);
    if (source || !input) {
      this.dropList(false);
      this.watch(source);
      return;
    }

    const options = { ...schema, cache, request };
    // As JSON, every `Headers` object looks the same.
    const key = JSON.stringify([options, [...(Object(request?.headers).entries?.() ?? [])]]);
    const isInline = !this.wasKept;
    this.wasKept = input === this.wanted?.input && key === this.wanted.key;
    if (this.wasKept) return;
    this.wanted = { input, key, options, length: items?.length, isInline };
    // A form's first paint needs no index: the labels of its values come from the arrays.
    if (!this.list && isShortArray(input)) whenIdle(this.loadNow);
    else void this.loadIfChanged();
  }

  /** Starts a first load that is waiting for the page to be idle. */
  readonly loadNow = () => {
    if (!this.list && this.wanted) this.load(this.wanted);
  };

  retry() {
    if (!this.list) reload(this.source);
    else if (this.state.error && this.wanted) this.load(this.wanted);
  }

  get isReady() {
    return this.state.status?.state === 'ready';
  }

  /** Whether queries are still answered from earlier items than those in the props. */
  get hasStaleItems() {
    const { list, blocker } = this;
    return !!blocker || list?.client.getStatus().state === 'loading';
  }

  /**
   * Unlike a bad file or schema, a failed download is worth a retry. That includes the failed `load`
   * of a caller's client, if it has no list.
   */
  get hasFailedDownload() {
    const { status } = this.state;
    const error = this.state.error ?? (status?.size === 0 ? status.error : undefined);
    return error instanceof IncipitError && error.code === 'network';
  }

  /** There is no source while `items` is `undefined`. */
  whenAvailable(signal: AbortSignal) {
    this.loadNow();
    return new Promise<AnySource<T>>((resolve) => {
      if (this.source) return resolve(this.source);
      this.awaiting.add(resolve);
      signal.addEventListener('abort', () => this.awaiting.delete(resolve));
    });
  }

  get hasOwnList() {
    return this.list !== undefined;
  }

  /** An array is indexed in a moment, so unlike a download it is worth waiting for. */
  get hasArray() {
    return Array.isArray(this.list?.request.input);
  }

  /** Comes before `dispose` in an unmount, at a time when no state may change. */
  leave() {
    if (this.list) markLeaving(this.list, this);
  }

  dispose(mayReturn: boolean) {
    this.watch(undefined);
    this.dropList(mayReturn);
  }

  private async loadIfChanged() {
    const { wanted } = this;
    const loaded = this.list?.request;
    if (!wanted || isSameRequest(wanted, loaded)) return;
    const [before, after] = [loaded?.input, wanted.input];
    const alike = !this.blocker && loaded?.key === wanted.key && loaded.length === wanted.length;
    if (!alike || !Array.isArray(before) || !Array.isArray(after)) return this.loadWhenFree();

    // A comparison runs to its end: restarted by every render, it might never find the change.
    if (this.comparing) return;
    this.comparing = true;
    // A load causes a render, so inline items with a new callback each time would load for ever.
    const same = await sameContent(before, after, wanted.isInline);
    this.comparing = false;
    if (!same && this.list?.request === loaded) void this.loadWhenFree();
    else if (this.wanted !== wanted) void this.loadIfChanged();
  }

  private async loadWhenFree() {
    const { list, wanted } = this;
    const blocker = (this.blocker = list && wanted && loadToWaitFor(list, wanted));
    if (blocker) await blocker;
    if (this.blocker === blocker && this.wanted) this.load(this.wanted);
  }

  private load(load: Load) {
    this.blocker = undefined;
    this.list = acquireList(this, load, this.list);
    this.watch(this.list.client as Client<T>);
  }

  private watch(source: AnySource<T> | undefined) {
    if (source === this.source) return;
    this.source = source;
    this.unsubscribe?.();
    const client = isClient(source) ? source : undefined;
    const read = () => {
      let status = client?.getStatus();
      // Otherwise a list that keeps changing would show "Loading" for ever.
      if (status?.state === 'loading' && this.list?.isChainedLoad) {
        status = { ...status, state: 'ready', progress: undefined };
      }
      this.set({ status, error: this.list && status?.error });
    };
    this.unsubscribe = client?.subscribe(read);
    read();
    if (!source) return;
    for (const arrive of this.awaiting) arrive(source);
    this.awaiting.clear();
  }

  private dropList(mayReturn: boolean) {
    const { list } = this;
    this.list = this.wanted = this.blocker = undefined;
    if (list) releaseList(list, this, mayReturn);
  }
}
