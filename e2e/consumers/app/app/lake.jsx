'use client';
import { Autocomplete, createHttpSource } from 'incipit';

const lakes = createHttpSource('/api/lakes');

export const Lake = () => <Autocomplete label="Lake" source={lakes} />;
