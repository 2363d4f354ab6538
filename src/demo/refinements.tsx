import { useEffect, useState, useSyncExternalStore } from 'react';
import type { Client, Group } from '../index.js';

/** Groups can wait until the typing pauses; results cannot. */
const PAUSE_MS = 120;
const OFFERED = 6;
const MIN_SIZE = 10;

interface RefinementsProps {
  client: Pick<Client, 'groups' | 'search' | 'subscribe' | 'getStatus'>;
  text: string;
  onPick: (text: string) => void;
  /** Offered while there is nothing to refine. */
  examples?: string[];
}

/** A query's last space counts for nothing, so "san " would find what "san" did. */
const narrows = (prefix: string, text: string) => prefix.trim().length > text.trim().length;

/** A group counts the labels with that prefix. A search also finds later words and aliases. */
async function refinementsOf(
  client: RefinementsProps['client'],
  text: string,
  signal: AbortSignal,
) {
  const groups = await client.groups(text, { minSize: MIN_SIZE, signal });
  const offered = groups.filter(({ prefix }) => narrows(prefix, text)).slice(0, OFFERED);
  const counted = offered.map(async ({ prefix }) => {
    const { total } = await client.search(prefix, { limit: 1, signal });
    return { prefix, count: total };
  });
  return (await Promise.all(counted)).sort((a, b) => b.count - a.count);
}

/** The most common ways in which the labels go on from `text`, as buttons. */
export function Refinements({ client, text, onPick, examples = [] }: RefinementsProps) {
  const version = useSyncExternalStore(client.subscribe, () => client.getStatus().version);
  const [groups, setGroups] = useState<Group[]>([]);
  const isBlank = text.trim() === '';

  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(() => {
      if (isBlank && examples.length > 0) return setGroups([]);
      refinementsOf(client, text, controller.signal).then(setGroups, () => {});
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [client, text, isBlank, examples.length, version]);

  if (groups.length === 0) return <Examples examples={examples} onPick={onPick} />;
  return (
    <div className="chips" role="group" aria-label="Narrow the search">
      <span aria-hidden>Narrow</span>
      {groups.map(({ prefix, count }) => (
        <button key={prefix} type="button" onClick={() => onPick(prefix)}>
          <bdi>{prefix}…</bdi> <small>{count.toLocaleString('en')}</small>
        </button>
      ))}
    </div>
  );
}

export function Examples({
  examples,
  onPick,
}: Required<Pick<RefinementsProps, 'examples' | 'onPick'>>) {
  return (
    <div className="chips" role="group" aria-label="Examples">
      {/* The bar stays when it has no buttons, so that the rows do not jump. */}
      <span aria-hidden>{examples.length > 0 ? 'Try' : 'Nothing to narrow down'}</span>
      {examples.map((example) => (
        <button key={example} type="button" onClick={() => onPick(example)}>
          {example}
        </button>
      ))}
    </div>
  );
}
