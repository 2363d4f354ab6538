// The Encoding Standard's own tables, in a chunk of their own. Loaded on demand, and left out
// of bundles for browsers: see platform-tables.ts.
export { TextDecoder } from '@exodus/bytes/encoding.js';
