import { IncipitError, show } from '../../core/errors.js';
import { AXES, degreesRemedy, toDegrees } from '../../core/location.js';
import type { Cells } from '../cells.js';
import { isMissing } from '../guess/values.js';

/** For a location that the options name. `axis` is 0 for the latitude, and 1 for the longitude. */
export function checkCoordinate(cells: Cells, cell: number, axis: number, column: string): void {
  const text = cells.text(cell);
  if (toDegrees(text, AXES[axis]) !== undefined || isMissing(text)) return;
  const problem = `Line ${cells.line} has the ${AXES[axis].name} ${show(text)} in column ${show(column)}`;
  throw new IncipitError('schema', `${problem}. ${degreesRemedy(AXES[axis])}, or nothing.`);
}
