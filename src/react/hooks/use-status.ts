import type { ComboboxController } from '../state/combobox-controller.js';
import type { Messages } from '../messages.js';
import type { AutocompleteOptions } from '../types.js';
import { useStore } from './use-store.js';

type Status = 'loading' | 'error' | 'empty' | 'partial' | 'ready';

/** How the search stands, in a word and in a sentence. */
export function useStatus<T>(
  box: ComboboxController<T>,
  messages: Messages,
  { locale, source }: AutocompleteOptions<T>,
  isOpen: boolean,
) {
  const { answer, pending, error: searchError } = useStore(box.latestSearch);
  const { status: list, error: loadError } = useStore(box.activeSource);

  const total = answer?.total ?? 0;
  const listLoading = list?.state === 'loading';
  // A shared client that still has a list is working, whatever became of its last load.
  const listError = list?.state === 'error' && list.size === 0 ? list.error : undefined;
  const error = loadError ?? searchError ?? listError;
  const progress = listLoading ? list.progress?.fraction : undefined;

  let status: Status;
  let message: string;
  if (error) {
    status = 'error';
    message = messages.error(error);
  } else if (!isOpen && !listLoading && (list || source)) {
    status = 'ready';
    message = '';
  } else if (!answer || (total === 0 && (listLoading || answer.partial))) {
    status = 'loading';
    message = messages.loading(progress?.toLocaleString(locale, { style: 'percent' }));
  } else if (total === 0) {
    status = 'empty';
    message = messages.empty;
  } else {
    status = answer.partial ? 'partial' : 'ready';
    message = messages[answer.partial ? 'partialResults' : 'results'](
      total.toLocaleString(locale),
      total,
    );
  }

  return { status, message, error, progress, busy: !error && (pending || listLoading) };
}
