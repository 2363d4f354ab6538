// Rows shown instead of a search: the recent and `suggested` ones for a blank text, or none for a
// text below `minQueryLength`.
import type { AnySource } from '../../../client/types.js';
import type { Filter, Id } from '../../../core/types.js';

export interface PresetRows {
  recent: readonly Id[];
  suggested: readonly Id[];
}

interface PresetOptions {
  suggested?: readonly Id[];
  minQueryLength?: number;
}

export const isTooShort = (text: string, { minQueryLength = 0 }: PresetOptions) =>
  [...text.trim()].length < minQueryLength;

export function presetRowsFor(text: string, options: PresetOptions, recent: readonly Id[]) {
  const { suggested } = options;
  if (suggested && text.trim() === '') return { recent, suggested };
  return isTooShort(text, options) ? { recent: [], suggested: [] } : undefined;
}

/** The rows of the ids, in their order, less those that the list or the filter does not have. */
export async function fetchPresetRows<T>(
  source: AnySource<T>,
  { recent, suggested }: PresetRows,
  filter: Filter | undefined,
  signal: AbortSignal,
) {
  const ids = [...new Map([...recent, ...suggested].map((id) => [String(id), id])).values()];
  if (ids.length === 0) return [];
  // `get` ignores filters. A blank search applies them, and puts the pinned rows first.
  const isFiltered = Object.values(filter ?? {}).some((condition) => condition !== undefined);
  const search = { filter, pinned: ids, offset: 0, limit: ids.length, signal };
  const rows =
    source.get && !isFiltered
      ? await source.get(ids, { signal })
      : (await source.search('', search)).hits;
  return ids.flatMap((id) => rows.find((row) => row && String(row.id) === String(id)) ?? []);
}
