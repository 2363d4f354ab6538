// In your app, import from 'incipit' and 'incipit/styles.css'.
import { createRoot } from 'react-dom/client';
import { Autocomplete, createHttpSource } from '../../src/index.js';
import '../../src/react/styles.css';

const places = createHttpSource('/api');

createRoot(document.getElementById('root')!).render(
  <Autocomplete label="Place" source={places} placeholder="São Paulo, paris fr, york new…" />,
);
