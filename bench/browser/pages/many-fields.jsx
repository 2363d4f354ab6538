import { Autocomplete } from 'incipit';
import 'incipit/styles.css';
import { createRoot } from 'react-dom/client';

const schema = { id: 'id', label: 'name' };
const itemsOf = (field) =>
  Array.from({ length: 20 }, (_, row) => ({ id: `r${row}`, name: `Choice ${field}.${row}` }));

window.showFields = (length) =>
  createRoot(document.getElementById('root')).render(
    Array.from({ length }, (_, field) => (
      <Autocomplete
        key={field}
        label={`Field ${field}`}
        items={itemsOf(field)}
        schema={schema}
        defaultValue={`r${field % 20}`}
      />
    )),
  );
