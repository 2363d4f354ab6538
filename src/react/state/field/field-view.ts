import type { AutocompleteOptions } from '../../types.js';
import { hasTypedSymbols, isLabelOf, completionOf } from '../resolve/full-match.js';
import { ASSUMED_ROWS } from '../scroller.js';
import { hasId, hitAt, type AnswerPages } from '../search/answer-pages.js';
import type { LatestSearchState } from '../search/latest-search.js';
import { NONE, type FieldState } from './field-state.js';

/** The highlight skips at most this many disabled rows, which fit in the page cache. */
const MAX_SKIPPED = 900;

export const autoHighlights = <T>({
  autoHighlight,
  inlineComplete,
  mode,
}: AutocompleteOptions<T>) => !!inlineComplete || (autoHighlight ?? mode === 'select');

export function isShown<T>(options: AutocompleteOptions<T>, { list }: Pick<FieldState, 'list'>) {
  const { alwaysOpen, open = list !== 'closed', disabled, readOnly } = options;
  return !!alwaysOpen || (open && !disabled && !readOnly);
}

/**
 * The row that typing highlights: the first, unless it is there only by a pin and has pushed down a
 * better match. With New York pinned, "York" and Tab must still give York.
 */
function autoHighlightedRow<T>({ firstPage, pinned }: AnswerPages<T>, name: string) {
  const firstUnpinned = firstPage.findIndex(({ id }) => !hasId(pinned, id));
  const candidates = firstUnpinned < 0 ? firstPage : firstPage.slice(0, firstUnpinned + 1);
  const sameLabel = candidates.findIndex((hit) => isLabelOf(hit, name));
  return sameLabel >= 0
    ? sameLabel
    : Math.max(
        0,
        candidates.findIndex((hit) => !hit.typo),
      );
}

/** The derived state. The controller and the render both read it from here. */
export function viewOf<T>(
  options: AutocompleteOptions<T>,
  state: Pick<FieldState, 'list' | 'textState' | 'highlight'>,
  { text, label, room }: { text: string; label: string; room: number },
  { answer, pending }: LatestSearchState<T>,
) {
  const { isOptionDisabled } = options;
  const { textState, highlight } = state;
  const total = answer?.total ?? 0;

  const name = text.trim();
  const isFull = room === 0;
  const isNewName = name !== '' && text !== label;
  const mayCreate =
    options.onCreate && !isFull && isNewName && answer && !answer.partial && !answer.presetRows;
  const topRows = [...(answer?.firstPage ?? []), ...(answer?.plainFirstPage ?? [])];
  const toCreate = mayCreate && !topRows.some((hit) => isLabelOf(hit, name)) ? name : undefined;
  const count = total + Number(toCreate !== undefined);

  function findActiveRow() {
    if (!highlight || (highlight.by === 'typing' && isFull)) return NONE;
    // The text is the value's own label, so Tab must not replace the value with another match.
    if (highlight.by === 'typing' && label !== '' && text === label) return NONE;
    const mayBePinned = highlight.by === 'typing' && answer?.pinned;
    let row = Math.min(mayBePinned ? autoHighlightedRow(answer, name) : highlight.row, count - 1);
    let hit = hitAt(answer, row);
    for (let skipped = 1; hit && isOptionDisabled?.(hit); skipped++) {
      if (skipped >= Math.min(count, MAX_SKIPPED)) return NONE;
      row = (row + highlight.step + count) % count;
      hit = hitAt(answer, row);
    }
    // "C++" matches "C", but typing it must not put C under Enter and Tab.
    if (highlight.by !== 'typing' || !hit || hasTypedSymbols(hit, text)) return row;
    return toCreate !== undefined && count <= ASSUMED_ROWS ? total : NONE;
  }
  const active = findActiveRow();
  const activeHit = hitAt(answer, active);

  const completes = options.inlineComplete && textState.is === 'editing' && textState.completes;
  const completing = completes && !pending && highlight?.by !== 'pointer' ? activeHit : undefined;

  return {
    isOpen: isShown(options, state),
    /** Whether there are `maxSelected` chips. */
    isFull,
    /** The matches. */
    total,
    /** The rows: the matches, and the one that creates. */
    count,
    /** The text that the last row offers to create, if there is such a row. */
    toCreate,
    /** The highlighted row, or `NONE`. While a query is pending, it is one of the old rows. */
    active,
    activeHit,
    isHighlightByKeys: highlight?.by === 'keys',
    /** The rest of the highlighted label, shown selected after the text. */
    completion: completing && !completing.typo ? completionOf(completing.label, text) : '',
  };
}

export type FieldView<T> = ReturnType<typeof viewOf<T>>;
