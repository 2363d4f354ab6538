export { Autocomplete, type AutocompleteProps } from './react/components/autocomplete.js';
export { Highlight } from './react/components/highlight.js';
export type { Messages } from './react/messages.js';
export type { AutocompleteOptions } from './react/types.js';
export { useAutocomplete } from './react/hooks/use-autocomplete.js';
export { IncipitError } from './core/errors.js';
export type { Filter, Group, Hit, Page, Schema, SearchOptions } from './core/types.js';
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
