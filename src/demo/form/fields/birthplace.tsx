import { useState } from 'react';
import { Autocomplete } from '../../../index.js';
import { cities } from './cities.js';

export function Birthplace() {
  const [error, setError] = useState('');
  return (
    <Autocomplete
      {...cities}
      label="Born in"
      name="born"
      required
      description="Required."
      errorMessage={error}
      onInvalid={(event) => {
        event.preventDefault();
        event.currentTarget.focus();
        setError('Choose your city.');
      }}
      onChange={() => setError('')}
    />
  );
}
