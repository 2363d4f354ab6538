// The real worker, except that two queries block its thread or end it.
import '../../src/worker.js';
import { Service } from '../../src/worker/service.js';

const BLOCK_MS = 13_000;
const { search } = Service.prototype;

Service.prototype.search = function (query, options) {
  if (query === 'close') return new Promise(() => self.close());
  const end = performance.now() + (query === 'block' ? BLOCK_MS : 0);
  while (performance.now() < end);
  return search.call(this, query, options);
};
