import { useEffect, useState } from 'react';
import { Autocomplete, Highlight, type Hit } from '../../index.js';
import { FIELD } from '../field.js';
import { Figures } from '../figures.js';
import { createMeasuredClient, loadOnce } from '../measured-client.js';
import { generatePlayer, generatePlayers, STATUSES, type Player } from './players.js';

const COUNT = 1_000_000;
const COLUMNS = ['Number', 'Name', 'Surname', 'Document', 'Status'];
const SCHEMA = { label: ['name', 'surname'], search: ['number'], id: 'number' };
const client = createMeasuredClient<Player>();
let lastNumber = COUNT;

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

/** A generated player, under the name in `text` if it has one. */
function newPlayer(text: string): Player {
  const [name, ...rest] = text.match(/\p{L}\S*/gu) ?? [];
  const player = generatePlayer(++lastNumber);
  return { ...player, name: name ?? player.name, surname: rest.join(' ') || player.surname };
}

export function PlayersPanel() {
  const [text, setText] = useState('');
  const [status, setStatus] = useState<Player['status']>();
  const [chosen, setChosen] = useState<Hit<Player> | null>(null);
  const [news, setNews] = useState('');
  useEffect(() => loadOnce(client, generatePlayers(COUNT), SCHEMA), []);

  function announce(change: Promise<void>, verb: string, { number, name, surname }: Player) {
    change.then(
      () => setNews(`${verb} ${number}, ${name} ${surname}.`),
      (error: Error) => setNews(error.message),
    );
  }

  function add() {
    const player = { ...newPlayer(text), status: status ?? 'Active' };
    announce(client.add([player]), 'Added', player);
  }

  function remove({ id, item }: Hit<Player>) {
    setChosen(null);
    announce(client.remove([id]), 'Removed', item);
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
        {...FIELD}
        className="players"
        aria-label="Search players"
        placeholder="A number, a name or a surname"
        source={client}
        filter={{ status }}
        inputValue={text}
        onInputChange={setText}
        value={chosen}
        onChange={setChosen}
        renderOption={(hit) => <PlayerRow hit={hit} query={text} />}
        header={header}
      />
      <div className="actions">
        <button type="button" onClick={add}>
          Add a player
        </button>
        <button type="button" disabled={!chosen} onClick={() => chosen && remove(chosen)}>
          Remove the chosen one
        </button>
        <span role="status">{news}</span>
      </div>
      <Figures client={client} query={text} />
      <p className="note">
        A million generated players, none of them real. A new player takes the name in the search
        box.
      </p>
    </>
  );
}
