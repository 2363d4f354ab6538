// Conditions on rows, in operators that a coordinator sends on to its shards.
import { allOf, anyOf, quote, startingWith } from '../keys/key.js';

/** Makes a parameter of a value, and returns its name. */
export type Bind = (value: string | string[]) => string;
export type Test = ($: Bind) => string;

/** Some of a list's rows. Every part must hold. */
export interface Where {
  /** Short tsqueries that the index answers. */
  keys?: string[];
  /** The same, but they mostly rule rows out, so the index finds many. */
  exceptions?: string[];
  choices?: Choice[];
  tests?: Test[];
}

/**
 * A row needs one of very many keys. For each row that it finds, GIN takes a step for each key of
 * its query. So it gets only one choice, a few keys at a time, and the others are checked row by row.
 */
export interface Choice {
  /** For the index: a row satisfies one of these. */
  parts: string[];
  /** The same as one tsquery, for checking a row. */
  whole: string;
  /** The index is slow to gather it, so it gets it only if there are no other keys. */
  isBroad?: boolean;
}

/** Up to this many keys are simply tried one after the other. */
export const FEW_KEYS = 8;

export function and(...all: Where[]): Required<Where> {
  return {
    keys: all.flatMap(({ keys = [] }) => keys),
    exceptions: all.flatMap(({ exceptions = [] }) => exceptions),
    choices: all.flatMap(({ choices = [] }) => choices),
    tests: all.flatMap(({ tests = [] }) => tests),
  };
}

/** Whether there are keys to look up that may leave few rows. */
export function isNarrowed({ keys, choices }: Required<Where>): boolean {
  return keys.length > 0 || choices.length > 0;
}

export function inParts(queries: string[], size: number): string[] {
  const length = Math.ceil(queries.length / size);
  return Array.from({ length }, (_, i) => anyOf(queries.slice(i * size, (i + 1) * size)));
}

/** One of some keys, or of all that begin with them. There must be at least one. */
export function choiceOf(keys: string[], areBeginnings = false): Choice {
  const ask = areBeginnings ? startingWith : quote;
  const sorted = [...new Set(keys)].sort();
  // A run of keys is tried only if the row has one that begins as they all do.
  const tree = (run: string[]): string => {
    if (run.length <= FEW_KEYS) return anyOf(run.map(ask));
    return anyOf(
      [...branchesOf(run)].map(([beginning, branch]) =>
        branch.length === 1 ? ask(branch[0]) : `${startingWith(beginning)} & ${tree(branch)}`,
      ),
    );
  };
  return {
    parts: inParts(sorted.map(ask), FEW_KEYS),
    whole: tree(sorted),
    isBroad: areBeginnings,
  };
}

/** Groups sorted, distinct keys by their beginnings, up to the first character in which any differ. */
function branchesOf(keys: string[]): Map<string, string[]> {
  const [first, last] = [keys[0], keys[keys.length - 1]];
  let shared = 0;
  while (first[shared] === last[shared]) shared++;
  const branches = new Map<string, string[]>();
  for (const key of keys) {
    // Half of a surrogate pair is no text.
    const beginning = key.slice(0, shared + (key.codePointAt(shared)! > 0xffff ? 2 : 1));
    (branches.get(beginning) ?? branches.set(beginning, []).get(beginning)!).push(key);
  }
  return branches;
}

/** As `keys @@ query`, but for no index. The cast has the planner leave it until after cheaper tests. */
export function checkKeys(query: string): Test {
  return ($) => `ts_match_vq(keys, ${$(query)}::tsquery)::int > 0`;
}

export function toSql(where: Where, $: Bind): string {
  const { keys, exceptions, choices, tests } = and(where);
  const asked = [...keys, ...exceptions];
  const leading =
    choices.find(({ isBroad }) => !isBroad) ?? (keys.length > 0 ? undefined : choices[0]);
  const checks = choices
    .filter((choice) => choice !== leading)
    .map(({ whole }) => checkKeys(whole));
  const parts = [...tests, ...checks].map((test) => test($));
  if (leading) {
    // Given the other keys apart, a planner would look up those alone.
    const queries = leading.parts.map((part) => allOf([part, ...asked]));
    parts.push(`keys @@ any(${$(queries)}::tsquery[])`);
  } else if (asked.length > 0) parts.push(`keys @@ ${$(allOf(asked))}::tsquery`);
  return parts.join(' and ') || 'true';
}
