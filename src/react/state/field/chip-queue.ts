import { onOneLine } from '../resolve/paste.js';
import { press } from '../press.js';
import { Task } from '../task.js';
import { freeTextHit } from '../value/choices.js';
import { decideQueued, type Outcome } from './decide.js';
import { decisionOf, type QueuedDecision } from './field-state.js';
import type { Field } from './field.js';

export const textOf = (decision: QueuedDecision) =>
  decision.on === 'paste' ? onOneLine(decision.pasted) : decision.text.trim();

/** Turns names into chips, in order, when they are entered faster than the source answers. */
export class ChipQueue<T> {
  private readonly task = new Task();
  private current?: QueuedDecision;

  constructor(private readonly field: Field<T>) {}

  /** The input's text, if it was entered or pasted and is still waiting to become a chip. */
  get enteredText() {
    return this.entered && this.field.valueAndText.current.text;
  }

  /** Moves that text from the input to the queue, so that the next name is not appended to it. */
  takeEntered() {
    const { entered, field } = this;
    if (!entered) return;
    field.send({ type: 'enqueue', decision: entered });
    field.valueAndText.setTextOnly('');
  }

  /** Runs after every commit. */
  update(isOutdated: boolean) {
    const { field } = this;
    const [first] = field.state.queue;
    if (first === this.current && !isOutdated) return;
    this.current = first;
    if (!first) return this.task.cancel();
    const signal = this.task.start();
    decideQueued<T>(first, {
      options: { ...field.options, pinned: field.pinned },
      listSearch: field.listSearch,
      signal,
      done: (outcome) => press.afterRelease(signal, () => this.apply(first, outcome)),
    });
  }

  suspend() {
    this.task.cancel();
    this.current = undefined;
  }

  private get entered() {
    const decision = this.field.options.multiple ? decisionOf(this.field.state) : undefined;
    if (decision?.on === 'paste') return decision;
    return decision?.on !== 'restore' && decision?.trigger === 'enter' ? decision : undefined;
  }

  private apply(decision: QueuedDecision, outcome: Outcome<T>) {
    const { field } = this;
    if (!field.state.queue.includes(decision)) return;
    const names = this.addChipsFor(decision, outcome);
    if (names.length > 0) field.send({ type: 'skip', names });
    const stopsSubmit =
      names.length > 0 && (outcome.is === 'error' || field.state.submit?.needsRow);
    if (stopsSubmit) field.send({ type: 'releaseSubmit' });
    field.send({ type: 'dequeue', decision });
  }

  /** Returns the names that gave no chip. */
  private addChipsFor(decision: QueuedDecision, outcome: Outcome<T>) {
    const { field } = this;
    const { options, valueAndText } = field;
    const name = textOf(decision);
    if (outcome.is === 'pasted' || outcome.is === 'row') {
      const { hits, rest } = field.splitByRoom(
        outcome.is === 'row' ? [{ name, hit: outcome.hit }] : outcome.names,
      );
      field.addChips(hits);
      return rest;
    }
    if (valueAndText.current.room === 0 || outcome.is === 'disabled') return [name];
    if (outcome.is === 'createRow') options.onCreate?.(name);
    else if (options.freeText && decision.on !== 'paste') valueAndText.add([freeTextHit(name)]);
    else return [name];
    return [];
  }
}
