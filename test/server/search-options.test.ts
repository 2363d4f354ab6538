import { describe, expect, it, vi } from 'vitest';
import { buildIndex } from '../../src/core.js';
import { SEARCH_OPTIONS } from '../../src/core/search-options.js';
import { createHandler } from '../../src/server.js';
import { ask } from './ask.js';

const ROWS = [
  { name: 'Ann', salary: 1, lat: 50, lon: 8 },
  { name: 'Bo', salary: 2, lat: 60, lon: 10 },
];
const list = buildIndex(ROWS, { label: 'name', location: ['lat', 'lon'] });

/** For each type of option: a value, and the columns that it uses. */
const EXAMPLES = {
  count: { value: 1, columns: [] },
  flag: { value: false, columns: [] },
  ids: { value: [1], columns: [] },
  filter: { value: { name: 'Ann', salary: { gt: 0 } }, columns: ['salary'] },
  column: { value: 'salary', columns: ['salary'] },
  position: { value: { lat: 60, lon: 10 }, columns: ['lat', 'lon'] },
};

describe.each(SEARCH_OPTIONS)('the option $name', ({ name, type }) => {
  const { value, columns } = EXAMPLES[type];
  const served = ['name', ...columns];

  it('reaches the source when its columns are served', async () => {
    const source = { search: vi.fn(async () => ({ total: 0, hits: [] })) };
    await ask(createHandler(source, { columns: served }), { [name]: value });
    expect(source.search).toHaveBeenCalledWith('', expect.objectContaining({ [name]: value }));
    const answer = await ask(createHandler(list, { columns: served }), { [name]: value });
    expect(answer.status).toBe(200);
  });

  it.each(columns)('is refused when %s is hidden', async (hidden) => {
    const handler = createHandler(list, { columns: served.filter((one) => one !== hidden) });
    expect(await ask(handler, { [name]: value })).toMatchObject({
      status: 400,
      error: expect.stringMatching(`served for (the )?${name}\\.`),
    });
  });
});
