import { useState, useSyncExternalStore } from 'react';
import type { MeasuredClient } from './measured-client.js';

interface FiguresProps<T> {
  client: MeasuredClient<T>;
  query: string;
  /** Where records have aliases, and so more names than there are records. */
  names?: number;
}

const digits = (value: number, count: number) =>
  value.toLocaleString('en', { minimumFractionDigits: count, maximumFractionDigits: count });

function duration(ms: number | undefined) {
  if (ms === undefined) return undefined;
  // Browsers round their clocks, to 0.1 ms at best.
  if (ms < 0.1) return '< 0.1 ms';
  return ms < 1000 ? `${digits(ms, ms < 10 ? 1 : 0)} ms` : `${digits(ms / 1000, 2)} s`;
}

function bytes(count: number) {
  return count < 1e6 ? `${digits(count / 1e3, 1)} kB` : `${digits(count / 1e6, 1)} MB`;
}

export function Figures<T>({ client, query, names }: FiguresProps<T>) {
  const { state, size, byteLength, progress } = useSyncExternalStore(
    client.subscribe,
    client.getStatus,
  );
  const loadTime = useSyncExternalStore(client.subscribeToTimes, client.getLoadTime);
  const queryMs = useSyncExternalStore(client.subscribeToTimes, () => client.getQueryMs(query));
  // While the new query is on its way, the last one's time stays.
  const [lastMs, setLastMs] = useState(queryMs);
  if (queryMs !== undefined && queryMs !== lastMs) setLastMs(queryMs);

  const percent = progress?.fraction?.toLocaleString('en', { style: 'percent' }) ?? '…';
  const isWhole = byteLength > 0;
  const figures = [
    ['Names', isWhole ? digits(names ?? size, 0) : undefined],
    [
      loadTime?.wasCached ? 'Opened from cache' : 'Build time',
      state === 'loading' ? percent : duration(loadTime?.ms),
    ],
    ['Index memory', isWhole ? bytes(byteLength) : undefined],
    ['Last query', duration(lastMs)],
  ];
  return (
    <dl className="figures">
      {figures.map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value ?? '–'}</dd>
        </div>
      ))}
    </dl>
  );
}
