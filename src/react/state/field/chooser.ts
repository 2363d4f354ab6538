import type { Hit } from '../../../core/types.js';
import { otherNamesIn, type PastedName } from '../resolve/paste.js';
import { press } from '../press.js';
import { Task } from '../task.js';
import { freeTextHit } from '../value/choices.js';
import { decide, type Outcome } from './decide.js';
import { decisionOf, hasLeftField, needsRow, type Decision } from './field-state.js';
import type { Field } from './field.js';

type DecisionOn<Kind> = Extract<Decision, { on: Kind }>;

/** Sets the value, from a row that was picked or from the outcome of a decision. */
export class Chooser<T> {
  readonly task = new Task();
  /** Text that was used but is still in the input: it went to `onCreate`, or `keepOpen` kept it. */
  private usedText?: string;
  /** Applies the outcome that is waiting for the pointer's release. */
  private applyOnRelease?: () => void;
  /** The names of the last paste that stayed as text. */
  private restOfPaste: string[] = [];

  constructor(private readonly field: Field<T>) {
    field.subscribe(() => decisionOf(field.state) || this.task.cancel());
  }

  /** Whether chips were already chosen from this text's matches, so that it needs no resolving. */
  get isTextUsed() {
    const { options, valueAndText } = this.field;
    return !!options.multiple && valueAndText.current.text.trim() === this.usedText;
  }

  /** Applies a waiting outcome first: an inline editor unmounts at its blur, during the press. */
  suspend() {
    this.applyOnRelease?.();
    this.task.cancel();
  }

  forgetUsedText() {
    this.usedText = undefined;
  }

  /** Starts a decision, and cancels any that is waiting. */
  decide(decision: Decision, how: { hasLeft?: boolean; needsRow?: boolean } = {}) {
    const { field } = this;
    if (decision.on === 'text') field.search(decision.text);
    const signal = this.task.start();
    field.send({ type: 'decide', decision, ...how });
    decide(decision, {
      options: field.options,
      listSearch: field.listSearch,
      viewWith: (highlight) => field.viewWith(highlight),
      signal,
      done: (outcome) => this.whenSafeToApply(outcome, signal, () => this.apply(decision, outcome)),
    });
  }

  /** Chooses the row. With `multiple`, a second choice of the same row takes it out again. */
  toggle(hit: Hit<T>) {
    const { options, valueAndText } = this.field;
    if (!options.multiple || !valueAndText.has(hit)) return this.choose(hit);
    this.finishChoice(hit);
    valueAndText.remove(hit);
  }

  create() {
    const { options, valueAndText, view } = this.field;
    if (view.toCreate === undefined) return;
    this.field.send({ type: 'choose' });
    if (options.multiple) valueAndText.revert();
    this.usedText = view.toCreate;
    options.onCreate?.(view.toCreate);
  }

  /** Ends the edit with no row. On leaving, the text is cleared unless the options keep it. */
  settleWithNoRow(hasLeft: boolean) {
    const { field } = this;
    const { multiple, freeText, alwaysOpen, mode } = field.options;
    const keepsText = (!!alwaysOpen && mode !== 'select') || (!!freeText && !multiple);
    const text = keepsText ? undefined : field.valueAndText.unchosenText;
    const isUnchosen = text !== undefined && text !== this.usedText;
    const stopsSubmit = needsRow(field.state.textState);
    if (isUnchosen && (stopsSubmit || !hasLeft))
      return field.send({ type: 'noMatch', stopsSubmit });

    field.send({ type: 'settle' });
    if (!hasLeft) return;
    if (isUnchosen) this.reportNotChosen(text);
    field.valueAndText.leave(keepsText);
  }

  private reportNotChosen(text: string) {
    const { field, restOfPaste: names } = this;
    field.send(text === names.join(', ') ? { type: 'skip', names } : { type: 'abandon', text });
  }

  /**
   * Applies an outcome after the queued names, to keep their order, and after any press that it
   * could disturb. With neither, that is at once.
   */
  private whenSafeToApply(outcome: Outcome<T>, signal: AbortSignal, apply: () => void) {
    const { field } = this;
    const isValue = outcome.is === 'row' || outcome.is === 'pasted';
    const applyAfterPress = () => {
      // Text that would be cleared waits to see whether the click submits the form.
      if (!isValue && field.formNeedsRow()) return press.afterClick(signal, apply);
      if (isValue && !field.options.multiple) return apply();
      // A chip or a note shifts the layout, so it waits for the release. That is before the click.
      this.applyOnRelease = () => signal.aborted || apply();
      press.afterRelease(signal, this.applyOnRelease);
    };
    field.when(({ queue }) => queue.length === 0, signal, applyAfterPress);
  }

  private choose(hit: Hit<T | string>, { isOfList = true } = {}) {
    const { field } = this;
    if (field.valueAndText.overflowOf([hit]).length > 0) return this.refuseOverLimit();
    this.finishChoice(hit, isOfList);
    field.send({ type: 'unskip', name: hit.label });
    if (isOfList) field.recent.remember([hit as Hit<T>]);
    if (field.options.multiple) field.valueAndText.add([hit]);
    else field.valueAndText.replace([hit]);
  }

  /**
   * After a choice, closes the list and, with `multiple`, clears the text. `keepOpen` keeps both.
   */
  private finishChoice(hit: Hit<T | string>, isOfList = true) {
    const { field } = this;
    const { multiple, keepOpen, alwaysOpen } = field.options;
    const names = multiple && isOfList ? otherNamesIn(field.valueAndText.current.text, hit) : [];
    if (names.length > 0) field.send({ type: 'skip', names });
    if (
      multiple &&
      keepOpen &&
      isOfList &&
      field.view.isOpen &&
      !hasLeftField(field.state.textState)
    ) {
      this.usedText = field.valueAndText.current.text.trim();
      return field.send({ type: 'settle' });
    }
    // An always-open list then shows the rows with the same label.
    field.send({ type: 'choose', valueRowAction: alwaysOpen && !multiple ? 'reveal' : undefined });
    if (multiple) field.valueAndText.revert();
  }

  /** `maxSelected` is reached. If the field still has the focus, the list opens to say so. */
  private refuseOverLimit(hasLeft = hasLeftField(this.field.state.textState)) {
    const { field } = this;
    this.settleWithNoRow(hasLeft);
    if (!hasLeft && field.state.list === 'closed') field.send({ type: 'open', list: 'suggesting' });
  }

  private apply(decision: Decision, outcome: Outcome<T>) {
    const { field } = this;
    const { textState } = field.state;
    const hasLeft = textState.is === 'deciding' && textState.hasLeft;
    if (decision.on === 'row') return this.applyRow(decision, outcome, hasLeft);
    if (decision.on === 'text') return this.applyText(decision, outcome, hasLeft);
    if (outcome.is === 'error') return field.send({ type: 'fail', error: outcome.error });
    if (outcome.is === 'pasted') return this.applyPasted(outcome.names, hasLeft);
    field.send({ type: 'settle' });
    if (outcome.is === 'restored') field.valueAndText.replace(outcome.hits);
  }

  /** Names that have no row, or that there is no room for, stay as text. */
  private applyPasted(names: PastedName<T>[], hasLeft: boolean) {
    const { field } = this;
    const { hits, rest, overflows } = field.splitByRoom(names);
    this.restOfPaste = rest;
    field.valueAndText.type(rest.join(', '));
    if (overflows && !hasLeft) this.refuseOverLimit(false);
    else this.settleWithNoRow(hasLeft);
    field.addChips(hits);
  }

  private applyRow(decision: DecisionOn<'row'>, outcome: Outcome<T>, hasLeft: boolean) {
    const { trigger, text, highlight } = decision;
    const hit = outcome.is === 'row' ? outcome.hit : undefined;
    // In a select, Enter on a typed name adds the row. It never removes an existing chip.
    const onlyAdds = this.field.options.mode === 'select' && highlight.by === 'typing';
    if (trigger === 'enter' && outcome.is === 'createRow') this.create();
    else if (trigger === 'enter' && hit && onlyAdds) this.choose(hit);
    else if (trigger === 'enter' && hit) this.toggle(hit);
    // Leaving the field chooses a fuzzy match only if the arrow keys highlighted it.
    else if (hit && (highlight.by === 'keys' || !hit.typo)) this.choose(hit);
    else if (this.field.valueAndText.isEdited) this.decide({ on: 'text', trigger, text });
    else this.settleWithNoRow(hasLeft);
  }

  private applyText({ trigger, text }: DecisionOn<'text'>, outcome: Outcome<T>, hasLeft: boolean) {
    const { field } = this;
    const { multiple, freeText, mode } = field.options;
    const mayBeTyping = trigger === 'submit' && !hasLeft;
    if (outcome.is === 'row' && mayBeTyping && !multiple) {
      field.send({ type: 'settle' });
      field.recent.remember([outcome.hit]);
      field.valueAndText.setValueKeepingText(outcome.hit);
    } else if (outcome.is === 'row') this.choose(outcome.hit);
    else if (outcome.is === 'disabled') this.settleWithNoRow(hasLeft);
    else if (multiple && freeText && !mayBeTyping)
      this.choose(freeTextHit(text), { isOfList: false });
    // Accept free text even if the look-up failed.
    else if (outcome.is === 'error' && !freeText)
      field.send({ type: 'fail', error: outcome.error });
    // In a select, free text replaces the value, just as it does on blur.
    else this.settleWithNoRow(hasLeft || (mode === 'select' && !!freeText && !mayBeTyping));
  }
}
