import { useEffect, useState, useSyncExternalStore, type ReactNode } from 'react';
import type { Client, Group } from '../index.js';

/** Groups can wait until the typing pauses; results cannot. */
const PAUSE_MS = 120;
const OFFERED = 6;
const MIN_SIZE = 10;

interface RefinementsProps {
  client: Pick<Client, 'groups' | 'subscribe' | 'getStatus'>;
  text: string;
  onPick: (text: string) => void;
  /** Offered while there is nothing to refine. */
  examples?: string[];
}

/** A query's last space counts for nothing, so "san " would find what "san" did. */
const narrows = (prefix: string, text: string) => prefix.trim().length > text.trim().length;

/** The most common ways in which the labels go on from `text`, as buttons. */
export function Refinements({ client, text, onPick, examples = [] }: RefinementsProps) {
  const version = useSyncExternalStore(client.subscribe, () => client.getStatus().version);
  const [groups, setGroups] = useState<Group[]>([]);
  const isBlank = text.trim() === '';

  useEffect(() => {
    const controller = new AbortController();
    const timer = setTimeout(() => {
      if (isBlank && examples.length > 0) return setGroups([]);
      client.groups(text, { minSize: MIN_SIZE, signal: controller.signal }).then(
        (all) => setGroups(all.filter(({ prefix }) => narrows(prefix, text))),
        () => {},
      );
    }, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      controller.abort();
    };
  }, [client, text, isBlank, examples.length, version]);

  const button = (value: string, content: ReactNode) => (
    <button key={value} type="button" onClick={() => onPick(value)}>
      {content}
    </button>
  );
  const isRefining = groups.length > 0;
  return (
    <div className="chips" role="group" aria-label={isRefining ? 'Narrow the search' : 'Examples'}>
      <span aria-hidden>{isRefining ? 'Narrow' : examples.length > 0 && 'Try'}</span>
      {isRefining
        ? groups.slice(0, OFFERED).map(({ prefix, count }) =>
            button(
              prefix,
              <>
                <bdi>{prefix}…</bdi> <small>{count.toLocaleString('en')}</small>
              </>,
            ),
          )
        : examples.map((example) => button(example, example))}
    </div>
  );
}
