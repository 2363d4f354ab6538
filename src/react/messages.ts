import { IncipitError } from '../core/errors.js';
import { isDevelopment } from '../core/development.js';
import { withDefaults } from './with-defaults.js';

/** Every word that the component shows or speaks. Numbers arrive formatted for the locale. */
export interface Messages {
  /** The language of these words. Numbers are formatted for it, unless the `locale` prop is given. */
  locale?: string;
  /** `percent` is missing while the size of the job is unknown. */
  loading: (percent?: string) => string;
  /** Shown when nothing matches. */
  empty: string;
  /** The number of matches, below the list and in speech. */
  results: (formatted: string, count: number) => string;
  /** In place of `results`, while the list is still arriving. */
  partialResults: (formatted: string, count: number) => string;
  /** Shown when the list, a search or the look-up of an id has failed. */
  error: (error: Error) => string;
  /** The button that tries again after an error. */
  retry: string;
  /** Marks a fuzzy match, such as one that matches only with a typo corrected. */
  typo: string;
  /** Names the list, and the button that opens it. */
  suggestions: string;
  /** Names the button that empties the field. */
  clear: string;
  /** Names the button on a chip. */
  remove: (label: string) => string;
  /** Spoken when a chip is added. */
  added: (label: string) => string;
  /** Spoken when a chip is removed. */
  removed: (label: string) => string;
  /** The complaint when a form is submitted, and the field holds text but no choice. */
  required: string;
  /** In place of `results`, when there are more matches than the `count` that can be shown. */
  moreResults?: (formatted: string, count: number) => string;
  /** The row that `onCreate` adds. */
  create?: (text: string) => string;
  /** The heading of rows whose `groupBy` cell is empty. */
  noSection?: string;
  /** Describes an input that has chips, for screen readers. */
  selected?: (labels: string[]) => string;
  /** Why no more can be chosen, once there are `maxSelected` chips. */
  maxSelected?: (formatted: string, count: number) => string;
  /** Marks a row that was chosen lately. */
  recent?: string;
  /** Tells screen readers which keys remove a recent row. */
  recentHint?: string;
  /** The tooltip of the cross on a recent row. */
  forget?: string;
  /** Spoken when a row is no longer a recent one. */
  forgotten?: (label: string) => string;
  /** Below the box, before the texts that were entered and gave no value. */
  notChosen?: string;
  /** Why nothing is listed for a text that is shorter than `minQueryLength`. */
  minQueryLength?: (formatted: string, count: number) => string;
  /** With `suggested`, the heading of the recent rows. */
  recentHeading?: string;
  /** The heading of the `suggested` rows. */
  suggestedHeading?: string;
  /** Below those rows, in place of a count. */
  typeToSearch?: string;
  /** Names the button that closes a `sheet`. */
  back?: string;
}

/** With the defaults filled in. They have no `locale`, so numbers are in the browser's format. */
export type AllMessages = Required<Omit<Messages, 'locale'>> & Pick<Messages, 'locale'>;

/** How a row or a value is named in speech. */
export const withDetail = (label: string, detail: string | undefined) =>
  detail ? `${label}, ${detail}` : label;

/** Several things to speak, with a pause between them. */
export const inSentences = (...texts: (string | false | undefined)[]) =>
  texts.filter(Boolean).join('. ');

const results = (formatted: string, count: number) =>
  `${formatted} ${count === 1 ? 'result' : 'results'}`;

/** Such a message has URLs and advice on headers, which are of no use to a visitor. */
const isForDevelopers = (error: Error) =>
  !isDevelopment() && error instanceof IncipitError && ['network', 'worker'].includes(error.code);

export const english: AllMessages = {
  loading: (percent) => (percent ? `Loading… ${percent}` : 'Loading…'),
  empty: 'No matches',
  results,
  partialResults: (formatted, count) => `${results(formatted, count)} so far, still loading…`,
  error: (error) =>
    `Search failed. ${isForDevelopers(error) ? 'Please try again.' : error.message}`,
  retry: 'Retry',
  typo: 'similar spelling',
  suggestions: 'Suggestions',
  clear: 'Clear',
  remove: (label) => `Remove ${label}`,
  added: (label) => `${label} added`,
  removed: (label) => `${label} removed`,
  required: 'Choose an item from the list.',
  moreResults: (formatted, count) =>
    count > 0 ? `${formatted}+ results. Type more to narrow them.` : 'Type more to see matches.',
  create: (text) => `Create “${text}”`,
  noSection: 'Other',
  selected: (labels) => `Selected: ${labels.join('; ')}`,
  maxSelected: (formatted) => `You can choose at most ${formatted}. Remove one to choose another.`,
  recent: 'recent',
  recentHint: 'Shift+Delete removes it from your recent choices.',
  forget: 'Remove from recent choices',
  forgotten: (label) => `${label} removed from recent choices`,
  notChosen: 'Not chosen:',
  minQueryLength: (formatted, count) =>
    `Type at least ${formatted} ${count === 1 ? 'character' : 'characters'}.`,
  recentHeading: 'Recent',
  suggestedHeading: 'Suggested',
  typeToSearch: 'Type to search.',
  back: 'Back',
};

/**
 * A translation may be older than a message that every field uses. That message is then made of
 * the translation's own words, or of none, rather than left in English.
 */
export function completeMessages(given: Partial<Messages> = {}): AllMessages {
  const defaults = { ...english };
  if (given.remove) defaults.selected = (labels) => labels.join('; ');
  if (given.required) defaults.notChosen = given.required;
  return withDefaults<AllMessages>(defaults, given);
}
