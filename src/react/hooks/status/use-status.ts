import { SHORT_LIST } from '../../../core/limits.js';
import { inSentences, type AllMessages } from '../../messages.js';
import type { ListSearch } from '../../state/search/list-search.js';
import type { AutocompleteOptions, Status } from '../../types.js';
import { useStore } from '../use-store.js';

/** Cached, because creating a format takes longer than the rest of a render. */
const percentFormats = new Map<string | undefined, Intl.NumberFormat>();
function percentFormat(locale: string | undefined) {
  if (!percentFormats.has(locale))
    percentFormats.set(locale, new Intl.NumberFormat(locale, { style: 'percent' }));
  return percentFormats.get(locale)!;
}

/** How the search stands, in a word. */
export function useSearchStatus<T>({ latestSearch, activeSource }: ListSearch<T>) {
  const { answer, pending, error: searchError } = useStore(latestSearch);
  const { status: list, error: loadError } = useStore(activeSource);

  const total = answer?.total ?? 0;
  const isListLoading = list?.state === 'loading';
  // A shared client that still has a list is working, whatever became of its last load.
  const listError = list?.state === 'error' && list.size === 0 ? list.error : undefined;
  const error = loadError ?? searchError ?? listError;

  let status: Status;
  if (error) status = 'error';
  else if (!answer || (total === 0 && (isListLoading || answer.partial))) status = 'loading';
  else if (total === 0) status = 'empty';
  else status = answer.partial ? 'partial' : 'ready';
  return {
    status,
    error,
    total,
    more: !!answer?.more,
    presetRows: answer?.presetRows,
    list,
    busy: !error && (pending || isListLoading),
  };
}

/** The same for a field, with a message to show. A closed field is idle. */
export function useStatus<T>(
  search: ListSearch<T>,
  messages: AllMessages,
  {
    locale = messages.locale,
    items,
    source,
    maxSelected = 0,
    minQueryLength = 0,
  }: AutocompleteOptions<T>,
  { isOpen, isFull }: { isOpen: boolean; isFull: boolean },
  /** Why the text could not be made a value, or the value's row be looked up. */
  valueError: Error | undefined,
  /** Whether a submit was stopped because the text names no row. */
  needsChoice: boolean,
) {
  const { total, more, presetRows, list, busy, ...searched } = useSearchStatus(search);
  const error = searched.error ?? valueError;
  const status = error ? 'error' : searched.status;
  const progress = list?.state === 'loading' ? list.progress?.fraction : undefined;
  // A short array is indexed in one step, and a page's first percentage would hold that up.
  const showsPercent = progress !== undefined && !(items && items.length <= SHORT_LIST);
  const isIdle = !error && !isOpen && list?.state !== 'loading' && !!(list ?? source);
  function counted() {
    if (!presetRows)
      return messages[more ? 'moreResults' : 'results'](total.toLocaleString(locale), total);
    if (minQueryLength <= 1) return messages.typeToSearch;
    return messages.minQueryLength(minQueryLength.toLocaleString(locale), minQueryLength);
  }
  const sentences = {
    error: () => messages.error(error!),
    loading: () =>
      messages.loading(showsPercent ? percentFormat(locale).format(progress) : undefined),
    empty: () => (more || presetRows ? counted() : messages.empty),
    partial: () => messages.partialResults(total.toLocaleString(locale), total),
    ready: counted,
  };
  const limitMessage = isFull
    ? messages.maxSelected(maxSelected.toLocaleString(locale), maxSelected)
    : undefined;
  const choicePrompt =
    needsChoice &&
    (presetRows ? counted() : inSentences(status === 'empty' && messages.empty, messages.required));
  const sentence = () =>
    (isOpen && !error && (limitMessage || choicePrompt)) || sentences[status]();
  return {
    status: isIdle ? 'ready' : status,
    message: isIdle ? '' : sentence(),
    /** Whether the message is no more than the number of rows. */
    isCount: status === 'ready' && !more && !presetRows && !limitMessage && !needsChoice,
    limitMessage,
    error,
    progress,
    busy,
  };
}
