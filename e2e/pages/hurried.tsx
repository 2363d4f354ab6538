// Tests call `show(names)` to render a form of those fields, on a list that they can slow or break.
import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Autocomplete, createClient } from '../../src/index.js';
import '../../src/react/styles.css';
import { watch } from './hurried-rules.js';

const numbered = (length, row) => Array.from({ length }, (_, i) => row(i + 1));
const ROWS = [
  ...['Oslo', 'Kyoto', 'Quito', 'Lisbon', 'Lisburn', 'Longyearbyen'].map((name) => [name, '']),
  ...numbered(14, (n) => ['London', `County ${n}`]),
  ...numbered(60, (n) => [`Lonely Hill ${n}`, '']),
].map(([name, county], id) => ({ id, name, county, weight: (id * 37) % 100 }));

const client = createClient();
const loaded = client.load(ROWS, { id: 'id', label: 'name', detail: 'county', weight: 'weight' });

const network = (window.network = { delay: 0, isDown: false, open: 0 });
const source = {
  async search(text, options) {
    network.open++;
    try {
      await new Promise((resume) => setTimeout(resume, network.delay));
      await network.gate;
      if (network.isDown) throw new Error('Offline.');
      return await client.search(text, { ...options, typos: false });
    } finally {
      network.open--;
    }
  },
};

const FIELDS = {
  from: {},
  to: { autoHighlight: true, openOnFocus: true },
  home: { alwaysOpen: true },
  stops: { multiple: true },
};

const rules = (window.rules = watch(ROWS, network));
window.sent = [];

function onSubmit(event) {
  event.preventDefault();
  rules.onSubmit(event.target);
  window.sent.push(String(new URLSearchParams(new FormData(event.target))));
}

const renderOption = (hit) => (
  <span data-row={hit.id}>{[hit.label, hit.detail?.label].filter(Boolean).join(', ')}</span>
);

/** One that `isChecked` shows an error while it has no value. */
function Field({ name, isChecked, ...props }) {
  const [value, setValue] = useState();
  return (
    <Autocomplete
      id={name}
      label={name}
      {...{ name, source, renderOption, ...props }}
      errorMessage={isChecked && !value && 'Choose a city.'}
      onChange={(next) => {
        setValue(next);
        rules.onChange(name, next);
      }}
      onInputChange={(text) => rules.onInputChange(name, text)}
    />
  );
}

window.show = async (names = Object.keys(FIELDS), props = {}) => {
  await loaded;
  createRoot(document.getElementById('root')).render(
    <StrictMode>
      <form onSubmit={onSubmit}>
        {names.map((name) => (
          <Field key={name} name={name} {...FIELDS[name]} {...props} />
        ))}
        <button id="submit">Submit</button>
      </form>
    </StrictMode>,
  );
};
