import { useEffect, useState, useSyncExternalStore } from 'react';
import { Autocomplete, DropZone, type LoadOptions, type LoadResult } from '../../index.js';
import { FIELD } from '../field.js';
import { Figures } from '../figures.js';
import { createMeasuredClient } from '../measured-client.js';
import { ReadingSummary, type Reading } from './reading-summary.js';
import { Refinements } from '../refinements.js';
import { forget, recall, remember } from './remembered-files.js';

const client = createMeasuredClient();
const isUntouched = () => client.getStatus().state === 'idle';

export function FilePanel({ isShown, onDrop }: { isShown: boolean; onDrop: () => void }) {
  const [text, setText] = useState('');
  const [stored, setStored] = useState<File[]>();
  const [reading, setReading] = useState<Reading>();
  const [timesForgotten, setTimesForgotten] = useState(0);
  const hasList = useSyncExternalStore(client.subscribe, () => client.getStatus().size > 0);

  useEffect(() => {
    if (!isShown || !isUntouched()) return;
    void recall().then((list) => {
      if (!list || !isUntouched()) return;
      setStored(list.files);
      client.load(list.files, list.options).then(
        (result) => setReading({ ...result, files: list.files }),
        (error: Error) => {
          if (error.name !== 'AbortError') void forget().then(() => setStored(undefined));
        },
      );
    });
  }, [isShown]);

  async function onLoad(result: LoadResult, files: File[], options: LoadOptions) {
    setReading({ ...result, files });
    setStored((await remember({ files, options })) ? files : undefined);
  }

  async function onForget() {
    await Promise.all([forget(), client.load([]).catch(() => {})]);
    setStored(undefined);
    setReading(undefined);
    setText('');
    setTimesForgotten((times) => times + 1);
  }

  return (
    <>
      {isShown && hasList && (
        <>
          {reading && <ReadingSummary {...reading} />}
          <Autocomplete
            {...FIELD}
            aria-label="Search your file"
            placeholder="Search your list"
            source={client}
            inputValue={text}
            onInputChange={setText}
            header={<Refinements client={client} text={text} onPick={setText} />}
          />
          <Figures client={client} query={text} />
        </>
      )}
      {stored && (
        <div className="actions">
          <button type="button" onClick={onForget}>
            Forget this file
          </button>
          <span>This browser remembers {stored.map((file) => file.name).join(', ')}.</span>
        </div>
      )}
      <DropZone
        key={timesForgotten}
        client={client}
        global
        locale="en"
        onLoadStart={onDrop}
        onLoad={onLoad}
      />
    </>
  );
}
