import type { Hit } from '../../core/types.js';
import type { AutocompleteOptions } from '../types.js';
import { IdLookup } from './id-lookup.js';
import { Paste } from './paste/paste.js';
import { Scroller } from './scroller.js';
import {
  exactMatch,
  hitAt,
  newLabel,
  PAGE_SIZE,
  relocate,
  restOf,
  type AnswerPages,
} from './search/answer-pages.js';
import { ListSearch } from './search/list-search.js';
import { Store } from './store.js';
import { ValueAndText } from './value-and-text.js';

export const NONE = -1;
/** The last row, however many there turn out to be. */
export const LAST = Infinity;
export const DEFAULT_ROW_HEIGHT = 40;
/** A highlight gives up after passing this many disabled rows. */
const MAX_SKIPPED = 1000;

interface ComboboxState {
  open: boolean;
  /** The highlighted row of the latest query, whose answer may not have come yet. */
  active: number;
  activeBy?: 'typing' | 'keys' | 'pointer';
  /** The rest of the highlighted label, shown selected after the text. */
  completion: string;
}

export function isShown<T>(options: AutocompleteOptions<T>, state: ComboboxState) {
  const { alwaysOpen, open = state.open, disabled, readOnly } = options;
  return !!alwaysOpen || (open && !disabled && !readOnly);
}

/** Everything that a person can do to the field, with no React in it. */
export class ComboboxController<T> extends Store<ComboboxState> {
  options: AutocompleteOptions<T>;
  readonly valueAndText: ValueAndText<T>;
  readonly list = new ListSearch<T>();
  readonly activeSource = this.list.activeSource;
  readonly latestSearch = this.list.latestSearch;
  readonly scroller = new Scroller();
  /** Whether the last edit added text at the end, outside an IME composition. */
  private mayComplete = false;
  private shown?: AnswerPages<T>;
  /** Whether the list was opened to browse, so that the label of the value is no query. */
  private showsAll = false;
  /** Which way the highlight passes disabled rows, and how many it has. */
  private skipping = { step: 1, count: 0 };
  private readonly pasting: Paste<T>;
  private readonly idLookup: IdLookup<T>;

  constructor(options: AutocompleteOptions<T>) {
    super({ open: false, active: NONE, completion: '' });
    this.options = options;
    this.valueAndText = new ValueAndText(options);
    this.latestSearch.subscribe(() => this.followAnswer());
    this.idLookup = new IdLookup(this.activeSource, this.valueAndText);
    this.pasting = new Paste(this.valueAndText, (hits, name) => this.named(hits, name));
  }

  get isOpen() {
    return isShown(this.options, this.state);
  }

  get isLocked() {
    return !!(this.options.disabled || this.options.readOnly);
  }

  /** The text that the last row offers to create, if there is such a row. */
  get toCreate() {
    const { options, valueAndText, latestSearch } = this;
    return options.onCreate && newLabel(latestSearch.state.answer, valueAndText.current);
  }

  /** The rows, with the one that creates. */
  get total() {
    return (this.latestSearch.state.answer?.total ?? 0) + Number(this.toCreate !== undefined);
  }

  /** `NONE` when the answer has no rows. Until it comes, there is no telling which rows exist. */
  get activeRow() {
    const { active } = this.state;
    return this.latestSearch.state.pending ? active : Math.min(active, this.total - 1);
  }

  get activeHit() {
    const { answer, pending } = this.latestSearch.state;
    return pending ? undefined : hitAt(answer, this.activeRow);
  }

  get hasFailed() {
    return !!(this.activeSource.state.error ?? this.latestSearch.state.error);
  }

  /** Runs after every commit. */
  update(options: AutocompleteOptions<T>) {
    const { rowHeight = DEFAULT_ROW_HEIGHT, groupBy, open = this.state.open } = options;
    const wasMeasured = this.options.rowHeight === 'auto' || this.options.groupBy !== undefined;
    if (wasMeasured && rowHeight !== 'auto' && groupBy === undefined) this.scroller.forgetHeights();
    this.options = options;
    this.scroller.heights.usual = rowHeight === 'auto' ? DEFAULT_ROW_HEIGHT : rowHeight;
    this.valueAndText.update(options);

    if (open !== this.state.open) {
      this.showsAll = open;
      this.set({ open, ...(!open && { active: NONE, completion: '' }) });
    }
    if (this.isLocked && options.open === undefined && open) this.close();
    this.list.update(options, () => {
      if (this.isOpen || this.latestSearch.waiter) this.search(this.query);
      else this.latestSearch.stop();
    });
    this.idLookup.update();
    if (this.shown && this.total !== this.scroller.total) this.scroller.resize(this.total, 0);
  }

  dispose(mayReturn: boolean) {
    this.pasting.cancel();
    this.idLookup.reset();
    this.list.dispose(mayReturn);
  }

  type(text: string, mayComplete: boolean) {
    const deletesCompletion = this.state.completion && text === this.valueAndText.current.text;
    // Otherwise Enter or Tab would put it back, in place of the free text.
    if (deletesCompletion && this.options.freeText) this.set({ active: NONE });
    this.mayComplete = mayComplete;
    this.showsAll = false;
    this.set({ completion: '' });
    this.setOpen(true);
    this.search(text);
    this.valueAndText.type(text);
  }

  /** The browser has filled the input in. */
  autofill(text: string) {
    this.close();
    this.valueAndText.type(text);
    const { freeText, alwaysOpen } = this.options;
    this.acceptText(() => freeText || alwaysOpen || this.valueAndText.revert(), text);
  }

  paste(text: string) {
    this.close();
    void this.pasting.run(text, this.activeSource.source, this.options.filter);
  }

  open() {
    if (this.isLocked) return;
    this.setOpen(true);
    this.search(this.query);
  }

  /** Opens the whole list, unless there is text that is not yet a value. */
  browse() {
    this.showsAll ||= !this.isOpen;
    this.open();
  }

  close() {
    this.latestSearch.waiter = undefined;
    this.hide();
  }

  /** From a disabled row, the highlight goes on by `step`. */
  highlight(active: number, activeBy: ComboboxState['activeBy'], step = 1) {
    this.skipping = { step, count: 0 };
    this.set({ active, activeBy });
    this.settleHighlight(true);
  }

  /** The caret is about to move, so a completion becomes text and no new one may appear. */
  releaseCaret() {
    const { completion } = this.state;
    this.mayComplete = false;
    if (completion) this.type(this.valueAndText.current.text + completion, false);
  }

  /** With `multiple`, a second choice of the same row takes it out again. */
  toggle(hit: Hit<T>) {
    if (!this.options.multiple || !this.valueAndText.has(hit)) return this.choose(hit);
    this.close();
    this.valueAndText.revert();
    this.valueAndText.remove(hit);
  }

  create() {
    const { toCreate } = this;
    if (toCreate === undefined) return;
    this.close();
    if (this.options.multiple) this.valueAndText.revert();
    this.options.onCreate?.(toCreate);
  }

  choose(hit: Hit<T | string>) {
    this.close();
    this.valueAndText.choose(hit);
  }

  /** Waits for the answer to the latest text, so that a row of an older one is never taken. */
  withActiveHit(take: (hit: Hit<T> | undefined, isCreateRow: boolean) => void) {
    const { active: index } = this.state;
    const callback = () => {
      const row = this.skipDisabled(Math.min(index, this.total - 1));
      take(hitAt(this.latestSearch.state.answer, row), !!this.toCreate && row === this.total - 1);
    };
    this.latestSearch.wait({ index, whole: false, callback });
  }

  /** Makes a value of the text if it can; `otherwise` runs if the text is known to name no row. */
  acceptText(otherwise?: () => void, text = this.valueAndText.current.text) {
    if (text === this.pasting.shown) return;
    const { multiple, freeText } = this.options;
    const callback = () => {
      const hit = this.named(this.latestSearch.state.answer?.best, text);
      const label = text.trim();
      if (hit) this.choose(hit);
      else if (multiple && freeText) this.choose({ id: label, label, ranges: [], item: label });
      else if (!this.hasFailed) otherwise?.();
    };
    this.search(text);
    this.latestSearch.wait({ index: 0, whole: true, callback });
  }

  blur() {
    const { freeText, alwaysOpen } = this.options;
    if (this.isLocked) return;
    if (this.latestSearch.waiter && this.state.active !== NONE) return this.hide();
    if (this.state.completion) this.withActiveHit((hit) => hit && !hit.typo && this.choose(hit));
    else if (this.valueAndText.isEdited) {
      this.acceptText(() => freeText || alwaysOpen || this.valueAndText.revert());
    } else if (!freeText && !alwaysOpen) this.valueAndText.revert();
    this.hide();
  }

  /** Unlike `close`, lets a choice that is waiting for its answer go through. */
  hide() {
    this.mayComplete = this.showsAll = false;
    this.set({ active: NONE, completion: '' });
    this.setOpen(false);
  }

  private setOpen(open: boolean) {
    if (open === this.state.open) return;
    this.set({ open });
    this.options.onOpenChange?.(open);
  }

  private get query() {
    const { text, label } = this.valueAndText.current;
    return this.showsAll && text === label ? '' : text;
  }

  /** The row that `text` names in full, if it may be chosen. */
  private named(hits: readonly Hit<T>[] | undefined, text: string) {
    const { freeText, isOptionDisabled } = this.options;
    // Only a client's ranges are sure to cover no more than was typed.
    const hit = exactMatch(hits, text, !freeText && !!this.activeSource.state.status);
    return hit && !isOptionDisabled?.(hit) ? hit : undefined;
  }

  /** The next row from `row` on that is not known to be disabled. */
  private skipDisabled(row: number) {
    const { total, skipping } = this;
    for (
      let hit;
      (hit = hitAt(this.latestSearch.state.answer, row)) && this.options.isOptionDisabled?.(hit);
    ) {
      if (++skipping.count >= Math.min(total, MAX_SKIPPED)) return NONE;
      row = (row + skipping.step + total) % total;
    }
    return row;
  }

  private settleHighlight(hasMoved: boolean) {
    const asked = Math.min(this.state.active, this.total - 1);
    const row = this.latestSearch.state.pending ? asked : this.skipDisabled(asked);
    if (row !== asked) this.set({ active: row });
    const reveals = this.state.activeBy === 'keys' ? hasMoved || row !== asked : row > asked;
    if (reveals && row !== NONE) this.scroller.reveal(row);
    this.complete();
  }

  private search(text: string) {
    const { filter, typos, groupBy, debounceMs } = this.options;
    if (!this.latestSearch.search({ text, filter, typos, groupBy, limit: PAGE_SIZE }, debounceMs))
      return;
    const { autoHighlight, inlineComplete } = this.options;
    const first = (autoHighlight || inlineComplete) && this.state.open && text.trim() !== '';
    this.highlight(first ? 0 : NONE, 'typing');
  }

  private complete() {
    const wanted = this.options.inlineComplete && this.mayComplete;
    const hit = wanted && this.state.activeBy !== 'pointer' ? this.activeHit : undefined;
    const { text } = this.valueAndText.current;
    this.set({ completion: hit && !hit.typo ? restOf(hit.label, text) : '' });
  }

  /** A new query starts at the top. A refreshed one keeps the same rows in view and highlighted. */
  private followAnswer() {
    const { scroller, shown: before } = this;
    const { answer, pending } = this.latestSearch.state;
    if (answer === before) return;
    this.shown = answer;
    const { active, activeBy } = this.state;

    if (!answer || !before || answer.serial !== before.serial) {
      scroller.restart(this.total);
      if (!pending) this.settleHighlight(true);
      return;
    }

    const first = scroller.firstRow;
    const shift = scroller.position > 0 ? relocate(before, answer, first) - first : 0;
    scroller.resize(this.total, shift);
    const isOnCreateRow = !!this.toCreate && active >= before.total;
    if (activeBy !== 'typing' && !isOnCreateRow) {
      this.set({ active: relocate(before, answer, Math.min(active, before.total - 1)) });
    }
    this.settleHighlight(false);
  }
}
