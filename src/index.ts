export { Autocomplete, type AutocompleteProps } from './react/autocomplete.js';
export { Highlight } from './react/highlight.js';
export type { Messages } from './react/messages.js';
export type { AutocompleteOptions } from './react/types.js';
export { useAutocomplete } from './react/use-autocomplete.js';
