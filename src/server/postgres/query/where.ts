// Conditions on rows, in operators that a coordinator sends on to its shards.
import { allOf, anyOf, quote, startingWith } from '../keys/key.js';

/** Makes a parameter of a value, and returns its name. */
export type Bind = (value: string | string[]) => string;
export type Predicate = ($: Bind) => string;

/** Some of a list's rows. Every part must hold. */
export interface Where {
  /** Short tsqueries that the index answers. */
  keys?: string[];
  /** The same, but they mostly rule rows out, so the index finds many. */
  exclusions?: string[];
  disjunctions?: Disjunction[];
  predicates?: Predicate[];
}

/**
 * An OR of very many keys. GIN takes a step for each key of its query, for each row that it finds.
 * So it gets only one disjunction, in chunks, and the others are checked row by row.
 */
export interface Disjunction {
  /** For the index: a row satisfies one of these. */
  chunks: string[];
  /** The same as one tsquery, for checking a row. */
  combined: string;
  /** The index is slow to collect its rows, so it is used only if there are no other keys. */
  isBroad?: boolean;
}

/** Up to this many keys are simply tried one after the other. */
export const FEW_KEYS = 8;

export function and(...all: Where[]): Required<Where> {
  return {
    keys: all.flatMap(({ keys = [] }) => keys),
    exclusions: all.flatMap(({ exclusions = [] }) => exclusions),
    disjunctions: all.flatMap(({ disjunctions = [] }) => disjunctions),
    predicates: all.flatMap(({ predicates = [] }) => predicates),
  };
}

/** Whether there are keys to look up that may leave few rows. */
export function isNarrowed({ keys, disjunctions }: Required<Where>): boolean {
  return keys.length > 0 || disjunctions.length > 0;
}

export function inChunks(queries: string[], size: number): string[] {
  const length = Math.ceil(queries.length / size);
  return Array.from({ length }, (_, i) => anyOf(queries.slice(i * size, (i + 1) * size)));
}

/** One of some keys, or of all that begin with them. There must be at least one. */
export function disjunctionOf(keys: string[], arePrefixes = false): Disjunction {
  const toQuery = arePrefixes ? startingWith : quote;
  const sorted = [...new Set(keys)].sort();
  // A trie of keys: a branch is tried only if the row has a key with its prefix.
  const tree = (run: string[]): string => {
    if (run.length <= FEW_KEYS) return anyOf(run.map(toQuery));
    return anyOf(
      [...branchesOf(run)].map(([prefix, branch]) =>
        branch.length === 1 ? toQuery(branch[0]) : `${startingWith(prefix)} & ${tree(branch)}`,
      ),
    );
  };
  return {
    chunks: inChunks(sorted.map(toQuery), FEW_KEYS),
    combined: tree(sorted),
    isBroad: arePrefixes,
  };
}

/** Groups sorted, distinct keys by their prefixes, up to the first character in which any differ. */
function branchesOf(keys: string[]): Map<string, string[]> {
  const [first, last] = [keys[0], keys[keys.length - 1]];
  let shared = 0;
  while (first[shared] === last[shared]) shared++;
  const branches = new Map<string, string[]>();
  for (const key of keys) {
    // Half of a surrogate pair is no text.
    const prefix = key.slice(0, shared + (key.codePointAt(shared)! > 0xffff ? 2 : 1));
    (branches.get(prefix) ?? branches.set(prefix, []).get(prefix)!).push(key);
  }
  return branches;
}

/** Like `keys @@ query`, but it uses no index. The cast makes the planner run cheaper tests first. */
export function checkKeys(query: string): Predicate {
  return ($) => `ts_match_vq(keys, ${$(query)}::tsquery)::int > 0`;
}

export function toSql(where: Where, $: Bind): string {
  const { keys, exclusions, disjunctions, predicates } = and(where);
  const required = [...keys, ...exclusions];
  const indexed =
    disjunctions.find(({ isBroad }) => !isBroad) ?? (keys.length > 0 ? undefined : disjunctions[0]);
  const checks = disjunctions
    .filter((disjunction) => disjunction !== indexed)
    .map(({ combined }) => checkKeys(combined));
  const clauses = [...predicates, ...checks].map((predicate) => predicate($));
  if (indexed) {
    // If the other keys were a clause of their own, the planner would look up only those.
    const queries = indexed.chunks.map((chunk) => allOf([chunk, ...required]));
    clauses.push(`keys @@ any(${$(queries)}::tsquery[])`);
  } else if (required.length > 0) clauses.push(`keys @@ ${$(allOf(required))}::tsquery`);
  return clauses.join(' and ') || 'true';
}
