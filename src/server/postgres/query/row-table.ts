import type { Id } from '../../../core/types.js';
import type { Sql } from '../database.js';
import { toSafeText } from '../keys/key.js';
import { toSql, type Bind, type Predicate, type Where } from './where.js';

/** Matches are counted, and can be paged through, up to here. */
export const MAX_MATCHES = 10_000;

export interface Scan {
  where: Where;
  /** How many rows are read at most. With `inOrder` they are the first by sort key, or else any. */
  maxRows: number;
  inOrder?: boolean;
  /**
   * Keeps the planner from walking the sort keys' B-tree and checking each row, which may read the
   * whole list. A disjunction implies it, since its check costs far more than the planner thinks.
   */
  forceGin?: boolean;
  /** A row goes in the bucket of the first predicate that it passes, or else in one last bucket. */
  buckets?: Predicate[];
  /** How many sort keys to return from the start of each bucket. */
  perBucket: number;
  /** With this, a scan that reaches `maxRows` returns only the count. */
  countOnlyIfCapped?: boolean;
}

export function withIds(ids: Id[]): Where {
  return { predicates: [($) => `id = any(${$(ids.map((id) => toSafeText(String(id))))}::text[])`] };
}

/** The active table of a list, as one search sees it. */
export class RowTable {
  constructor(
    private readonly sql: Sql,
    private readonly table: string,
  ) {}

  async scan(scan: Scan) {
    const { where, maxRows, inOrder, forceGin, buckets = [], perBucket, countOnlyIfCapped } = scan;
    const { table } = this;
    const values: unknown[] = [];
    const $: Bind = (value) => `$${values.push(value)}`;
    // No index covers `rank || ''`. Planner settings would be simpler, but do not reach the shards.
    const source =
      forceGin || where.disjunctions?.length
        ? `(select id, rank || '' as rank, keys, names from ${table}) as unordered`
        : table;
    // A limit that the planner can see would have it bet on meeting the matches early.
    const limit = inOrder ? `order by rank limit (select ${maxRows})` : `limit ${maxRows}`;
    const matches = `select rank from ${source} where ${toSql(where, $)} ${limit}`;

    const cases = buckets
      .map((predicate, bucket) => `when ${predicate($)} then ${bucket}`)
      .join(' ');
    const bucketOf = cases ? `case ${cases} else ${buckets.length} end` : 0;
    const isWanted = countOnlyIfCapped ? `(select count(*) from seen) < ${maxRows}` : 'true';
    const firstOf = (bucket: number) =>
      `array(select rank from seen where bucket = ${bucket} and ${isWanted}
         order by rank limit ${perBucket})`;
    const [found] = await this.sql<{ count: string; buckets: string }>(
      `with seen as materialized (select rank, ${bucketOf} as bucket from (${matches}) as matches)
       select (select count(*) from seen)::text as count,
         json_build_array(${[...buckets.keys(), buckets.length].map(firstOf).join()})::text as buckets`,
      values,
    );
    return { count: Number(found.count), buckets: JSON.parse(found.buckets) as string[][] };
  }

  /** The stored JSON of each row, by its sort key. */
  async entriesWhere(where: Where): Promise<Map<string, string>> {
    const values: unknown[] = [];
    const condition = toSql(where, (value) => `$${values.push(value)}`);
    const rows = await this.sql<{ rank: string; entry: string }>(
      `select rank, entry from ${this.table} where ${condition}`,
      values,
    );
    return new Map(rows.map(({ rank, entry }) => [rank, entry]));
  }

  async entries(sortKeys: string[]): Promise<Map<string, string>> {
    if (sortKeys.length === 0) return new Map();
    return this.entriesWhere({ predicates: [($) => `rank = any(${$(sortKeys)}::text[])`] });
  }
}
