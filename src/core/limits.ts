export const MAX_ROWS = 20_000_000;
export const MAX_BYTES = 2 ** 30;
export const MAX_ROW_BYTES = 2 ** 20;
/** Every column costs a little for every row, so objects whose keys never repeat must be refused. */
export const MAX_COLUMNS = 1000;
/** The rest of a longer query is ignored, so that a stray paste stays quick. */
export const MAX_QUERY_LENGTH = 1000;
/**
 * Up to this many rows, people expect what a plain filter finds, and it fits in view. At 3,000 names,
 * one query in ten would gain a page of rows from the insides of words (`npm run bench -- --only short`).
 */
export const SHORT_LIST = 1000;
/**
 * The rows that the field asks for at a time. A trie's node and a split list store this many for a
 * broad query, and PostgreSQL has the core order this many. They must agree: a field that asked for
 * more would miss the stored answer on every key. The saved index and the split list depend on this
 * number, so a change needs a new version of both formats.
 */
export const FIRST_PAGE_SIZE = 32;
/** So many rows of a long list are indexed ahead of the rest, to have something to show. */
export const FIRST_ROWS = 2048;
/** What filters and sections have read of a column is kept, for this many columns. */
export const CACHED_COLUMNS = 16;
