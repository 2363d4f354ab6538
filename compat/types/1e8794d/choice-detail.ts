import type { Choice } from 'incipit';

export const detailOf = (choice: Choice): string | undefined => choice.detail?.label;
