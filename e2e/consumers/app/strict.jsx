import { Autocomplete, createClient } from 'incipit';
import 'incipit/styles.css';
import { createRoot } from 'react-dom/client';

function clientOf(url) {
  const client = createClient({
    createWorker: () => new Worker(new URL('./worker.js', import.meta.url), { type: 'module' }),
  });
  client.load(url);
  return client;
}

createRoot(document.getElementById('root')).render(
  <>
    <Autocomplete label="City" source={clientOf('/cities.csv')} />
    <Autocomplete label="Zipped" source={clientOf('/with-readme.zip')} />
  </>,
);
