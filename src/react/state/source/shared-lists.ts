// The clients that fields start for `items` and `src`. Fields with the same list share one.
import {
  SHARES_WORKER,
  SHOWS_FIRST_ROWS,
  type OwnClientOptions,
} from '../../../client/capabilities.js';
import { createClient, preloadEngine } from '../../../client/client.js';
import type { Client, LoadInput, LoadOptions } from '../../../client/types.js';
import { ignore } from '../../../tasks/promises.js';
import type { ListOptions } from '../../types.js';
import { isShortArray, trackShortArray } from './short-arrays.js';

/** How long a list is kept after `<Activity>` has hidden its last field. */
const KEPT_MS = 30_000;

export interface ListRequest {
  input: LoadInput<unknown>;
  /** The options as JSON, so that a new schema object with the same content is no change. */
  key: string;
  options: LoadOptions;
  /** Recorded at the request, because an array may be pushed to and then copied. */
  length?: number;
}

/** A field, and what its props last asked for. */
export interface ListUser {
  wanted?: ListRequest;
}

export interface SharedList {
  client: Client;
  request: ListRequest;
  sharesWorker: boolean;
  users: Set<ListUser>;
  /** Users that are being unmounted, and have yet to release it. */
  leaving: Set<ListUser>;
  /** A load that new items must wait for, because items change faster than they can be indexed. */
  mustFinish?: Promise<unknown>;
  /** New items are waiting for that load. */
  isAwaited?: boolean;
  /** The current load had to wait for the one before, so the status stays `ready` meanwhile. */
  isChainedLoad?: boolean;
  timer?: ReturnType<typeof setTimeout>;
}

const lists = new Set<SharedList>();

/** For a field's first render, so that the engine downloads while the rest of the page renders. */
export function preloadEngineFor<T>({ source, items, src }: ListOptions<T>) {
  const isInBrowser = typeof document !== 'undefined';
  if (isInBrowser && !source && (items || src)) preloadEngine();
}

export const isSameRequest = (a: ListRequest, b: ListRequest | undefined) =>
  a.input === b?.input && a.key === b.key && a.length === b.length;

function load(list: SharedList, request: ListRequest) {
  const { input, options } = (list.request = request);
  const { client, isAwaited } = list;
  const { state } = client.getStatus();
  list.isAwaited = false;
  list.isChainedLoad = isAwaited && state === 'ready';
  trackShortArray(client, input, options);
  // Its fields read a failure from the client's status.
  const loaded = client.load(input, options).catch(ignore);
  // One change may cancel a build. If every change did, no build might ever finish.
  list.mustFinish = isAwaited || state === 'loading' ? loaded : undefined;
}

/** What a field has to wait for, if anything, before it exchanges `list` for `request`. */
export function loadToWaitFor(
  list: SharedList,
  request: ListRequest,
): Promise<unknown> | undefined {
  const { client, mustFinish, request: last } = list;
  const isNextItems = [last, request].every(({ input }) => Array.isArray(input));
  const isBuilding = client.getStatus().state === 'loading';
  if (mustFinish && isBuilding && isNextItems && last.key === request.key) {
    list.isAwaited = true;
    return mustFinish;
  }
  // The other fields of this commit have yet to say what they want.
  return list.users.size > 1 ? Promise.resolve() : undefined;
}

function createList(request: ListRequest): SharedList {
  const sharesWorker = isShortArray(request.input);
  const options: OwnClientOptions = { [SHARES_WORKER]: sharesWorker, [SHOWS_FIRST_ROWS]: true };
  const client = createClient(options);
  const list: SharedList = { client, request, sharesWorker, users: new Set(), leaving: new Set() };
  if (sharesWorker) reloadOnce(list);
  return list;
}

/** Reloads once if the shared worker dies, or every field of the page would show an error. */
function reloadOnce(list: SharedList) {
  let wasReady = false;
  const stop = list.client.subscribe(() => {
    const { state } = list.client.getStatus();
    // A load that fails is `loading` first.
    if (wasReady && state === 'error') {
      stop();
      load(list, list.request);
    }
    wasReady = state === 'ready';
  });
}

/**
 * Gives the list for `request`, and releases the `held` one. A list that failed is loaded again.
 */
export function acquireList(
  user: ListUser,
  request: ListRequest,
  held: SharedList | undefined,
): SharedList {
  let list = [...lists].find((other) => isSameRequest(request, other.request));
  const mustLoad = !list || list.client.getStatus().state === 'error';
  // If all its fields want the new list, reuse the client: its old rows answer during the load.
  const reusesClient =
    held &&
    [...held.users].every(({ wanted }) => isSameRequest(request, wanted)) &&
    (!held.sharesWorker || isShortArray(request.input));
  list ??= reusesClient ? held : createList(request);
  lists.add(list);
  clearTimeout(list.timer);
  list.users.add(user);
  if (held && held !== list) releaseList(held, user, false);
  if (mustLoad) load(list, request);
  return list;
}

/**
 * Stops sharing a list whose fields all unmount, so that a field with a new `key` loads it anew.
 */
export function markLeaving(list: SharedList, user: ListUser) {
  if (list.leaving.add(user).size === list.users.size) lists.delete(list);
}

export function releaseList(list: SharedList, user: ListUser, mayReturn: boolean) {
  list.leaving.delete(user);
  list.users.delete(user);
  if (list.users.size > 0) return;
  const end = () => {
    lists.delete(list);
    list.client.dispose();
  };
  if (mayReturn) list.timer = setTimeout(end, KEPT_MS);
  else end();
}
