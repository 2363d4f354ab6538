import { useSyncExternalStore } from 'react';
import { bytes } from '../format.js';
import { clients, type Mode } from './lists.js';

interface ModeSwitchProps {
  mode: Mode;
  onChange: (mode: Mode) => void;
  fileBytes?: number;
}

/** Chooses between the whole file and the split list, and says what each takes. */
export function ModeSwitch({ mode, onChange, fileBytes }: ModeSwitchProps) {
  const { whole, split } = clients;
  const loadTime = useSyncExternalStore(whole.subscribeToTimes, whole.getLoadTime);
  const fetched = useSyncExternalStore(split.subscribe, () => split.getStatus().bytesFetched);
  const file = fileBytes ? `a file of ${bytes(fileBytes)}` : 'one file';

  const option = (value: Mode, name: string, cost: string) => (
    <label>
      <input type="radio" name="mode" checked={mode === value} onChange={() => onChange(value)} />
      <strong>{name}</strong> <span>{cost}</span>
    </label>
  );
  return (
    <div className="modes" role="radiogroup" aria-label="How the places get here">
      {option(
        'whole',
        'Built here',
        loadTime?.wasCached ? `From the cache, in place of ${file}` : `From ${file}`,
      )}
      {option(
        'split',
        'Fetched as you type',
        fetched ? `${bytes(fetched)} so far` : 'Only the parts that you need',
      )}
    </div>
  );
}
