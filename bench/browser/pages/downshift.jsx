// Downshift has no filter of its own. This is the usual one.
import { DownshiftField } from './downshift-field.jsx';
import { show } from './shared.jsx';

show(DownshiftField, (names) => ({
  names,
  filter: (query) => names.filter((name) => name.toLowerCase().includes(query)),
}));
