import { Autocomplete } from '../../../index.js';
import { cities } from './cities.js';

export const Destination = () => (
  <Autocomplete
    {...cities}
    label="Next trip"
    name="trip"
    groupBy="country"
  />
);
