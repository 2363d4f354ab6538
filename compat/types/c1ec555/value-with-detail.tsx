import { Autocomplete, type Choice } from 'incipit';

const paris = { id: 1, label: 'Paris', detail: 'France' };
const lyon = { id: 2, label: 'Lyon', detail: { country: 'France' } };

export const choices: Choice[] = [paris, lyon];
export const one = <Autocomplete items={['Paris']} value={paris} />;
export const several = <Autocomplete items={['Paris']} multiple defaultValue={[paris]} />;
