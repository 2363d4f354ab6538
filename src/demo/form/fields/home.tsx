import { Autocomplete } from '../../../index.js';
import { de } from '../../../locales.js';
import { cities } from './cities.js';

export const Home = () => (
  <div lang="de">
    <Autocomplete
      {...cities}
      label="Wohnort"
      name="home"
      messages={de}
    />
  </div>
);
