import { IncipitError, show } from './errors.js';

export function checkText(name: string, value: unknown): void {
  if (typeof value === 'string') return;
  throw new IncipitError('argument', `The ${name} is ${show(value)}. Pass a string.`);
}

export function checkCount(name: string, value: unknown): void {
  if (Number.isInteger(value) && Number(value) >= 0) return;
  throw new IncipitError('argument', `The ${name} is ${show(value)}. Pass a whole number from 0.`);
}

export function checkIterable(name: string, value: unknown): void {
  if (typeof value === 'object' && value !== null && Symbol.iterator in value) return;
  throw new IncipitError('argument', `The ${name} are ${show(value)}. Pass an array.`);
}

export function checkId(id: unknown): void {
  if (typeof id === 'string' || typeof id === 'number') return;
  throw new IncipitError('argument', `One of the ids is ${show(id)}. Pass strings or numbers.`);
}
