export { buildIndex } from './core/build-index.js';
export { IncipitError } from './core/errors.js';
export { loadIndex } from './core/load-index.js';
export type {
  Column,
  Filter,
  Group,
  Hit,
  Id,
  Page,
  PrefixIndex,
  Range,
  Schema,
  SearchOptions,
} from './core/types.js';
export { readIndex } from './read/read-index.js';
export type { ReadOptions, Report } from './read/types.js';
