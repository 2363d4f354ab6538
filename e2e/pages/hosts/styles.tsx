// The page has no styles. Tests add ours and a host's in some order, and call `show(props)`.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Autocomplete, Highlight } from '../../../src/index.js';

const cities = [
  { name: 'Paris', country: 'France' },
  { name: 'Parthenay', country: 'France' },
  { name: 'Parma', country: 'Italy', isClosed: true },
  { name: 'Parque Nacional de las Tablas de Daimiel y Ojos del Guadiana', country: 'Spain' },
  { name: 'London', country: 'United Kingdom' },
  { name: 'القاهرة', country: 'مصر' },
  { name: 'مسقط', country: 'عمان' },
];

const bareHighlight = ({ label, ranges }) => <Highlight text={label} ranges={ranges} />;
const root = createRoot(document.getElementById('root'));

window.show = ({ isBare, creates, isFieldsetDisabled, ...props }) =>
  root.render(
    <StrictMode>
      <fieldset disabled={isFieldsetDisabled} style={{ display: 'contents' }}>
        <Autocomplete
          label="City"
          items={cities}
          schema={{ id: 'name', label: 'name', detail: 'country' }}
          isOptionDisabled={({ item }) => item.isClosed}
          renderOption={isBare && bareHighlight}
          onCreate={creates && (() => {})}
          {...props}
        />
      </fieldset>
    </StrictMode>,
  );
