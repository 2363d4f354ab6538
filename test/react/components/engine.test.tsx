// @vitest-environment jsdom
import { render } from '@testing-library/react';
import { Suspense } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { loadEngine } from '../../../src/client/list/list-lifecycle.js';
import { Autocomplete, useSearch } from '../../../src/index.js';

vi.mock('../../../src/client/list/list-lifecycle.js', async (importOriginal) => ({
  ...(await importOriginal()),
  loadEngine: vi.fn(async () => {}),
}));
beforeEach(() => void loadEngine.mockClear());

const never = new Promise(() => {});
function Unfinished() {
  throw never;
}
const Search = (props) => useSearch({ ...props, query: '' }).total;
const source = { search: async () => ({ total: 0, hits: [] }) };

test.each([
  ['a field with items', <Autocomplete key="a" label="City" items={['Oslo']} />, true],
  ['useSearch with a URL', <Search key="b" src="/cities.csv" />, true],
  ['a field with a source', <Autocomplete key="c" label="City" source={source} />, false],
  ['a source beside items', <Search key="d" source={source} items={['Oslo']} />, false],
])('the engine, for %s, while the rest of the page still renders', (_, field, isAskedFor) => {
  const { container } = render(
    <Suspense fallback="Waiting">
      {field}
      <Unfinished />
    </Suspense>,
  );
  expect(container.textContent).toBe('Waiting');
  expect(loadEngine.mock.calls.length > 0).toBe(isAskedFor);
});
