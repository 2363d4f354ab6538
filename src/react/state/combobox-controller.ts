import type { Hit } from '../../core/types.js';
import type { AutocompleteOptions, Choice } from '../types.js';
import { Chooser } from './field/chooser.js';
import {
  decisionOf,
  hasLeftField,
  NONE,
  type Highlight,
  type ValueRowAction,
  type Trigger,
} from './field/field-state.js';
import { Field } from './field/field.js';
import { ChipQueue } from './field/chip-queue.js';
import { ScrollSync } from './field/scroll-sync.js';
import { findValueRow } from './field/find-value-row.js';
import { onOneLine } from './resolve/paste.js';
import { Scroller } from './scroller.js';
import { syncStores } from './sync-stores.js';
import { Task } from './task.js';
import { IdLookup } from './value/id-lookup.js';

/** Everything that a user can do to the field, with no React in it. */
export class ComboboxController<T> extends Field<T> {
  readonly scroller = new Scroller();
  readonly chooser = new Chooser(this);
  readonly chipQueue = new ChipQueue(this);
  readonly idLookup = new IdLookup(this.activeSource, this.valueAndText);
  private readonly scrollSync = new ScrollSync<T>(this.scroller);
  private readonly valueRowTask = new Task();

  constructor(options: AutocompleteOptions<T>) {
    super(options);
    this.latestSearch.countsOnlyReachable = true;
    this.latestSearch.subscribe(() => this.syncScroll());
    this.subscribe(() => this.state.valueRowAction || this.valueRowTask.cancel());
  }

  /**
   * The row that the arrow keys move from. While a query is pending, its rows are not known yet.
   */
  get activeRow() {
    return this.latestSearch.state.pending ? (this.state.highlight?.row ?? NONE) : this.view.active;
  }

  /** Runs after every commit. */
  update(options: AutocompleteOptions<T>) {
    syncStores(this, options);
  }

  dispose(mayReturn: boolean) {
    this.send({ type: 'suspend' });
    this.chooser.suspend();
    this.chipQueue.suspend();
    // A hidden field cannot learn whether its change was accepted, so it shows the caller's value.
    this.valueAndText.dropOptimisticUpTo(this.valueAndText.state.optimisticValues.at(-1));
    this.idLookup.reset();
    this.recent.dispose();
    this.listSearch.dispose(mayReturn);
  }

  /** Takes the input's new text, and searches for it. `completes` allows an inline completion. */
  type(given: string, completes: boolean) {
    const text = this.withoutEntered(given);
    const deletesCompletion = this.view.completion && text === this.valueAndText.current.text;
    // Otherwise Enter or Tab would bring the deleted completion back, and replace the free text.
    if (deletesCompletion && this.options.freeText) this.highlight(NONE, 'typing');
    this.chooser.forgetUsedText();
    this.send({ type: 'type', completes });
    // A select that shows its value already lists all rows, so emptying its text starts no new
    // query. Clear the highlight, or Enter would choose the deleted value again.
    if (!this.search(text) && text === '' && this.options.mode === 'select')
      this.highlight(NONE, 'typing');
    this.valueAndText.type(text);
  }

  /** Takes text that arrived while the field had no focus: by autofill, or before hydration. */
  fill(text: string) {
    this.send({ type: 'reset' });
    this.valueAndText.type(text);
    if (text.trim() !== '' && text !== this.valueAndText.current.label)
      this.chooser.decide({ on: 'text', trigger: 'leave', text }, { hasLeft: true });
  }

  paste(given: string) {
    const pasted = this.withoutEntered(given);
    this.dismiss();
    this.valueAndText.type(onOneLine(pasted));
    this.chooser.decide({ on: 'paste', pasted });
  }

  /** Restores the value and the text after the browser's Back. */
  restore(choices: readonly Choice[], text: string) {
    this.send({ type: 'reset' });
    if (choices.length === 0 && !this.valueAndText.keepsValue) return this.valueAndText.type(text);
    this.valueAndText.setTextOnly(text);
    this.chooser.decide({ on: 'restore', choices });
  }

  /** Puts a text that was not chosen back in the input, and shows its matches. */
  resume(text: string) {
    const { abandoned } = this.state;
    this.chipQueue.takeEntered();
    const others = [abandoned, this.valueAndText.unchosenText].filter((one) => one !== undefined);
    if (this.options.multiple) this.send({ type: 'skip', names: others });
    this.send({ type: 'unskip', name: text });
    this.type(text, false);
  }

  open(valueRowAction?: ValueRowAction) {
    this.openAs(this.browses ? 'browsing' : 'suggesting', valueRowAction);
  }

  /** Opens the whole list, unless there is text that is not yet a value. */
  browse() {
    if (this.view.isOpen) this.open(this.state.valueRowAction);
    else this.openAs('browsing', 'reveal');
  }

  hide() {
    this.send({ type: 'hide' });
  }

  dismiss() {
    this.send({ type: 'dismiss' });
  }

  /** Closes the list with no choice. A select shows its value again. */
  cancel() {
    this.dismiss();
    if (this.options.mode !== 'select') return;
    this.send({ type: 'settle' });
    this.valueAndText.revert();
  }

  /** For a sheet's Back button. Unlike Escape, it makes a select report the text that it drops. */
  close() {
    const text = this.chooser.isTextUsed ? undefined : this.valueAndText.unchosenText;
    this.cancel();
    if (text && this.options.mode === 'select') this.send({ type: 'abandon', text });
  }

  clear() {
    this.send({ type: 'reset' });
    this.valueAndText.replace([]);
  }

  reset() {
    this.send({ type: 'reset' });
    this.valueAndText.reset();
  }

  highlight(row: number, by: Highlight['by'], step: Highlight['step'] = 1) {
    this.send({ type: 'highlight', highlight: row === NONE ? undefined : { row, by, step } });
    this.scrollSync.reveal(this.view.active, this.state.highlight, this.latestSearch.state.pending);
  }

  /** Takes a row out of the recent ones. A highlight that keys have set keeps its place. */
  forget(hit: Hit<T>) {
    const { highlight } = this.state;
    const { query } = this.latestSearch;
    this.recent.forget(hit);
    if (query && this.search(query.text) && highlight?.by === 'keys')
      this.highlight(highlight.row, 'keys');
  }

  /** The caret is about to move, so a completion becomes text and no new one may appear. */
  releaseCaret() {
    const { completion } = this.view;
    if (completion) this.type(this.valueAndText.current.text + completion, false);
    else this.send({ type: 'moveCaret' });
  }

  /** Starts a decision on the highlighted row. It is chosen once the latest query is answered. */
  acceptRow(trigger: Trigger) {
    const { highlight } = this.state;
    const { text } = this.valueAndText.current;
    const query = this.latestSearch.query?.text ?? text;
    if (!highlight || decisionOf(this.state)?.on === 'paste') return;
    const hasLeft = trigger !== 'enter';
    this.chooser.decide({ on: 'row', trigger, text, query, highlight }, { hasLeft });
  }

  /** Chooses the row that the text matches in full, unless a decision is already waiting. */
  acceptText(trigger: Trigger, { hasLeft = trigger === 'leave', needsRow = false } = {}) {
    const { text } = this.valueAndText.current;
    if (!decisionOf(this.state))
      this.chooser.decide({ on: 'text', trigger, text }, { hasLeft, needsRow });
    else if (needsRow) this.send({ type: 'needRow' });
  }

  blur() {
    if (this.isLocked) return;
    // Keep the error on screen. Removing it would move the button that is being pressed.
    const isStillFailed = this.state.textState.is === 'failed' && !this.latestSearch.state.answer;
    if (isStillFailed) return this.send({ type: 'leave' });
    if (this.view.completion) this.acceptRow('leave');
    else if (this.valueAndText.isEdited && !this.chooser.isTextUsed) this.acceptText('leave');
    else if (!decisionOf(this.state)) this.chooser.settleWithNoRow(true);
    this.send({ type: 'leave' });
  }

  /** Before a submit, resolves any text that is not a value yet. */
  prepareSubmit(trigger: Trigger, needsRow: boolean) {
    const { textState } = this.state;
    if (this.valueAndText.awaitsRows) this.retryDownloads();
    // A submit by script, such as an autosave, must not change a select's value during typing.
    const isTyping = trigger === 'submit' && textState.is === 'editing';
    if (this.isLocked || (isTyping && this.options.mode === 'select')) return;
    if (this.valueAndText.isEmptied) return this.chooser.settleWithNoRow(true);
    if (textState.is === 'settled' || !this.valueAndText.isEdited) return;
    if (textState.is === 'unmatched') {
      if (needsRow) this.send({ type: 'noMatch', stopsSubmit: true });
      return;
    }
    if (textState.is !== 'deciding' && this.listSearch.hasFailed) this.retry();
    this.acceptText(trigger, { hasLeft: hasLeftField(textState), needsRow });
  }

  retry() {
    this.send({ type: 'retry' });
    this.listSearch.retry();
    this.idLookup.retry();
  }

  /**
   * Retries what failed in the background: the list's download, or the look-up of an id. Each focus
   * and each key calls it.
   */
  retryDownloads() {
    if (this.activeSource.hasFailedDownload) this.retry();
    else this.idLookup.retry();
  }

  /** Keeps the scroll position and the highlight on their rows as the answer changes. */
  syncScroll() {
    const { answer, pending } = this.latestSearch.state;
    const highlight = this.scrollSync.follow(answer, this.view.count, this.state.highlight);
    this.send({ type: 'rowsMoved', highlight });
    this.scrollSync.keepRevealed(this.view.active, highlight, pending);
  }

  /** Finds the value's row in the open list, and scrolls to it or highlights it. */
  goToValueRow() {
    const { valueRowAction, list } = this.state;
    const [choice] = this.valueAndText.current.values;
    if (!valueRowAction || !choice) return;
    const isPinned = this.pinnedValueId === choice.id;
    findValueRow(this.listSearch, choice, isPinned, this.valueRowTask.start(), (row) => {
      if (row === 'far' && list === 'browsing') {
        // Too far down to scroll to, so pin it to the top. If the source ignores pins, search for
        // its label instead.
        this.pinnedValueId = choice.id;
        return this.openAs(isPinned ? 'suggesting' : 'browsing', valueRowAction);
      }
      const found = typeof row === 'number' ? row : 0;
      // In a select, the arrow keys start from the value. A `pointer` highlight is used because Tab
      // does not choose it.
      const marksValue =
        valueRowAction === 'reveal' && row === found && this.options.mode === 'select';
      if (marksValue) this.highlight(found, 'pointer');
      else this.highlight(valueRowAction === 'highlight' ? found : NONE, 'keys');
      this.scroller.reveal(found);
    });
  }

  /** Text that follows an entered name starts the next name, so the entered one is queued. */
  private withoutEntered(text: string) {
    const entered = this.chipQueue.enteredText;
    if (!entered || text === entered || !text.startsWith(entered)) return text;
    this.chipQueue.takeEntered();
    return text.slice(entered.length);
  }

  private openAs(list: 'suggesting' | 'browsing', valueRowAction: ValueRowAction | undefined) {
    if (this.isLocked) return;
    this.send({ type: 'open', list, valueRowAction: this.showsValue ? valueRowAction : undefined });
    this.search(this.query);
    this.goToValueRow();
  }
}
