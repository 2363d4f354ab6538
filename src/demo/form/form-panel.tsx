/* oxlint-disable import/default -- The rule does not know that `?raw` gives a file's text. */
import { useState, type SubmitEvent } from 'react';
import { Credit } from '../credit.js';
import { Code } from './code.js';
import { Address } from './fields/address.js';
import addressSource from './fields/address.tsx?raw';
import { Birthplace } from './fields/birthplace.js';
import birthplaceSource from './fields/birthplace.tsx?raw';
import citiesSource from './fields/cities.ts?raw';
import { Destination } from './fields/destination.js';
import destinationSource from './fields/destination.tsx?raw';
import { Home } from './fields/home.js';
import homeSource from './fields/home.tsx?raw';
import { Office } from './fields/office.js';
import officeSource from './fields/office.tsx?raw';
import { Visited } from './fields/visited.js';
import visitedSource from './fields/visited.tsx?raw';
import { entriesOf, Submitted, type Entry } from './submitted.js';
import './form.css';

/** A reset makes the first field anew, without its error. */
const partsAfter = (resets: number) => [
  {
    title: 'A required city, with its detail',
    hint: 'Try “springfield”, and then add “ma”. Or submit with no city, to see the error. All the city fields share this list, its one download and its worker.',
    field: <Birthplace key={resets} />,
    source: `${birthplaceSource}\n${citiesSource}`,
  },
  {
    title: 'Recent choices',
    hint: 'Choose a city or two, and open the list again. They come first, also after a reload.',
    field: <Office />,
    source: officeSource,
  },
  {
    title: 'Country, then city',
    hint: 'Choose a country, and only its cities are offered.',
    field: <Address />,
    source: addressSource,
  },
  {
    title: 'Sections',
    hint: 'Try “newc”. The country with the best match comes first.',
    field: <Destination />,
    source: destinationSource,
  },
  {
    title: 'Multiple choice',
    hint: 'Choose a few, or paste “Oslo, Kyoto, Quito”.',
    field: <Visited />,
    source: visitedSource,
  },
  {
    title: 'Another language',
    hint: 'Try “berln”, or a name that no city has. German is one of twelve translations.',
    field: <Home />,
    source: homeSource,
  },
];

export default function FormPanel() {
  const [entries, setEntries] = useState<Entry[]>();
  const [resets, setResets] = useState(0);

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    setEntries(entriesOf(event.currentTarget));
  }

  function onReset() {
    setEntries(undefined);
    setResets(resets + 1);
  }

  return (
    <>
      <form
        className="form"
        onSubmit={onSubmit}
        onReset={onReset}
        onInput={() => setEntries(undefined)}
      >
        {partsAfter(resets).map(({ title, hint, field, source }) => (
          <section key={title}>
            <div>
              <h2>{title}</h2>
              <p>{hint}</p>
              {field}
            </div>
            <Code source={source} />
          </section>
        ))}
        <div className="form-bar">
          <div className="actions">
            <button type="submit">Submit</button>
            <button type="reset">Reset</button>
          </div>
          <Submitted entries={entries} />
        </div>
      </form>
      <p className="note">
        The code shown is the code that runs, less its imports. The cities have 15,000 people or
        more. <Credit />
      </p>
    </>
  );
}
