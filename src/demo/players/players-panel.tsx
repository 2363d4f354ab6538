import { useEffect, useState } from 'react';
import { Autocomplete, Highlight, type Hit } from '../../index.js';
import { Figures } from '../figures.js';
import { createMeasuredClient, loadOnce } from '../measured-client.js';
import { useSearchBox } from '../use-search-box.js';
import { PlayerActions } from './player-actions.js';
import { generatePlayers, STATUSES, type Player } from './players.js';

const COLUMNS = ['Number', 'Name', 'Surname', 'Document', 'Status'];
const SCHEMA = { label: ['name', 'surname'], search: ['number'], id: 'number' };
const client = createMeasuredClient<Player>();

function PlayerRow({ hit, query }: { hit: Hit<Player>; query: string }) {
  const { number, name, surname, document, status } = hit.item;
  // Ranges cover only the label.
  const digits = query.match(/\d+/g)?.find((typed) => number.startsWith(typed)) ?? '';
  return (
    <span className="player">
      <span>
        <Highlight text={number} ranges={[[0, digits.length]]} />
      </span>{' '}
      <span>
        <Highlight text={name} ranges={hit.ranges} />
      </span>{' '}
      <span>
        <Highlight text={surname} ranges={hit.ranges} offset={name.length + 1} />{' '}
        {hit.typo && <span className="guess">guess</span>}
      </span>{' '}
      <span>{document}</span> <span data-status={status}>{status}</span>
    </span>
  );
}

export function PlayersPanel() {
  const searchBox = useSearchBox();
  const { text } = searchBox;
  const [status, setStatus] = useState<Player['status']>();
  const [chosen, setChosen] = useState<Hit<Player> | null>(null);
  useEffect(() => loadOnce(client, generatePlayers(), SCHEMA), []);

  function choose(hit: Hit<Player> | null) {
    setChosen(hit);
    if (hit) searchBox.setText(hit.label);
  }

  const header = (
    <>
      <div className="chips" role="group" aria-label="Status">
        {[undefined, ...STATUSES].map((value) => (
          <button
            key={value ?? ''}
            type="button"
            aria-pressed={value === status}
            onClick={() => setStatus(value)}
          >
            {value ?? 'All'}
          </button>
        ))}
      </div>
      <div className="player headings" aria-hidden>
        {COLUMNS.map((column) => (
          <span key={column}>{column}</span>
        ))}
      </div>
    </>
  );

  return (
    <>
      <Autocomplete
        {...searchBox.props}
        className="players"
        aria-label="Search players"
        placeholder="A number, a name or a surname"
        source={client}
        filter={{ status }}
        value={chosen}
        onChange={setChosen}
        renderOption={(hit) => <PlayerRow hit={hit} query={text} />}
        header={header}
      />
      <PlayerActions
        client={client}
        text={text}
        status={status ?? 'Active'}
        chosen={chosen}
        onChoose={choose}
        onNameNeeded={searchBox.focus}
      />
      <Figures client={client} query={text} />
      <p className="note">
        A million generated players, none of them real. A new player takes the name in the search
        box.
      </p>
    </>
  );
}
