// Driven by the measures of long tasks, memory and load time.
import { Autocomplete, createClient } from 'incipit';
import 'incipit/styles.css';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('root'));

Object.assign(window, {
  createClient,
  showField: (props) => root.render(props && <Autocomplete label="Place" {...props} />),
  showFields: (length, props) =>
    root.render(
      Array.from({ length }, (_, key) => <Autocomplete key={key} label="Place" {...props} />),
    ),
});
