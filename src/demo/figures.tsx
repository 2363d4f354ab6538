import { useState, useSyncExternalStore } from 'react';
import { bytes, digits, duration } from './format.js';
import type { MeasuredClient } from './measured-client.js';

interface FiguresProps<T> {
  client: MeasuredClient<T>;
  query: string;
  /** Where records have aliases, and so more names than there are records. */
  names?: number;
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
  const isWhole = state === 'ready' || byteLength > 0;
  const figures = [
    ['Names', isWhole ? digits(names ?? size, 0) : undefined],
    state === 'loading'
      ? ['Loading', percent]
      : [loadTime?.wasCached ? 'Opened from cache' : 'Ready in', duration(loadTime?.ms)],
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
