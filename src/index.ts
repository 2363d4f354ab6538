export { Autocomplete, type AutocompleteProps } from './react/components/autocomplete.js';
export { Highlight } from './react/components/highlight.js';
export type { Messages } from './react/messages.js';
export type { ClassNames } from './react/components/parts.js';
export {
  useSearch,
  type UseSearchOptions,
  type UseSearchResult,
} from './react/hooks/use-search.js';
export type { AutocompleteOptions, Choice, Row, RowState, Section, Status } from './react/types.js';
export type { ReadOptions, Report } from './read/types.js';
export { useAutocomplete } from './react/hooks/use-autocomplete.js';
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
export { createClient } from './client/client.js';
export type {
  Client,
  ClientStatus,
  LoadOptions,
  LoadResult,
  Progress,
  Source,
} from './client/types.js';
export { DropZone, type DropZoneProps } from './react/drop-zone/drop-zone.js';
export type { DropZoneMessages } from './react/drop-zone/messages.js';
