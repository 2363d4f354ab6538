// Brings a field's stores in step with its props and with each other, after every commit.
import type { AutocompleteOptions } from '../types.js';
import type { ChipQueue } from './field/chip-queue.js';
import type { Chooser } from './field/chooser.js';
import { decisionOf, hasLeftField } from './field/field-state.js';
import type { Field } from './field/field.js';
import { DEFAULT_ROW_HEIGHT } from './row-heights.js';
import type { Scroller } from './scroller.js';
import { isSameQuery, queryOf } from './search/answer-pages.js';
import { areSameChoices } from './value/choices.js';
import type { IdLookup } from './value/id-lookup.js';

/** What the steps need of `ComboboxController`. */
interface Controller<T> extends Field<T> {
  scroller: Scroller;
  chooser: Chooser<T>;
  chipQueue: ChipQueue<T>;
  idLookup: IdLookup<T>;
  goToValueRow(): void;
  syncScroll(): void;
}

/** The order matters: each step reads what the steps above it have written. */
export function syncStores<T>(controller: Controller<T>, options: AutocompleteOptions<T>) {
  // 1. The props, which all the other steps read.
  const previous = controller.options;
  const hasNewSearchOptions = !isSameQuery(queryOf('', previous), queryOf('', options));
  controller.options = options;
  syncRowHeights(controller, previous);

  // 2. The value, the text and the recent ids. The query is made of these.
  syncValue(controller);
  controller.recent.update(options);

  // 3. Open or closed. A list opens at the value's row, and only an open one needs rows.
  syncOpenState(controller);

  // 4. The source, and then the search in it.
  syncSourceAndSearch(controller);

  // 5. What waits for the source. Step 4 may have ended or replaced the decision.
  restartOutdatedDecision(controller, hasNewSearchOptions);
  controller.chipQueue.update(hasNewSearchOptions);
  controller.idLookup.update();
  controller.recent.dropStaleIds();

  // 6. The look-up's error, which step 5 clears when the list has changed.
  syncLookupError(controller);

  // 7. The scroll position and the highlight. Any step above may have changed the rows.
  controller.syncScroll();
}

function syncRowHeights<T>({ scroller, options }: Controller<T>, previous: AutocompleteOptions<T>) {
  const measuresRows = ({ rowHeight, groupBy }: AutocompleteOptions<T>) =>
    rowHeight === 'auto' || groupBy !== undefined;
  if (measuresRows(previous) && !measuresRows(options)) scroller.forgetHeights();
  const { rowHeight = DEFAULT_ROW_HEIGHT } = options;
  scroller.heights.usual = rowHeight === 'auto' ? DEFAULT_ROW_HEIGHT : rowHeight;
}

/** A new value from the caller also removes the note of a text that was not chosen. */
function syncValue<T>(controller: Controller<T>) {
  const { valueAndText, options } = controller;
  const before = valueAndText.current.values;
  valueAndText.update(options);
  if (!areSameChoices(before, valueAndText.current.values))
    controller.send({ type: 'abandon', text: undefined });
}

/** Follows the `open` prop. Without it, the list closes when the field is disabled or read-only. */
function syncOpenState<T>(controller: Controller<T>) {
  const { open } = controller.options;
  const isOpen = controller.state.list !== 'closed';
  const valueRowAction = controller.showsValue ? 'reveal' : undefined;
  if (open && !isOpen) controller.send({ type: 'open', list: 'browsing', valueRowAction });
  else if (open === false && isOpen) controller.send({ type: 'hide' });
  else if (open === undefined && isOpen && controller.isLocked)
    controller.send({ type: 'dismiss' });
}

function syncSourceAndSearch<T>(controller: Controller<T>) {
  const { options, listSearch, latestSearch } = controller;
  latestSearch.wantsPlainFirstPage = !!options.onCreate;
  listSearch.update(options, () => syncQuery(controller));
  listSearch.columnPreloader.update(options);
}

/** A new text, filter or source makes a new query. What waited for the old one starts again. */
function syncQuery<T>(controller: Controller<T>) {
  const { valueAndText, state } = controller;
  const decision = decisionOf(state);
  if (decision?.on === 'row' || decision?.on === 'text') {
    const { text } = valueAndText.current;
    const hasNewText = text !== decision.text;
    const isObsolete = hasNewText && (!valueAndText.isEdited || hasLeftField(state.textState));
    const query = decision.on === 'row' && !hasNewText ? decision.query : text;
    if (isObsolete) controller.send({ type: 'settle' });
    else if (controller.search(query))
      controller.chooser.decide({ on: 'text', trigger: decision.trigger, text });
  } else if (!controller.view.isOpen) controller.latestSearch.stop();
  else if (controller.search(controller.query)) controller.goToValueRow();
}

/** Restarts a decision that was cancelled while the field was hidden, or is for other options. */
function restartOutdatedDecision<T>(controller: Controller<T>, hasNewSearchOptions: boolean) {
  const { chooser } = controller;
  const decision = decisionOf(controller.state);
  const isOutdated = chooser.task.isCancelled || (decision?.on === 'paste' && hasNewSearchOptions);
  if (decision && isOutdated) chooser.decide(decision);
  // Under another filter, the text may match a row after all.
  if (hasNewSearchOptions && controller.state.textState.is === 'unmatched')
    controller.send({ type: 'retry' });
}

/** A submit that waits for the value's row fails if the look-up of that row does. */
function syncLookupError<T>(controller: Controller<T>) {
  const { isEdited, awaitsRows, state } = controller.valueAndText;
  const error = awaitsRows ? state.lookupError : undefined;
  if (error && controller.state.submit) controller.send({ type: 'fail', error });
  // Clear an earlier failure: the value has been replaced, or is being looked up again.
  else if (!error && !isEdited) controller.send({ type: 'retry' });
}
