// @vitest-environment jsdom
import { cleanup, render } from '@testing-library/react';
import { afterEach, expect, test, vi } from 'vitest';
import { Autocomplete } from '../../../src/index.js';
import { Service } from '../../../src/worker/service.js';

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
});

const items = Array.from({ length: 1500 }, (_, i) => {
  return { name: `Town ${i}`, country: `C${i % 9}`, size: i, kind: i % 2, lat: i % 90, lon: 0 };
});
const schema = { label: 'name', location: ['lat', 'lon'] };

test('a closed field has the columns of its props read, once for all their values', async () => {
  const read = vi.spyOn(Service.prototype, 'readColumns');
  const whenRead = async (count) => {
    await vi.waitFor(() => expect(read).toHaveBeenCalledTimes(count), { timeout: 20_000 });
    await read.mock.results.at(-1).value;
    return read.mock.lastCall[0];
  };
  const field = (props) => <Autocomplete label="Town" items={items} schema={schema} {...props} />;
  const { rerender } = render(field({ filter: { country: undefined }, prefer: { size: 1 } }));
  expect((await whenRead(1)).conditions.map(({ column }) => column)).toEqual(['country', 'size']);

  const props = { filter: { country: 'C1' }, prefer: { size: 2 } };
  rerender(field(props));
  const added = { groupBy: 'kind', near: { lat: 1, lon: 2 } };
  rerender(field({ ...props, ...added }));
  expect(await whenRead(2)).toMatchObject(added);
});
