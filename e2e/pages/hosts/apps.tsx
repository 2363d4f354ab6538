// Small ordinary apps round the field. `?app=` names one.
import * as Dialog from '@radix-ui/react-dialog';
import { Command } from 'cmdk';
import { Activity, StrictMode, useActionState, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { Autocomplete, useSearch } from '../../../src/index.js';
import '../../../src/react/styles.css';

const items = ['Paris', 'Parma', 'London', 'Madrid'].map((name) => ({
  id: name.slice(0, 4).toLowerCase(),
  name,
}));
const City = (props) => (
  <Autocomplete
    label="City"
    name="city"
    items={items}
    schema={{ label: 'name', id: 'id' }}
    {...props}
  />
);
const buttons = (
  <>
    <button>Save</button>
    <button type="reset">Reset</button>
  </>
);

function useSave() {
  return useActionState(
    async ({ saves }, data) => {
      await new Promise((resume) => setTimeout(resume, 50));
      return { saves: saves + 1, city: data.get('city') };
    },
    { saves: 0, city: 'pari' },
  );
}

function Toggle({ children }) {
  const [isOn, setOn] = useState(true);
  return (
    <>
      <button onClick={() => setOn(!isOn)}>Toggle</button>
      {children(isOn)}
    </>
  );
}

function ControlledAction({ onButton }) {
  const [city, setCity] = useState(null);
  const [{ saves }, save] = useSave();
  return (
    <form action={onButton ? undefined : save}>
      <City value={city} onChange={setCity} />
      {onButton ? <button formAction={save}>Save</button> : buttons}
      <output>{saves}</output>
    </form>
  );
}

function DefaultAction() {
  const [{ saves, city }, save] = useSave();
  return (
    <form action={save}>
      <City defaultValue={city} />
      {buttons}
      <output>{saves}</output>
    </form>
  );
}

function Palette() {
  const [query, setQuery] = useState('');
  const [chosen, choose] = useState('');
  const { hits } = useSearch({ items, query });
  return (
    <Command label="City" shouldFilter={false}>
      <Command.Input value={query} onValueChange={setQuery} />
      <Command.List>
        {hits.map(({ id, label }) => (
          <Command.Item key={id} value={String(id)} onSelect={() => choose(label)}>
            {label}
          </Command.Item>
        ))}
      </Command.List>
      <output>{chosen}</output>
    </Command>
  );
}

const apps = {
  cmdk: <Palette />,
  controlled: <ControlledAction />,
  formAction: <ControlledAction onButton />,
  default: <DefaultAction />,
  address: (
    <form>
      <input aria-label="Name" name="name" autoComplete="name" />
      <input aria-label="Street" name="street" autoComplete="address-line1" />
      <input aria-label="Postcode" name="zip" autoComplete="postal-code" />
      <City autoComplete="address-level2" />
    </form>
  ),
  radix: (
    <Dialog.Root defaultOpen>
      <Dialog.Portal>
        <Dialog.Content aria-describedby={undefined}>
          <Dialog.Title>Trip</Dialog.Title>
          <City />
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  ),
  fieldset: (
    <Toggle>
      {(isOn) => (
        <form>
          <fieldset disabled={isOn}>{<City alwaysOpen />}</fieldset>
        </form>
      )}
    </Toggle>
  ),
  fifty: (
    <Toggle>
      {(isOn) =>
        isOn &&
        Array.from({ length: 50 }, (_, i) => (
          <Autocomplete key={i} label={`City ${i}`} src="/cities.txt" />
        ))
      }
    </Toggle>
  ),
  activity: (
    <Toggle>
      {(isOn) => (
        <Activity mode={isOn ? 'visible' : 'hidden'}>
          <Autocomplete label="City" src="/cities.txt" />
        </Activity>
      )}
    </Toggle>
  ),
  chips: (
    <form>
      <City multiple defaultValue={['madr']} />
    </form>
  ),
};

const app = apps[new URLSearchParams(location.search).get('app')];
createRoot(document.getElementById('root')).render(<StrictMode>{app}</StrictMode>);
