import { Autocomplete } from 'incipit';
import 'incipit/styles.css';
import { createRoot } from 'react-dom/client';

createRoot(document.getElementById('root')).render(
  <Autocomplete label="Country" items={window.countries} />,
);
