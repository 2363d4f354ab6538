import type { Id } from '../../../core/types.js';
import type { Sql } from '../database.js';
import { exactly } from '../keys/key.js';
import { toSql, type Bind, type Test, type Where } from './where.js';

/** Matches are counted, and can be paged through, up to here. */
export const MOST = 10_000;

export interface Scan {
  where: Where;
  /** How many rows are read at most: any, or else the first in the order of their ranks. */
  most: number;
  inOrder?: boolean;
  /**
   * Keeps the planner from reading the rows in order to check each, which may take the whole list.
   * It always holds with a choice, whose check costs far more than the planner thinks.
   */
  byKeys?: boolean;
  /** A row goes in the pile of the first test that its rank passes, or in one last pile. */
  piles?: Test[];
  /** How many of each pile's first ranks are wanted. */
  each: number;
  /** With this, a scan that stops at its `most` gives only the count. */
  onlyIfAll?: boolean;
}

export function withIds(ids: Id[]): Where {
  return { tests: [($) => `id = any(${$(ids.map((id) => exactly(String(id))))}::text[])`] };
}

/** The side of a list that answers, as one search sees it. */
export class Rows {
  constructor(
    private readonly sql: Sql,
    private readonly table: string,
  ) {}

  async scan({ where, most, inOrder, byKeys, piles = [], each, onlyIfAll }: Scan) {
    const { table } = this;
    const values: unknown[] = [];
    const $: Bind = (value) => `$${values.push(value)}`;
    // No index has this copy of the rank. A planner's settings would not reach the shards.
    const rows =
      byKeys || where.choices?.length
        ? `(select id, rank || '' as rank, keys, names from ${table}) as unordered`
        : table;
    // A limit that the planner can see would have it bet on meeting the matches early.
    const limit = inOrder ? `order by rank limit (select ${most})` : `limit ${most}`;
    const matches = `select rank from ${rows} where ${toSql(where, $)} ${limit}`;

    const cases = piles.map((test, pile) => `when ${test($)} then ${pile}`).join(' ');
    const pileOf = cases ? `case ${cases} else ${piles.length} end` : 0;
    const isWanted = onlyIfAll ? `(select count(*) from seen) < ${most}` : 'true';
    const firstOf = (pile: number) =>
      `array(select rank from seen where pile = ${pile} and ${isWanted} order by rank limit ${each})`;
    const [found] = await this.sql<{ count: string; piles: string }>(
      `with seen as materialized (select rank, ${pileOf} as pile from (${matches}) as matches)
       select (select count(*) from seen)::text as count,
         json_build_array(${[...piles.keys(), piles.length].map(firstOf).join()})::text as piles`,
      values,
    );
    return { count: Number(found.count), piles: JSON.parse(found.piles) as string[][] };
  }

  /** The stored JSON of each row, by its rank. */
  async entriesWhere(where: Where): Promise<Map<string, string>> {
    const values: unknown[] = [];
    const condition = toSql(where, (value) => `$${values.push(value)}`);
    const rows = await this.sql<{ rank: string; entry: string }>(
      `select rank, entry from ${this.table} where ${condition}`,
      values,
    );
    return new Map(rows.map(({ rank, entry }) => [rank, entry]));
  }

  async entries(ranks: string[]): Promise<Map<string, string>> {
    if (ranks.length === 0) return new Map();
    return this.entriesWhere({ tests: [($) => `rank = any(${$(ranks)}::text[])`] });
  }
}
