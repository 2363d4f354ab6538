export * from './client.js';
export { Autocomplete, type AutocompleteProps } from './react/components/autocomplete.js';
export { Highlight } from './react/components/highlight.js';
export type { ClassNames } from './react/components/parts.js';
export { DropZone, type DropZoneProps } from './react/drop-zone/drop-zone.js';
export type { DropZoneMessages } from './react/drop-zone/messages.js';
export { useAutocomplete, type UseAutocompleteResult } from './react/hooks/use-autocomplete.js';
export {
  useSearch,
  type UseSearchOptions,
  type UseSearchResult,
} from './react/hooks/use-search.js';
export type { Messages } from './react/messages.js';
export type { AutocompleteOptions, Choice, Row, RowState, Section, Status } from './react/types.js';
