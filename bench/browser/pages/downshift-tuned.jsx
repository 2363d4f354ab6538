// The quickest scan: names are put in lower case ahead of time, and only their starts compared.
import { DownshiftField } from './downshift-field.jsx';
import { show } from './shared.jsx';

show(DownshiftField, (names) => {
  const lowerCase = names.map((name) => name.toLowerCase());
  return { names, filter: (query) => names.filter((_, i) => lowerCase[i].startsWith(query)) };
});
