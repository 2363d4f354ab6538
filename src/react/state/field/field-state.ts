// The states of a field, and every transition between them. Nothing here has an effect.
import type { Choice } from '../../types.js';

export const NONE = -1;
/** The last row, however many there turn out to be. */
export const LAST = Infinity;

/** `suggesting` lists the matches of the text. `browsing` lists all rows, also beside a value. */
export type ListMode = 'closed' | 'suggesting' | 'browsing';

export interface Highlight {
  /** A row of the latest query, whose answer may not have come yet. */
  row: number;
  by: 'typing' | 'keys' | 'pointer';
  /** Which way the highlight goes on from a disabled row. */
  step: 1 | -1;
}

/** What asked for a value. `submit` is a script's, which may come while the person is typing. */
export type Trigger = 'enter' | 'tab' | 'leave' | 'submit';

/** A choice that has been asked for, and may have to wait for the source. */
export type Decision =
  | { on: 'row'; trigger: Trigger; text: string; query: string; highlight: Highlight }
  | { on: 'name'; trigger: Trigger; text: string }
  | { on: 'paste'; pasted: string }
  /** The value that the field had when the person left the page. */
  | { on: 'restore'; choices: readonly Choice[] };

/** A decision on text that the input no longer holds. It needs nothing that is on screen. */
export type QueuedDecision = Exclude<Decision, { on: 'restore' }>;

/** Where the text stands with the value. */
export type TextState =
  | { is: 'settled' }
  /** `completes` if the last edit added text at the end, outside an IME composition. */
  | { is: 'editing'; completes: boolean }
  /** With `needsRow`, a submit is on its way, and text that names no row is to stop it. */
  | { is: 'deciding'; decision: Decision; hasLeft: boolean; needsRow: boolean }
  /** The text names no one row, and is still in the input. */
  | { is: 'unmatched'; stoppedSubmit: boolean }
  | { is: 'failed'; error: Error; stoppedSubmit: boolean; hasLeft: boolean };

/** A submit that waits for the value. */
export interface HeldSubmit {
  /** Whether a name that gives no row is to stop it. */
  needsRow: boolean;
  replay(): void;
}

/** What to do with the value's row, once it has been found in a list that has opened. */
export type ValueRowAction = 'reveal' | 'highlight';

export interface FieldState {
  list: ListMode;
  textState: TextState;
  highlight?: Highlight;
  valueRowAction?: ValueRowAction;
  submit?: HeldSubmit;
  /** Names that were entered as chips, and that the person has typed on from, oldest first. */
  queue: readonly QueuedDecision[];
  /** The text that was cleared as the person left. Typing anew shows that they know. */
  abandoned?: string;
  /** The names of a paste or of the queue that gave no chip. Each stays until it is seen to. */
  skipped: readonly string[];
}

export type FieldEvent =
  | { type: 'type'; completes: boolean }
  | { type: 'moveCaret' }
  | { type: 'open'; list: Exclude<ListMode, 'closed'>; valueRowAction?: ValueRowAction }
  /** Closes the list, and lets a waiting choice go through. */
  | { type: 'hide' }
  /** Closes the list, and calls off all that waits. */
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
  /** The waiting decision goes on by itself, and leaves the input to the next name. */
  | { type: 'enqueue'; decision: QueuedDecision }
  | { type: 'dequeue'; decision: QueuedDecision }
  | { type: 'abandon'; text: string | undefined }
  | { type: 'skip'; names: readonly string[] }
  /** A skipped name is back in the input, or has become a chip after all. */
  | { type: 'unskip'; name: string }
  /** The text is as much of a value as it will be. The list stays as it is. */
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

/** Whether the focus has gone from a text that is still to be decided on. */
export const hasLeftField = (textState: TextState) => 'hasLeft' in textState && textState.hasLeft;

export const needsRow = (textState: TextState) => textState.is === 'deciding' && textState.needsRow;

/** Whether a submit was stopped because the text names no row. */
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
      // Someone who is back to edit the text must not have it replaced by a late answer.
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

/** What the person entered and did not get, in the order in which it was entered. */
export const notChosenIn = ({ skipped, abandoned }: FieldState) =>
  abandoned === undefined || skipped.includes(abandoned) ? skipped : [...skipped, abandoned];
