// The real worker, except that two queries block its thread or end it.
import '../../src/worker.js';
import { Service } from '../../src/worker/service.js';

const BLOCK_MS = 13_000;
const { search } = Service.prototype;

Service.prototype.search = function (request, job) {
  if (request.text === 'close') return new Promise(() => self.close());
  const end = performance.now() + (request.text === 'block' ? BLOCK_MS : 0);
  while (performance.now() < end);
  return search.call(this, request, job);
};
