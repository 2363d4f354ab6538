// The clients that fields start for `items` and `src`. Fields with the same list share one.
import { SHARES_WORKER, type OwnClientOptions } from '../../../client/capabilities.js';
import { createClient, preloadEngine } from '../../../client/client.js';
import type { Client, LoadInput, LoadOptions } from '../../../client/types.js';
import { ignore } from '../../../tasks/promises.js';
import type { ListOptions } from '../../types.js';
import { isShort, noteLoad } from './short-lists.js';

/** How long a list outlives the hiding of its last field. */
const KEPT_MS = 30_000;

export interface ListRequest {
  input: LoadInput<unknown>;
  /** The options as JSON, so that a new schema object with the same content is no change. */
  key: string;
  options: LoadOptions;
  /** Noted at the time, because an array may be pushed to and then copied. */
  length?: number;
}

export interface SharedList {
  client: Client;
  request: ListRequest;
  sharesWorker: boolean;
  users: number;
  /** Users that are being unmounted, and have yet to release it. */
  leaving: Set<object>;
  timer?: ReturnType<typeof setTimeout>;
}

const lists = new Set<SharedList>();

/** For a field's first render, so that the engine downloads while the rest of the page renders. */
export function expectList<T>({ source, items, src }: ListOptions<T>) {
  const isInBrowser = typeof document !== 'undefined';
  if (isInBrowser && !source && (items || src)) preloadEngine();
}

function load(list: SharedList, request: ListRequest) {
  const { input, options } = (list.request = request);
  noteLoad(list.client, input, options);
  // Its fields read a failure from the client's status.
  list.client.load(input, options).catch(ignore);
}

function createList(request: ListRequest): SharedList {
  const sharesWorker = isShort(request.input);
  const options: OwnClientOptions = { [SHARES_WORKER]: sharesWorker };
  const client = createClient(options);
  const list = { client, request, sharesWorker, users: 0, leaving: new Set<object>() };
  if (sharesWorker) reloadOnce(list);
  return list;
}

/** A worker's death must not show as an error in every field of the page. */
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

/** The list for `request`, in exchange for the one that the caller has. A failed one loads again. */
export function takeList(request: ListRequest, held: SharedList | undefined): SharedList {
  let list = [...lists].find(
    ({ request: { input, key, length } }) =>
      input === request.input && key === request.key && length === request.length,
  );
  const mustLoad = !list || list.client.getStatus().state === 'error';
  // A client that nobody else uses goes on, so that its old rows answer until the new are ready.
  const goesOn = held?.users === 1 && (!held.sharesWorker || isShort(request.input));
  list ??= goesOn ? held : createList(request);
  lists.add(list);
  clearTimeout(list.timer);
  list.users++;
  if (held) releaseList(held, false);
  if (mustLoad) load(list, request);
  return list;
}

/** A field that takes the place of the last one, as with a new `key`, must load the list anew. */
export function leaveList(list: SharedList, user: object) {
  if (list.leaving.add(user).size === list.users) lists.delete(list);
}

export function releaseList(list: SharedList, mayReturn: boolean) {
  if (--list.users > 0) return;
  const end = () => {
    lists.delete(list);
    list.client.dispose();
  };
  if (mayReturn) list.timer = setTimeout(end, KEPT_MS);
  else end();
}
