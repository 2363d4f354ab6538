import type { Source } from 'incipit';

export const source: Source = {
  async search(_, options) {
    const size = options?.filter?.size;
    const least = size && typeof size === 'object' && 'gte' in size ? size.gte : 0;
    return { hits: [], total: Number(least) };
  },
};
