import { Autocomplete } from '../../../index.js';
import { cities } from './cities.js';

export const Visited = () => (
  <Autocomplete
    {...cities}
    label="Cities visited"
    name="visited"
    multiple
    maxSelected={5}
    description="Up to five."
  />
);
