// The states of a field, and every transition between them. Nothing here has an effect.
import type { Choice } from '../../types.js';

export const NONE = -1;
/** The last row, however many there turn out to be. */
export const LAST = Infinity;

/** `suggesting` lists the matches of the text. `browsing` lists all rows, even with a value. */
export type ListMode = 'closed' | 'suggesting' | 'browsing';

export interface Highlight {
  /** A row of the latest query, whose answer may not have come yet. */
  row: number;
  by: 'typing' | 'keys' | 'pointer';
  /** The direction in which the highlight skips a disabled row. */
  step: 1 | -1;
}

/** What started a decision. `submit` is a submit by script, which may come during typing. */
export type Trigger = 'enter' | 'tab' | 'leave' | 'submit';

/** A request to turn the highlight or some text into a value. It may wait for the source. */
export type Decision =
  | { on: 'row'; trigger: Trigger; text: string; query: string; highlight: Highlight }
  | { on: 'text'; trigger: Trigger; text: string }
  | { on: 'paste'; pasted: string }
  /** The value to restore after the browser's Back. */
  | { on: 'restore'; choices: readonly Choice[] };

/** A decision on text that the input no longer holds. It needs nothing that is on screen. */
export type QueuedDecision = Exclude<Decision, { on: 'restore' }>;

/** How the input's text relates to the value. */
export type TextState =
  | { is: 'settled' }
  /** `completes` if the last edit added text at the end, outside an IME composition. */
  | { is: 'editing'; completes: boolean }
  /** With `needsRow`, a submit is pending, and is blocked if the text matches no row. */
  | { is: 'deciding'; decision: Decision; hasLeft: boolean; needsRow: boolean }
  /** The text matches no row or several, and is still in the input. */
  | { is: 'unmatched'; stoppedSubmit: boolean }
  | { is: 'failed'; error: Error; stoppedSubmit: boolean; hasLeft: boolean };

/** A submit that waits for the value. */
export interface HeldSubmit {
  /** Whether text that matches no row blocks it. */
  needsRow: boolean;
  replay(): void;
}

/** What to do with the value's row once it is found in the newly opened list. */
export type ValueRowAction = 'reveal' | 'highlight';

export interface FieldState {
  list: ListMode;
  textState: TextState;
  highlight?: Highlight;
  valueRowAction?: ValueRowAction;
  submit?: HeldSubmit;
  /** Names that were entered and still wait to become chips, oldest first. */
  queue: readonly QueuedDecision[];
  /** The text that was cleared on blur, for the "Not chosen" note. Typing removes it. */
  abandoned?: string;
  /** Pasted or queued names that gave no chip. Each stays in the note until it is dealt with. */
  skipped: readonly string[];
}

export type FieldEvent =
  | { type: 'type'; completes: boolean }
  | { type: 'moveCaret' }
  | { type: 'open'; list: Exclude<ListMode, 'closed'>; valueRowAction?: ValueRowAction }
  /** Closes the list. A waiting decision continues. */
  | { type: 'hide' }
  /** Closes the list, and cancels a waiting decision and a held submit. */
  | { type: 'dismiss' }
  | { type: 'highlight'; highlight: Highlight | undefined }
  | { type: 'newQuery'; highlightsFirst: boolean }
  /** The list has changed under the highlight. */
  | { type: 'rowsMoved'; highlight: Highlight | undefined }
  | { type: 'focus' }
  | { type: 'leave' }
  | { type: 'decide'; decision: Decision; hasLeft?: boolean; needsRow?: boolean }
  | { type: 'needRow' }
  | { type: 'noMatch'; stopsSubmit: boolean }
  /** Moves the waiting decision to the queue, and frees the input for the next name. */
  | { type: 'enqueue'; decision: QueuedDecision }
  | { type: 'dequeue'; decision: QueuedDecision }
  | { type: 'abandon'; text: string | undefined }
  | { type: 'skip'; names: readonly string[] }
  /** A skipped name is back in the input, or has become a chip after all. */
  | { type: 'unskip'; name: string }
  /** The edit is over, with or without a value. The list stays as it is. */
  | { type: 'settle' }
  | { type: 'choose'; valueRowAction?: ValueRowAction }
  /** The value is replaced as a whole: by Clear, autofill, Back or the form's reset. */
  | { type: 'reset' }
  /** The field is unmounted, or hidden by `<Activity>`. A decision waits for its return. */
  | { type: 'suspend' }
  | { type: 'fail'; error: Error }
  | { type: 'retry' }
  | { type: 'holdSubmit'; submit: HeldSubmit }
  | { type: 'releaseSubmit' };

const SETTLED: TextState = { is: 'settled' };
const EDITING: TextState = { is: 'editing', completes: false };
const CLOSED = { list: 'closed', highlight: undefined, valueRowAction: undefined } as const;

const NO_LEFTOVERS = { queue: [], abandoned: undefined, skipped: [] } as const;

export const INITIAL_STATE: FieldState = { list: 'closed', textState: SETTLED, ...NO_LEFTOVERS };

const withoutCompletion = (textState: TextState) =>
  textState.is === 'editing' ? EDITING : textState;
const cancelled = (textState: TextState) =>
  textState.is === 'deciding' || textState.is === 'unmatched'
    ? EDITING
    : withoutCompletion(textState);
const withNeedsRow = (textState: TextState, needsRow: boolean) =>
  textState.is === 'deciding' && textState.needsRow !== needsRow
    ? { ...textState, needsRow }
    : textState;

/** Whether the field lost the focus before its text was resolved. */
export const hasLeftField = (textState: TextState) => 'hasLeft' in textState && textState.hasLeft;

export const needsRow = (textState: TextState) => textState.is === 'deciding' && textState.needsRow;

/** Whether a submit was blocked because the text matches no row, or several. */
export const needsChoice = (textState: TextState) =>
  textState.is === 'unmatched' && textState.stoppedSubmit;

/** Returns the parts of the state that change. */
export function transition(state: FieldState, event: FieldEvent): Partial<FieldState> {
  const { textState, submit, queue, skipped } = state;
  switch (event.type) {
    case 'type':
      return {
        list: 'suggesting',
        textState: { is: 'editing', completes: event.completes },
        valueRowAction: undefined,
        submit: undefined,
        abandoned: undefined,
      };
    case 'moveCaret':
      return { textState: withoutCompletion(textState) };
    case 'open':
      return { list: event.list, valueRowAction: event.valueRowAction };
    case 'hide':
      return { ...CLOSED, textState: withoutCompletion(textState) };
    case 'dismiss':
      return { ...CLOSED, textState: cancelled(textState), submit: undefined };
    case 'suspend':
      return { valueRowAction: undefined, submit: undefined };
    case 'highlight':
      return { highlight: event.highlight, valueRowAction: undefined };
    case 'newQuery': {
      const isTyped = event.highlightsFirst && state.list !== 'closed' && !state.valueRowAction;
      return { highlight: isTyped ? { row: 0, by: 'typing', step: 1 } : undefined };
    }
    case 'rowsMoved':
      return { highlight: event.highlight };
    case 'focus': {
      if (textState.is === 'failed') return { textState: { ...textState, hasLeft: false } };
      if (textState.is !== 'deciding' || !textState.hasLeft) return {};
      // If the user comes back to edit the text, a late answer must not replace it.
      const { decision } = textState;
      const mustGoOn =
        submit !== undefined || !('text' in decision) || decision.trigger === 'enter';
      return { textState: mustGoOn ? { ...textState, hasLeft: false } : EDITING };
    }
    case 'leave':
      return {
        ...CLOSED,
        textState:
          'hasLeft' in textState ? { ...textState, hasLeft: true } : withoutCompletion(textState),
      };
    case 'decide': {
      const { decision, hasLeft = textState.is === 'deciding' && textState.hasLeft } = event;
      return {
        textState: {
          is: 'deciding',
          decision,
          hasLeft,
          needsRow: event.needsRow ?? needsRow(textState),
        },
      };
    }
    case 'needRow':
      return { textState: withNeedsRow(textState, true) };
    case 'noMatch':
      return {
        textState: { is: 'unmatched', stoppedSubmit: event.stopsSubmit },
        ...(event.stopsSubmit && { list: 'suggesting', submit: undefined }),
      };
    case 'enqueue':
      return { textState: SETTLED, queue: [...queue, event.decision] };
    case 'dequeue':
      return { queue: queue.filter((decision) => decision !== event.decision) };
    case 'abandon':
      return { abandoned: event.text };
    case 'skip':
      return { skipped: [...new Set([...skipped, ...event.names])] };
    case 'unskip':
      return { skipped: skipped.filter((name) => name.toLowerCase() !== event.name.toLowerCase()) };
    case 'settle':
      return { textState: SETTLED };
    case 'choose':
      return {
        ...CLOSED,
        textState: SETTLED,
        abandoned: undefined,
        valueRowAction: event.valueRowAction,
      };
    case 'reset':
      return { ...CLOSED, ...NO_LEFTOVERS, textState: SETTLED, submit: undefined };
    case 'fail':
      return {
        // The list opens, to say why the submit was not sent.
        list: submit ? 'suggesting' : state.list,
        textState: {
          is: 'failed',
          error: event.error,
          stoppedSubmit: submit !== undefined,
          hasLeft: hasLeftField(textState),
        },
        submit: undefined,
      };
    case 'retry':
      return {
        textState: textState.is === 'failed' || textState.is === 'unmatched' ? EDITING : textState,
      };
    case 'holdSubmit':
      return { submit: event.submit };
    case 'releaseSubmit':
      return { submit: undefined, textState: withNeedsRow(textState, false) };
  }
}

export const decisionOf = ({ textState }: FieldState) =>
  textState.is === 'deciding' ? textState.decision : undefined;

/** The texts that were entered and gave no value, oldest first. */
export const notChosenIn = ({ skipped, abandoned }: FieldState) =>
  abandoned === undefined || skipped.includes(abandoned) ? skipped : [...skipped, abandoned];
