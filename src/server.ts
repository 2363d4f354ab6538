export { IncipitError } from './core/errors.js';
export { createHandler, type HandlerOptions } from './server/http/handler.js';
export {
  createPostgresList,
  type PostgresList,
  type PostgresListOptions,
} from './server/postgres/list.js';
export type { CursorSource, Source } from './client/types.js';
