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
import { Office } from './fields/office.js';
import officeSource from './fields/office.tsx?raw';
import { Visited } from './fields/visited.js';
import visitedSource from './fields/visited.tsx?raw';
import './form.css';

const PARTS = [
  {
    title: 'A city with its detail',
    hint: 'Try “springfield”, and then add “ma”. All the city fields share this list, its one download and its worker.',
    field: <Birthplace />,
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
];

export default function FormPanel() {
  const [submitted, setSubmitted] = useState<string>();

  function onSubmit(event: SubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const entries = [...new FormData(event.currentTarget)] as [string, string][];
    setSubmitted(entries.map(([name, value]) => `${name}=${value}`).join('\n'));
  }

  return (
    <>
      <form className="form" onSubmit={onSubmit} onReset={() => setSubmitted(undefined)}>
        {PARTS.map(({ title, hint, field, source }) => (
          <section key={title}>
            <div>
              <h2>{title}</h2>
              <p>{hint}</p>
              {field}
            </div>
            <Code source={source} />
          </section>
        ))}
        <section>
          <div>
            <h2>What it submits</h2>
            <p>Each field gives its id, as a native one would. Here nothing is sent.</p>
            <div className="actions">
              <button type="submit">Submit</button>
              <button type="reset">Reset</button>
            </div>
          </div>
          <pre role="status" aria-label="Submitted">
            {submitted ?? <span className="idle">Nothing has been submitted.</span>}
          </pre>
        </section>
      </form>
      <p className="note">
        The code shown is the code that runs, less its imports. The cities have 15,000 people or
        more. <Credit />
      </p>
    </>
  );
}
