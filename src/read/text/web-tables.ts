// The Encoding Standard's own tables, in a chunk of their own. Loaded on demand.
export { TextDecoder } from '@exodus/bytes/encoding.js';
