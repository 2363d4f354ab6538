import { useEffect, useState } from 'react';
import { Autocomplete, Highlight, type Hit } from '../index.js';
import { FIELD } from './field.js';
import { Figures } from './figures.js';
import { createMeasuredClient, loadOnce } from './measured-client.js';
import { Refinements } from './refinements.js';

interface Place {
  name: string;
  state: string;
  country: string;
  population: string;
}

const EXAMPLES = ['lond', 'york', 'paris tx', 'münchen', 'москва', '東京', 'barcleona'];
const SCHEMA = {
  label: 'name',
  search: [],
  detail: ['state', 'country'],
  aliases: 'aliases',
  weight: 'population',
};
const client = createMeasuredClient<Place>();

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
      {typo && <span className="typo">typo</span>}{' '}
      <span className="country">
        {detail && <Highlight text={detail.label} ranges={detail.ranges} />}
      </span>{' '}
      <span className="population">{population > 0 && population.toLocaleString('en')}</span>
    </>
  );
}

export function PlacesPanel() {
  const [text, setText] = useState('');
  const [names, setNames] = useState<number>();

  useEffect(() => {
    loadOnce(client, 'data/places.tsv', { ...SCHEMA, cache: true });
    fetch('data/places.json')
      .then((response) => response.json())
      .then((summary: { names: number }) => setNames(summary.names))
      // Offline, the figure counts the places instead.
      .catch(() => {});
  }, []);

  return (
    <>
      <Autocomplete
        {...FIELD}
        className="places"
        aria-label="Search places"
        placeholder="A city or a village, in any language"
        source={client}
        inputValue={text}
        onInputChange={setText}
        renderOption={renderPlace}
        header={<Refinements client={client} text={text} onPick={setText} examples={EXAMPLES} />}
      />
      <Figures client={client} query={text} names={names} />
      <p className="note">
        Every place of 500 people or more, by any of its names, largest first. From{' '}
        <a href="https://www.geonames.org/">GeoNames</a>, under{' '}
        <a href="https://creativecommons.org/licenses/by/4.0/">CC BY 4.0</a>.
      </p>
    </>
  );
}
