import { useSyncExternalStore } from 'react';
import type { MeasuredClient } from './measured-client.js';

interface FiguresProps<T> {
  client: MeasuredClient<T>;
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

export function Figures<T>({ client, names }: FiguresProps<T>) {
  const { state, size, byteLength, progress } = useSyncExternalStore(
    client.subscribe,
    client.getStatus,
  );
  const timings = useSyncExternalStore(client.subscribeToTimings, client.getTimings);
  const percent = progress?.fraction?.toLocaleString('en', { style: 'percent' }) ?? '…';
  const isWhole = byteLength > 0;
  const figures = [
    ['Names', isWhole ? digits(names ?? size, 0) : undefined],
    [
      timings.wasCached ? 'Opened from cache' : 'Build time',
      state === 'loading' ? percent : duration(timings.loadMs),
    ],
    ['Index memory', isWhole ? bytes(byteLength) : undefined],
    ['Last query', duration(timings.queryMs)],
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
