import { Activity, useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { Autocomplete, DropZone, type LoadOptions, type LoadResult } from '../../index.js';
import { Figures } from '../figures.js';
import { createMeasuredClient } from '../measured-client.js';
import { ReadingSummary, type Reading } from './reading-summary.js';
import { Refinements } from '../refinements.js';
import { forget, recall, remember, type Remembered } from './remembered-files.js';
import { useSearchBox } from '../use-search-box.js';

const client = createMeasuredClient();

export function FilePanel({ isShown, onDrop }: { isShown: boolean; onDrop: () => void }) {
  const searchBox = useSearchBox();
  const [stored, setStored] = useState<Remembered>();
  const [reading, setReading] = useState<Reading>();
  const [timesForgotten, setTimesForgotten] = useState(0);
  const hasList = useSyncExternalStore(client.subscribe, () => client.getStatus().size > 0);

  const hasRecalled = useRef(false);
  useEffect(() => {
    if (!isShown || hasRecalled.current) return;
    hasRecalled.current = true;
    void recall().then((list) => setStored((newer) => newer ?? list));
  }, [isShown]);

  async function onLoad(result: LoadResult, files: File[], options: LoadOptions) {
    if (reading && files !== reading.files) {
      searchBox.setText('');
      searchBox.focus();
      scrollTo(0, 0);
    }
    setReading({ ...result, files });
    if (options === stored?.options) return;
    const list = { files, options };
    setStored((await remember(list)) ? list : undefined);
  }

  async function onForget() {
    await Promise.all([forget(), client.load([]).catch(() => {})]);
    setStored(undefined);
    setReading(undefined);
    searchBox.setText('');
    setTimesForgotten((times) => times + 1);
    document.getElementById('tab-file')!.focus();
  }

  return (
    <>
      {hasList && (
        <Activity mode={isShown ? 'visible' : 'hidden'}>
          {reading && <ReadingSummary {...reading} />}
          <Autocomplete
            {...searchBox.props}
            aria-label="Search your file"
            placeholder="Search your list"
            source={client}
            header={<Refinements client={client} text={searchBox.text} onPick={searchBox.type} />}
          />
          <Figures client={client} query={searchBox.text} />
        </Activity>
      )}
      {stored && (
        <div className="actions">
          <button type="button" onClick={onForget}>
            Forget this file
          </button>
          <span>This browser remembers {stored.files.map((file) => file.name).join(', ')}.</span>
        </div>
      )}
      <DropZone
        key={timesForgotten}
        client={client}
        global
        locale="en"
        restore={stored}
        onLoadStart={onDrop}
        onLoad={onLoad}
      />
    </>
  );
}
