// All that a client needs once it has a list to load. A page that only asks a server never gets it.
// In this order, the code that the worker has too lies near the worker's copy, and gzip shares it.
export { prepareList } from './list/prepare-list.js';
export { Connection } from './connection/connection.js';
export { preloadReader } from './connection/inline-worker.js';
export { joinSharedWorker } from './connection/shared-worker.js';
