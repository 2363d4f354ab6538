import type { Source } from 'incipit';

type Scalar = string | number | boolean | null;
declare function ask(query: string, country?: Scalar | readonly Scalar[]): Promise<[]>;

export const source: Source = {
  async search(query, options) {
    return { hits: await ask(query, options?.filter?.country), total: 0 };
  },
};
