// Finds the outcome of a decision. It queries the source, and changes nothing in the field.
import type { AnySource } from '../../../client/types.js';
import type { Hit } from '../../../core/types.js';
import type { AutocompleteOptions, Choice } from '../../types.js';
import { findFullMatches, fullMatchesInAnswer } from '../resolve/find-full-matches.js';
import type { FullMatchRules } from '../resolve/full-match.js';
import { findPasted, type PastedName } from '../resolve/paste.js';
import { isClient } from '../source/active-source.js';
import { isReordered, queryOf, type AnswerPages } from '../search/answer-pages.js';
import { readRows, toError } from '../search/read-rows.js';
import type { ListSearch } from '../search/list-search.js';
import { isTooShort } from '../search/preset-rows.js';
import { isFreeText, isRow } from '../value/choices.js';
import { NONE, type Decision, type Highlight, type QueuedDecision } from './field-state.js';
import { viewOf, type FieldView } from './field-view.js';

export type Outcome<T> =
  | { is: 'row'; hit: Hit<T> }
  | { is: 'createRow' }
  | { is: 'noRow' }
  /** The text is the name of disabled rows only. */
  | { is: 'disabled' }
  | { is: 'pasted'; names: PastedName<T>[] }
  | { is: 'restored'; hits: Hit<T>[] }
  | { is: 'error'; error: Error };

interface Context<T> {
  options: AutocompleteOptions<T>;
  listSearch: ListSearch<T>;
  signal: AbortSignal;
  /** Called once, unless `signal` is aborted first. It is called at once if nothing need be asked. */
  done: (outcome: Outcome<T>) => void;
}

interface ScreenContext<T> extends Context<T> {
  /** The field as it would be now, with this highlight. */
  viewWith: (highlight: Highlight) => FieldView<T>;
}

export function decide<T>(decision: Decision, context: ScreenContext<T>) {
  switch (decision.on) {
    case 'row':
      return decideOnRow(decision.highlight, decision.highlight.row, context);
    case 'text':
      return decideOnText(decision.text, context);
    case 'paste':
      return ask(context, (source) => lookUpPasted(decision.pasted, source, context));
    case 'restore':
      return ask(context, (source) => lookUpRestored(decision.choices, source, context));
  }
}

/** The same for a queued decision. Its query is no longer the latest, so it sends its own. */
export function decideQueued<T>(decision: QueuedDecision, context: Context<T>) {
  ask(context, (source) => {
    if (decision.on === 'paste') return lookUpPasted(decision.pasted, source, context);
    if (decision.on === 'text') return lookUp(decision.text, source, context);
    return lookUpHighlighted(decision.text, decision.highlight, source, context);
  });
}

/** Waits for the answer to the latest text, so that a row of an older one is never taken. */
function decideOnRow<T>(highlight: Highlight, row: number, context: ScreenContext<T>) {
  const { listSearch, viewWith, signal, done } = context;
  // A row that the user did not pick by sight must come from the whole array, not its first rows.
  const isUnseen = highlight.by === 'typing' || listSearch.latestSearch.state.pending;
  listSearch.latestSearch.whenKnown(
    row,
    isUnseen && listSearch.activeSource.hasArray,
    signal,
    () => {
      const { active, activeHit, total } = viewWith(highlight);
      if (activeHit) done({ is: 'row', hit: activeHit });
      else if (active === total) done({ is: 'createRow' });
      else if (active === NONE || active === row || listSearch.hasFailed) done({ is: 'noRow' });
      // Skipping disabled rows has led to a page that is not loaded yet.
      else decideOnRow(highlight, active, context);
    },
  );
}

function decideOnText<T>(text: string, context: Context<T>) {
  const { options, listSearch, signal, done } = context;
  listSearch.latestSearch.whenKnown(0, true, signal, () => {
    const { answer } = listSearch.latestSearch.state;
    const { source } = listSearch.activeSource;
    const { failure } = listSearch;
    const isAnswered = source && answer?.pages.has(0) && !answer.partial;
    const matches =
      isAnswered && fullMatchesInAnswer(answer!, text, rulesOf(options, source), source);
    if (failure && !(matches && matches.length > 0)) done({ is: 'error', error: failure });
    else if (matches) done(outcomeOf(matches, options));
    else ask(context, (source) => lookUp(text, source, context));
  });
}

/** Runs `question` once there is a source. */
function ask<T>(
  { listSearch, signal, done }: Context<T>,
  question: (source: AnySource<T>) => Promise<Outcome<T>>,
) {
  void listSearch.activeSource
    .whenAvailable(signal)
    .then(question)
    .catch((error): Outcome<T> => ({ is: 'error', error: toError(error) }))
    .then((outcome) => signal.aborted || done(outcome));
}

async function lookUp<T>(text: string, source: AnySource<T>, { options, signal }: Context<T>) {
  if (isTooShort(text, options)) return { is: 'noRow' } as const;
  const matches = await findFullMatches(
    source,
    queryOf(text, options),
    rulesOf(options, source),
    signal,
  );
  return outcomeOf(matches, options);
}

/** The row that the highlight would have been on, had the answer come in time. */
async function lookUpHighlighted<T>(
  text: string,
  highlight: Highlight,
  source: AnySource<T>,
  context: Context<T>,
): Promise<Outcome<T>> {
  const { options, signal } = context;
  if (isTooShort(text, options)) return { is: 'noRow' };
  const query = queryOf(text, options);
  const { hits, total } = (await readRows(source, query, 1, signal).next()).value;
  const answer: AnswerPages<T> = {
    ...query,
    queryId: 0,
    total,
    partial: false,
    more: false,
    firstPage: hits,
    isReordered: isReordered(query),
    pages: new Map([[0, hits]]),
    limit: hits.length || 1,
  };
  const state = { list: 'suggesting', textState: { is: 'settled' }, highlight } as const;
  const view = viewOf(options, state, { text, label: '', room: 1 }, { answer, pending: false });
  if (view.activeHit) return { is: 'row', hit: view.activeHit };
  return view.active === total ? { is: 'createRow' } : lookUp(text, source, context);
}

async function lookUpPasted<T>(pasted: string, source: AnySource<T>, context: Context<T>) {
  const names = await findPasted(pasted, async (name) => {
    const outcome = await lookUp(name, source, context);
    return outcome.is === 'row' ? outcome.hit : undefined;
  });
  return { is: 'pasted', names } as const;
}

/** Replaces restored rows with the source's own. A row whose label has changed is dropped. */
async function lookUpRestored<T>(
  choices: readonly Choice[],
  source: AnySource<T>,
  { signal }: Context<T>,
) {
  const ids = choices.map(({ id }) => id);
  const rows = await source.get?.(ids, { signal });
  const hits = choices.flatMap((choice, i) => {
    if (!rows || !isRow(choice) || isFreeText(choice)) return choice as Hit<T>;
    return rows[i]?.label === choice.label ? rows[i] : [];
  });
  return { is: 'restored', hits } as const;
}

function outcomeOf<T>(matches: Hit<T>[], { isOptionDisabled }: AutocompleteOptions<T>): Outcome<T> {
  if (matches.length > 0 && matches.every((hit) => isOptionDisabled?.(hit)))
    return { is: 'disabled' };
  return matches.length === 1 ? { is: 'row', hit: matches[0] } : { is: 'noRow' };
}

function rulesOf<T>(options: AutocompleteOptions<T>, source: AnySource<T>): FullMatchRules {
  const { freeText, schema, items } = options;
  return {
    // Only a client guarantees that a hit's ranges cover no more than was typed.
    acceptsSpellings: !freeText && isClient(source),
    acceptsCodes: !freeText,
    // A file may have searched columns that the schema does not name.
    searched: items && !options.source ? [schema?.search ?? []].flat() : undefined,
  };
}
