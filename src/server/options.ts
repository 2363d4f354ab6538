import { checkColumn } from '../core/arguments.js';
import { IncipitError, show } from '../core/errors.js';

/** A misspelt option must not go unnoticed, since it may be the one that keeps rows private. */
export function checkOptions(
  owner: string,
  options: unknown,
  usual: readonly string[],
  rare: readonly string[] = [],
): void {
  const known = [...usual, ...rare];
  const remedy = `Pass { ${usual.join(', ')} }.`;
  if (typeof options !== 'object' || options === null) {
    throw new IncipitError('argument', `The options of ${owner} are ${show(options)}. ${remedy}`);
  }
  const unknownKey = Object.keys(options).find((key) => !known.includes(key));
  if (unknownKey === undefined) return;
  throw new IncipitError('argument', `${owner} has no option ${show(unknownKey)}. ${remedy}`);
}

export function checkColumns(name: string, given: unknown): void {
  if (!Array.isArray(given)) {
    throw new IncipitError('argument', `The ${name} are ${show(given)}. Pass an array.`);
  }
  for (const column of given) checkColumn(`One of the ${name}`, column);
}
