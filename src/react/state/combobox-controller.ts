import type { Hit } from '../../core/types.js';
import type { Source } from '../../client/types.js';
import { exactMatch, hitAt, relocate, restOf, type AnswerPages } from './answer-pages.js';
import { ActiveSource } from './active-source.js';
import { ValueAndText } from './value-and-text.js';
import { LatestSearch } from './latest-search.js';
import { Scroller } from './scroller.js';
import { Store } from './store.js';
import type { AutocompleteOptions } from '../types.js';

export const NONE = -1;
/** The last row, however many there turn out to be. */
export const LAST = Infinity;
export const DEFAULT_ROW_HEIGHT = 40;
const DEFAULT_DEBOUNCE_MS = 30;

interface ComboboxState {
  open: boolean;
  /** The highlighted row of the latest query, whose answer may not have come yet. */
  active: number;
  activeBy?: 'typing' | 'keys' | 'pointer';
  /** The rest of the highlighted label, shown selected after the text. */
  completion: string;
}

/** Everything that a person can do to the field, with no React in it. */
export class ComboboxController<T> extends Store<ComboboxState> {
  options: AutocompleteOptions<T>;
  readonly valueAndText: ValueAndText<T>;
  readonly activeSource = new ActiveSource<T>();
  readonly latestSearch = new LatestSearch(this.activeSource);
  readonly scroller = new Scroller();
  /** Whether the last edit added text at the end, outside an IME composition. */
  private mayComplete = false;
  private shown?: AnswerPages<T>;
  private version?: number;
  private committedSearch = this.latestSearch.state;

  constructor(options: AutocompleteOptions<T>) {
    super({ open: false, active: NONE, completion: '' });
    this.options = options;
    this.valueAndText = new ValueAndText(options);
    this.latestSearch.subscribe(() => this.followAnswer());
    this.activeSource.subscribe(() => this.followList());
  }

  get isOpen() {
    return !!this.options.alwaysOpen || (this.state.open && !this.options.disabled);
  }

  get total() {
    return this.latestSearch.state.answer?.total ?? 0;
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
    const previousSource = this.activeSource.source;
    this.options = options;
    this.scroller.rowHeight = options.rowHeight ?? DEFAULT_ROW_HEIGHT;
    this.valueAndText.update(options);
    this.activeSource.update(options);

    if (this.activeSource.source !== previousSource) this.followSource(previousSource);

    if (options.disabled && this.state.open) this.close();
    if (this.isOpen || this.latestSearch.waiter) this.search(this.valueAndText.current.text);
    else this.latestSearch.stop();
    this.committedSearch = this.latestSearch.state;
  }

  dispose() {
    this.latestSearch.stop();
    this.activeSource.dispose();
  }

  type(text: string, mayComplete: boolean) {
    const deletesCompletion = this.state.completion && text === this.valueAndText.current.text;
    // Otherwise Enter or Tab would put it back, in place of the free text.
    if (deletesCompletion && this.options.freeText) this.set({ active: NONE });
    this.mayComplete = mayComplete;
    this.set({ open: true, completion: '' });
    this.search(text);
    this.valueAndText.type(text);
  }

  open() {
    this.set({ open: true });
    this.search(this.valueAndText.current.text);
  }

  close() {
    this.latestSearch.waiter = undefined;
    this.hide();
  }

  highlight(active: number, activeBy: ComboboxState['activeBy']) {
    this.set({ active, activeBy });
    const row = Math.min(active, this.total - 1);
    if (activeBy === 'keys' && row !== NONE) this.scroller.reveal(row);
    this.complete();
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

  choose(hit: Hit<T | string>) {
    this.close();
    this.valueAndText.choose(hit);
  }

  /** Waits for the answer to the latest text, so that a row of an older one is never taken. */
  withActiveHit(take: (hit: Hit<T> | undefined) => void) {
    const { active: index } = this.state;
    const callback = () =>
      take(hitAt(this.latestSearch.state.answer, Math.min(index, this.total - 1)));
    this.latestSearch.wait({ index, whole: false, callback });
  }

  /** Makes a value of the text if it can; `otherwise` runs if the text is known to name no row. */
  acceptText(otherwise?: () => void) {
    const { text } = this.valueAndText.current;
    const { multiple, freeText } = this.options;
    // Only a client's ranges are sure to cover no more than was typed.
    const loosely = !freeText && !!this.activeSource.state.status;
    const callback = () => {
      const hit = exactMatch(this.latestSearch.state.answer, text, loosely);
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
    if (this.latestSearch.waiter && this.state.active !== NONE) return this.hide();
    if (this.state.completion) this.withActiveHit((hit) => hit && !hit.typo && this.choose(hit));
    else if (this.valueAndText.isEdited) {
      this.acceptText(() => freeText || alwaysOpen || this.valueAndText.revert());
    } else if (!freeText && !alwaysOpen) this.valueAndText.revert();
    this.hide();
  }

  retry() {
    this.activeSource.retry();
    this.latestSearch.restart();
  }

  /** Unlike `close`, lets a choice that is waiting for its answer go through. */
  hide() {
    this.mayComplete = false;
    this.set({ open: false, active: NONE, completion: '' });
  }

  private search(text: string) {
    const { filter, typos, debounceMs = DEFAULT_DEBOUNCE_MS } = this.options;
    if (!this.latestSearch.search({ text, filter, typos }, debounceMs)) return;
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
      if (!pending) this.highlight(active, activeBy);
      return;
    }

    const first = Math.floor(scroller.position / scroller.rowHeight);
    const shift = scroller.position > 0 ? relocate(before, answer, first) - first : 0;
    scroller.resize(answer.total, shift);
    if (activeBy !== 'typing') {
      this.set({ active: relocate(before, answer, Math.min(active, before.total - 1)) });
    }
    this.complete();
  }

  private followSource(previous: Source<T> | undefined) {
    const isPlain = this.activeSource.source && !this.activeSource.state.status;
    if (!previous) this.latestSearch.restart();
    else if (!isPlain) this.latestSearch.stop();
    // A source written inline is new in every render, also in the one that its own answer causes.
    else if (this.committedSearch === this.latestSearch.state) this.latestSearch.askNewSource();
  }

  private followList() {
    const version = this.activeSource.state.status?.version;
    const changed = this.version !== undefined && version !== this.version;
    this.version = version;
    if (changed) this.latestSearch.refresh();
  }
}
