import { Autocomplete } from '@base-ui/react/autocomplete';
import { LIMIT, show } from './shared.jsx';

function Field({ names }) {
  return (
    <Autocomplete.Root items={names} limit={LIMIT}>
      <Autocomplete.Input />
      <Autocomplete.Portal>
        <Autocomplete.Positioner>
          <Autocomplete.Popup className="list">
            <Autocomplete.List>
              {(name, position) => (
                // Names repeat, so they cannot be keys.
                <Autocomplete.Item key={position} value={name} className="row">
                  {name}
                </Autocomplete.Item>
              )}
            </Autocomplete.List>
          </Autocomplete.Popup>
        </Autocomplete.Positioner>
      </Autocomplete.Portal>
    </Autocomplete.Root>
  );
}

show(Field);
