import { unknownColumn } from '../../core/errors.js';
import type { Sql } from './database.js';
import { askForCell, askForTerms, quote } from './keys.js';
import { askForName } from './names.js';
import { ranksStarting } from './rank.js';
import type { State } from './state.js';
import { foldQuery } from './words.js';

/** Matches are counted, and can be paged through, up to here. */
const MOST = 10_000;

export interface Question {
  query: string;
  conditions: [column: string, texts: string[]][];
  offset: number;
  limit: number;
}

/** Some of a list's rows. */
interface Where {
  keys: string[];
  name?: string;
  from?: string;
  to?: string;
}

/**
 * A coordinator sends no LIMIT to its shards, and a planner cannot tell where in the order the
 * matches lie. So nothing here asks for "the best few" of a broad query outright. Any 10,001 matches
 * give the count, and their best few a rank that the true best few cannot be beyond. Up to that
 * rank, the planner knows what it costs to read in order, and can weigh that against the keys.
 */
export async function search(sql: Sql, table: string, state: State, question: Question) {
  const { query, conditions, offset, limit } = question;
  const { phrase, words, isBlank } = foldQuery(query);
  const none = { total: 0, more: false, entries: [] };
  if (state.nextPosition === 0) return none;
  const filter = conditions.map(([name, texts]) => askForCell(columnNumber(state, name), texts));
  if (conditions.some(([, texts]) => texts.length === 0)) return none;
  if (words.length === 0 && !isBlank) return none;

  const matches: Where = {
    keys: [...askForTerms(words, state.layout.detail !== undefined), ...filter],
    name: words.length > 1 ? askForName(words) : undefined,
  };
  const end = Math.min(offset + limit, MOST);
  const { count, ranks: sampled } = await sample(sql, table, matches, end);
  const [total, more] = [Math.min(count, MOST), count > MOST];
  if (offset >= Math.min(total, end)) return { total, more, entries: [] };

  // A row takes its place in the first of these groups that it is in.
  const ranks = new Set<string>();
  const take = async (where: Where) => {
    if (ranks.size >= Math.min(total, end)) return;
    for (const rank of await best(sql, table, where, end)) ranks.add(rank);
  };
  if (!isBlank) await take({ keys: [quote(phrase), ...filter] });
  if (!isBlank && state.layout.weight === undefined) {
    const [from, to] = ranksStarting(phrase);
    await take({ keys: filter, from, to });
  }
  if (more) await take({ ...matches, to: sampled.at(-1) });
  else for (const rank of sampled) ranks.add(rank);

  return { total, more, entries: await entriesAt(sql, table, [...ranks].slice(offset, end)) };
}

function columnNumber({ columns }: State, name: string): number {
  if (!columns.includes(name)) throw unknownColumn('the filter', name, columns);
  return columns.indexOf(name);
}

function toSql({ keys, name, from, to }: Where): [condition: string, values: string[]] {
  const parts = Object.entries({
    'keys @@ ?::tsquery': keys.join(' & '),
    '?::tsquery @@ any(names)': name,
    'rank >= ?': from,
    'rank <= ?': to,
  }).filter((part): part is [string, string] => !!part[1]);
  const condition = parts.map(([text], i) => text.replace('?', () => `$${i + 1}`)).join(' and ');
  return [condition || 'true', parts.map(([, value]) => value)];
}

/** Counts matches, one past the most, and gives the best ranks among those that it saw. */
async function sample(sql: Sql, table: string, where: Where, wanted: number) {
  const [condition, values] = toSql(where);
  const [{ count, ranks }] = await sql<{ count: string; ranks: string }>(
    `with seen as materialized (select rank from ${table} where ${condition} limit ${MOST + 1})
     select (select count(*) from seen)::text as count,
       to_json(array(select rank from seen order by rank limit ${wanted}))::text as ranks`,
    values,
  );
  return { count: Number(count), ranks: JSON.parse(ranks) as string[] };
}

async function best(sql: Sql, table: string, where: Where, wanted: number): Promise<string[]> {
  const [condition, values] = toSql(where);
  // A limit that the planner can see would have it bet on meeting the matches early.
  const rows = await sql<{ rank: string }>(
    `select rank from ${table} where ${condition} order by rank limit (select ${wanted})`,
    values,
  );
  return rows.map(({ rank }) => rank);
}

async function entriesAt(sql: Sql, table: string, ranks: string[]): Promise<string[]> {
  const rows = await sql<{ entry: string }>(
    `select entry from ${table} where rank = any($1::text[])
     order by array_position($1::text[], rank)`,
    [ranks],
  );
  return rows.map(({ entry }) => entry);
}
