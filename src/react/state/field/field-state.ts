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
export type Entry =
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
export type Seek = 'reveal' | 'highlight';

export interface FieldState {
  list: ListMode;
  entry: Entry;
  highlight?: Highlight;
  seek?: Seek;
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
  | { type: 'open'; list: Exclude<ListMode, 'closed'>; seek?: Seek }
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
  | { type: 'choose'; seek?: Seek }
  /** The value is replaced as a whole: by Clear, autofill, Back or the form's reset. */
  | { type: 'reset' }
  /** The field is unmounted, or hidden by `<Activity>`. A decision waits for its return. */
  | { type: 'suspend' }
  | { type: 'fail'; error: Error }
  | { type: 'retry' }
  | { type: 'holdSubmit'; submit: HeldSubmit }
  | { type: 'releaseSubmit' };

const SETTLED: Entry = { is: 'settled' };
const EDITING: Entry = { is: 'editing', completes: false };
const CLOSED = { list: 'closed', highlight: undefined, seek: undefined } as const;

const NOTHING_ASIDE = { queue: [], abandoned: undefined, skipped: [] } as const;

export const INITIAL_STATE: FieldState = { list: 'closed', entry: SETTLED, ...NOTHING_ASIDE };

const withoutCompletion = (entry: Entry) => (entry.is === 'editing' ? EDITING : entry);
const calledOff = (entry: Entry) =>
  entry.is === 'deciding' || entry.is === 'unmatched' ? EDITING : withoutCompletion(entry);
const withNeed = (entry: Entry, needsRow: boolean) =>
  entry.is === 'deciding' && entry.needsRow !== needsRow ? { ...entry, needsRow } : entry;

/** Whether the focus has gone from a text that is still to be decided on. */
export const isLeft = (entry: Entry) => 'hasLeft' in entry && entry.hasLeft;

export const needsRow = (entry: Entry) => entry.is === 'deciding' && entry.needsRow;

/** Whether a submit was stopped because the text names no row. */
export const needsChoice = (entry: Entry) => entry.is === 'unmatched' && entry.stoppedSubmit;

/** Returns the parts of the state that change. */
export function transition(state: FieldState, event: FieldEvent): Partial<FieldState> {
  const { entry, submit, queue, skipped } = state;
  switch (event.type) {
    case 'type':
      return {
        list: 'suggesting',
        entry: { is: 'editing', completes: event.completes },
        seek: undefined,
        submit: undefined,
        abandoned: undefined,
      };
    case 'moveCaret':
      return { entry: withoutCompletion(entry) };
    case 'open':
      return { list: event.list, seek: event.seek };
    case 'hide':
      return { ...CLOSED, entry: withoutCompletion(entry) };
    case 'dismiss':
      return { ...CLOSED, entry: calledOff(entry), submit: undefined };
    case 'suspend':
      return { seek: undefined, submit: undefined };
    case 'highlight':
      return { highlight: event.highlight, seek: undefined };
    case 'newQuery': {
      const isTyped = event.highlightsFirst && state.list !== 'closed' && !state.seek;
      return { highlight: isTyped ? { row: 0, by: 'typing', step: 1 } : undefined };
    }
    case 'rowsMoved':
      return { highlight: event.highlight };
    case 'focus': {
      if (entry.is === 'failed') return { entry: { ...entry, hasLeft: false } };
      if (entry.is !== 'deciding' || !entry.hasLeft) return {};
      // Someone who is back to edit the text must not have it replaced by a late answer.
      const { decision } = entry;
      const mustGoOn =
        submit !== undefined || !('text' in decision) || decision.trigger === 'enter';
      return { entry: mustGoOn ? { ...entry, hasLeft: false } : EDITING };
    }
    case 'leave':
      return {
        ...CLOSED,
        entry: 'hasLeft' in entry ? { ...entry, hasLeft: true } : withoutCompletion(entry),
      };
    case 'decide': {
      const { decision, hasLeft = entry.is === 'deciding' && entry.hasLeft } = event;
      return {
        entry: { is: 'deciding', decision, hasLeft, needsRow: event.needsRow ?? needsRow(entry) },
      };
    }
    case 'needRow':
      return { entry: withNeed(entry, true) };
    case 'noMatch':
      return {
        entry: { is: 'unmatched', stoppedSubmit: event.stopsSubmit },
        ...(event.stopsSubmit && { list: 'suggesting', submit: undefined }),
      };
    case 'enqueue':
      return { entry: SETTLED, queue: [...queue, event.decision] };
    case 'dequeue':
      return { queue: queue.filter((decision) => decision !== event.decision) };
    case 'abandon':
      return { abandoned: event.text };
    case 'skip':
      return { skipped: [...new Set([...skipped, ...event.names])] };
    case 'unskip':
      return { skipped: skipped.filter((name) => name.toLowerCase() !== event.name.toLowerCase()) };
    case 'settle':
      return { entry: SETTLED };
    case 'choose':
      return { ...CLOSED, entry: SETTLED, abandoned: undefined, seek: event.seek };
    case 'reset':
      return { ...CLOSED, ...NOTHING_ASIDE, entry: SETTLED, submit: undefined };
    case 'fail':
      return {
        // The list opens, to say why the submit was not sent.
        list: submit ? 'suggesting' : state.list,
        entry: {
          is: 'failed',
          error: event.error,
          stoppedSubmit: submit !== undefined,
          hasLeft: isLeft(entry),
        },
        submit: undefined,
      };
    case 'retry':
      return { entry: entry.is === 'failed' || entry.is === 'unmatched' ? EDITING : entry };
    case 'holdSubmit':
      return { submit: event.submit };
    case 'releaseSubmit':
      return { submit: undefined, entry: withNeed(entry, false) };
  }
}

export const decisionOf = ({ entry }: FieldState) =>
  entry.is === 'deciding' ? entry.decision : undefined;

/** What the person entered and did not get, in the order in which it was entered. */
export const notChosenIn = ({ skipped, abandoned }: FieldState) =>
  abandoned === undefined || skipped.includes(abandoned) ? skipped : [...skipped, abandoned];
