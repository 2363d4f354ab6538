import { finish } from './base/steps.js';
import { IncipitError, show } from './errors.js';
import { toPrefixIndex } from './prefix-index.js';
import { open } from './saved/open-saved.js';
import type { PrefixIndex } from './types.js';

/** Opens the bytes of `toBytes` in place: they must not be changed while the index is in use. */
export function loadIndex<T = unknown>(bytes: Uint8Array): PrefixIndex<T> {
  if (!ArrayBuffer.isView(bytes)) {
    throw new IncipitError('argument', `The saved index is ${show(bytes)}. Pass a Uint8Array.`);
  }
  const view = new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  return toPrefixIndex(finish(open(view)));
}
