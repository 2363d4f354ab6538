import { IncipitError, show } from './errors.js';
import type { Id } from './types.js';

export function checkText(name: string, value: unknown): void {
  if (typeof value === 'string') return;
  throw new IncipitError('argument', `The ${name} is ${show(value)}. Pass a string.`);
}

export function checkCount(name: string, value: unknown): void {
  if (Number.isInteger(value) && Number(value) >= 0) return;
  throw new IncipitError('argument', `The ${name} is ${show(value)}. Pass a whole number from 0.`);
}

export function checkOptions(options: unknown): void {
  if (options !== null) return;
  throw new IncipitError('argument', 'The options are null. Pass an object, or nothing.');
}

export function checkIterable(name: string, value: unknown): void {
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) return;
  throw new IncipitError('argument', `The ${name} are ${show(value)}. Pass an array.`);
}

export function checkColumn(name: string, value: unknown): void {
  if (typeof value === 'string' || Number.isInteger(value)) return;
  throw new IncipitError(
    'argument',
    `${name} is ${show(value)}. Pass a column's name or position.`,
  );
}

export function toIds(ids: Iterable<Id>, name = 'ids'): Id[] {
  checkIterable(name, ids);
  const batch = [...ids];
  for (const id of batch) {
    if (typeof id === 'string' || typeof id === 'number') continue;
    throw new IncipitError(
      'argument',
      `One of the ${name} is ${show(id)}. Pass strings or numbers.`,
    );
  }
  return batch;
}
