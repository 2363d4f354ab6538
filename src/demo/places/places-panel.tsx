import { useEffect, useState } from 'react';
import { Autocomplete, Highlight, type Hit } from '../../index.js';
import { Credit } from '../credit.js';
import { Figures } from '../figures.js';
import { Examples, Refinements } from '../refinements.js';
import { useSearchBox } from '../use-search-box.js';
import { Forgiven } from './forgiven.js';
import { clients, load, modeInUrl, putModeInUrl, type Mode, type Place } from './lists.js';
import { ModeSwitch } from './mode-switch.js';
import { Near, positionOf, type City } from './near.js';

const EXAMPLES = ['lond', 'york', 'münchen', 'москва', '東京'];

function renderPlace({ label, ranges, alias, detail, typo, item }: Hit<Place>) {
  const population = Number(item.population);
  return (
    <span className="place">
      <span>
        <bdi className="incipit-name">
          <Highlight text={label} ranges={ranges} />
        </bdi>{' '}
        {alias && (
          <bdi className="incipit-alias">
            <Highlight text={alias.label} ranges={alias.ranges} />
          </bdi>
        )}{' '}
        {typo && <span className="guess">guess</span>}
      </span>{' '}
      <span>
        <span className="country">
          {detail && <Highlight text={detail.label} ranges={detail.ranges} />}
        </span>{' '}
        <span className="population">{population > 0 && population.toLocaleString('en')}</span>
      </span>
    </span>
  );
}

function Chosen({ place }: { place: Hit<Place> | null }) {
  if (!place) return <p className="chosen">No place is chosen yet.</p>;
  return (
    <p className="chosen">
      Chosen: <strong>{[place.label, place.detail?.label].filter(Boolean).join(', ')}</strong>
    </p>
  );
}

export function PlacesPanel() {
  const searchBox = useSearchBox();
  const { text } = searchBox;
  const [chosen, setChosen] = useState<Hit<Place> | null>(null);
  const [mode, setMode] = useState(modeInUrl);
  const [city, setCity] = useState<City>();
  const [summary, setSummary] = useState<{ names: number; bytes: number }>();
  const client = clients[mode];

  useEffect(() => load(mode), [mode]);
  useEffect(() => {
    fetch('data/places.json')
      .then((response) => response.json())
      .then(setSummary)
      // Offline, the figure counts the places instead.
      .catch(() => {});
  }, []);

  function switchTo(next: Mode) {
    setMode(next);
    putModeInUrl(next);
  }

  function tryExample(query: string) {
    if (!matchMedia('(pointer: coarse)').matches) return searchBox.type(query);
    // With the focus in the box, a phone's keyboard would cover the rows.
    setChosen(null);
    searchBox.setText(query);
  }

  const offer = { examples: EXAMPLES, onPick: searchBox.type };
  // A split list has no groups to refine by.
  const offers =
    mode === 'split' ? (
      <Examples {...offer} />
    ) : (
      <Refinements {...offer} client={client} text={text} />
    );

  return (
    <>
      <Autocomplete
        {...searchBox.props}
        className="places"
        aria-label="Search places"
        placeholder="A city or a village, in any language"
        source={client}
        near={positionOf(city)}
        value={chosen}
        onChange={setChosen}
        footer={<Chosen place={chosen} />}
        renderOption={renderPlace}
        header={
          <>
            {offers}
            <Near city={city} onChange={setCity} />
          </>
        }
      />
      <Forgiven mode={mode} text={text} onPick={tryExample} />
      <ModeSwitch mode={mode} onChange={switchTo} fileBytes={summary?.bytes} />
      <Figures key={mode} client={client} query={text} names={summary?.names} />
      <p className="note">
        Cities, towns and villages, by any of their names, largest first. Some have no figure for
        their people. With “Near”, closer places count as larger. <Credit />
      </p>
    </>
  );
}
