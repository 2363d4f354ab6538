import { Autocomplete, createClient, IncipitError, type Source } from 'incipit';
import 'incipit/styles.css';
import 'incipit/worker';

const players = [{ name: 'Ada', goals: 3 }];
const source: Source<{ name: string }> = createClient<{ name: string }>();

export const fields = (
  <>
    <Autocomplete label="Player" items={players} onChange={(hit) => hit?.item.goals.toFixed()} />
    <Autocomplete label="Player" source={source} onChange={(hit) => hit?.item.name.trim()} />
    {/* @ts-expect-error The item is typed from `items`, and has no such field. */}
    <Autocomplete label="Player" items={players} onChange={(hit) => hit?.item.assists} />
  </>
);

export const isEmpty = (error: unknown) => error instanceof IncipitError && error.code === 'empty';
