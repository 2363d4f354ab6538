import { useEffect, useState } from 'react';
import { Autocomplete, Highlight, type Hit } from '../../index.js';
import { Credit } from '../credit.js';
import { FIELD } from '../field.js';
import { Figures } from '../figures.js';
import { Examples, Refinements } from '../refinements.js';
import { Forgiven } from './forgiven.js';
import { clients, load, modeInUrl, putModeInUrl, type Mode, type Place } from './lists.js';
import { ModeSwitch } from './mode-switch.js';
import { Near, positionOf, type City } from './near.js';

const EXAMPLES = ['lond', 'york', 'münchen', 'москва', '東京'];

function renderPlace({ label, ranges, alias, detail, typo, item }: Hit<Place>) {
  const population = Number(item.population);
  return (
    <>
      <bdi className="incipit-name">
        <Highlight text={label} ranges={ranges} />
      </bdi>{' '}
      {alias && (
        <bdi className="incipit-alias">
          <Highlight text={alias.label} ranges={alias.ranges} />
        </bdi>
      )}{' '}
      {typo && <span className="guess">guess</span>}{' '}
      <span className="country">
        {detail && <Highlight text={detail.label} ranges={detail.ranges} />}
      </span>{' '}
      <span className="population">{population > 0 && population.toLocaleString('en')}</span>
    </>
  );
}

export function PlacesPanel() {
  const [text, setText] = useState('');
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

  const offer = { examples: EXAMPLES, onPick: setText };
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
        {...FIELD}
        className="places"
        aria-label="Search places"
        placeholder="A city or a village, in any language"
        source={client}
        near={positionOf(city)}
        inputValue={text}
        onInputChange={setText}
        renderOption={renderPlace}
        header={
          <>
            {offers}
            <Near city={city} onChange={setCity} />
          </>
        }
      />
      <Forgiven mode={mode} text={text} onPick={setText} />
      <ModeSwitch mode={mode} onChange={switchTo} fileBytes={summary?.bytes} />
      <Figures key={mode} client={client} query={text} names={summary?.names} />
      <p className="note">
        Every place of 500 people or more, by any of its names, largest first. With “Near”, closer
        places count as larger. <Credit />
      </p>
    </>
  );
}
