import { Autocomplete } from '../../../index.js';
import { cities } from './cities.js';

export const Office = () => (
  <Autocomplete
    {...cities}
    label="Working today in"
    name="office"
    recent="incipit-demo-office"
    openOnFocus
  />
);
