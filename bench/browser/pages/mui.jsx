import Autocomplete, { createFilterOptions } from '@mui/material/Autocomplete';
import TextField from '@mui/material/TextField';
import { LIMIT, show } from './shared.jsx';

// By default MUI strips the accents of every name on every key, which is several times slower.
const filterOptions = createFilterOptions({ limit: LIMIT, ignoreAccents: false });

show(({ names }) => (
  <Autocomplete
    options={names}
    filterOptions={filterOptions}
    renderInput={(props) => <TextField {...props} label="Place" />}
    renderOption={({ key: _name, ...props }, name, { index }) => (
      // Names repeat, so they cannot be keys.
      <li key={index} {...props}>
        {name}
      </li>
    )}
  />
));
