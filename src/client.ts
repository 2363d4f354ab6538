export { createClient } from './client/client.js';
export { createHttpSource } from './client/http-source.js';
export type {
  Client,
  ClientStatus,
  CursorSource,
  LoadOptions,
  LoadResult,
  Progress,
  RequestOptions,
  Source,
} from './client/types.js';
export { IncipitError } from './core/errors.js';
export type {
  Column,
  Filter,
  Group,
  Hit,
  Id,
  Page,
  Range,
  Schema,
  SearchOptions,
} from './core/types.js';
export type { ReadOptions, Report } from './read/types.js';
