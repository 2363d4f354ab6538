import { createHttpSource, type Page, type Source } from 'incipit';

export async function count(source: Source): Promise<number> {
  const page: Page = await source.search('', {});
  return page.total + (await createHttpSource('/api').search('', {})).total;
}
