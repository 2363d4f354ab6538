import { gzipSync } from 'node:zlib';
import { finish } from '../../src/core/base/steps.js';
import { open } from '../../src/core/saved/open-saved.js';
import { writeSplit } from '../../src/core/split/write-split.js';

/** The files of an index's split list, by name. */
export function split(index, limits) {
  const files = new Map();
  const [segment] = finish(open(index.toBytes())).segments;
  const onPart = (name, file) => files.set(`${name}.incipit`, file);
  return files.set('index.incipit', writeSplit(segment, { gzip: gzipSync, onPart }, limits));
}
