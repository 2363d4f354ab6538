import { Autocomplete } from '../../../index.js';
import { cities } from './cities.js';

export const Birthplace = () => (
  <Autocomplete {...cities} label="Born in" name="born" />
);
