import type { SearchRequest } from '../../../core/request.js';
import type { Sql } from '../database.js';
import { ranksStarting } from '../rank.js';
import type { State } from '../state.js';
import { toSql, type Where } from './where.js';
import { askForCell, askForName, askForTerms, foldQuery, quote } from '../terms.js';

/** Matches are counted, and can be paged through, up to here. */
const MOST = 10_000;

interface Plan {
  /** The labels that equal the query, which go ahead of their places in the groups. */
  equal?: Where;
  /** Every match is in one. They follow each other, each in the order of its ranks. */
  groups: Where[];
}

/**
 * A coordinator sends no LIMIT to its shards, and a planner cannot tell where in the order the
 * matches lie. So nothing asks outright for the best few of a broad query. Any 10,001 matches give
 * the count, and their best few give a rank that the true best few cannot be beyond. Up to that
 * rank, the planner knows what it costs to read in order, and can weigh that against the keys.
 */
export async function search(sql: Sql, table: string, state: State, request: SearchRequest) {
  const { equal, groups } = plan(state, request);
  const { offset, limit } = request;
  const end = Math.min(offset + limit, MOST);
  const ranks: string[] = [];
  let count = 0;

  for (const group of groups) {
    const wanted = end - ranks.length;
    const seen = await sample(sql, table, group, MOST + 1 - count, wanted);
    count += seen.count;
    const isOnlySample = count > MOST && wanted > 0;
    const upTo = seen.ranks.at(-1);
    ranks.push(...(isOnlySample ? await best(sql, table, { ...group, upTo }, wanted) : seen.ranks));
    if (count > MOST) break;
  }
  const first = equal && offset < ranks.length ? await best(sql, table, equal, end) : [];
  const page = [...new Set([...first, ...ranks])].slice(offset, end);
  const entries = page.length > 0 ? await entriesAt(sql, table, page) : [];
  return { total: Math.min(count, MOST), more: count > MOST, entries };
}

function plan({ layout, columns, nextPosition }: State, { text, conditions }: SearchRequest): Plan {
  // A list that has had no rows does not know its columns yet.
  if (nextPosition === 0) return { groups: [] };
  const filter = conditions.map(({ column, texts = [] }) => {
    return askForCell(columns.indexOf(column), texts);
  });
  if (conditions.some(({ texts }) => !texts?.length)) return { groups: [] };
  const { phrase, words, isBlank } = foldQuery(text);
  if (words.length === 0) return { groups: isBlank ? [{ keys: filter }] : [] };

  const equal = { keys: [quote(phrase), ...filter] };
  const all = {
    keys: [...askForTerms(words, layout.detail !== undefined), ...filter],
    name: words.length > 1 ? askForName(words) : undefined,
  };
  if (layout.weight !== undefined) return { equal, groups: [all] };
  const starting = ranksStarting(phrase);
  return {
    equal,
    groups: [
      { keys: filter, within: starting },
      { ...all, outside: starting },
    ],
  };
}

/** Counts rows until it has seen the `most`, and gives the best ranks among those. */
async function sample(sql: Sql, table: string, where: Where, most: number, wanted: number) {
  const { condition, values } = toSql(where);
  const [{ count, ranks }] = await sql<{ count: string; ranks: string }>(
    `with seen as materialized (select rank from ${table} where ${condition} limit ${most})
     select (select count(*) from seen)::text as count,
       to_json(array(select rank from seen order by rank limit ${wanted}))::text as ranks`,
    values,
  );
  return { count: Number(count), ranks: JSON.parse(ranks) as string[] };
}

async function best(sql: Sql, table: string, where: Where, wanted: number): Promise<string[]> {
  const { condition, values } = toSql(where);
  // A limit that the planner can see would have it bet on meeting the matches early.
  const rows = await sql<{ rank: string }>(
    `select rank from ${table} where ${condition} order by rank limit (select ${wanted})`,
    values,
  );
  return rows.map(({ rank }) => rank);
}

async function entriesAt(sql: Sql, table: string, ranks: string[]): Promise<string[]> {
  const rows = await sql<{ rank: string; entry: string }>(
    `select rank, entry from ${table} where rank = any($1::text[])`,
    [ranks],
  );
  const entries = new Map(rows.map(({ rank, entry }) => [rank, entry]));
  return ranks.map((rank) => entries.get(rank)!);
}
