// A GeoJSON feature has its record in `properties`, and its place beside that.
import { AXES, toDegrees } from '../../../core/location.js';
import { followPath, isObject, type Fields } from '../../../core/rows/path.js';
import { POINT_PATHS } from '../../guess/guess-location.js';
import { topicsIn } from '../../guess/vocabulary.js';

export function isFeature(value: unknown): value is Fields & { properties: Fields } {
  return isObject(value) && value.type === 'Feature' && isObject(value.properties);
}

export function recordOf(value: unknown): unknown {
  return isFeature(value) ? value.properties : value;
}

/** What one of `POINT_PATHS` leads to, if the value is a feature and a point. */
export function coordinateOf(value: unknown, path: string): unknown {
  const isPoint = isFeature(value) && followPath(value, 'geometry.type') === 'Point';
  return isPoint ? followPath(value, path) : undefined;
}

/** Whether the features' points are in degrees, and no column has a latitude of its own. */
export function areLocatedByPoints(values: unknown[], columns: string[]): boolean {
  if (columns.some((name) => topicsIn(name).includes('latitude'))) return false;
  const points = values.filter((value) => coordinateOf(value, POINT_PATHS[0]) !== undefined);
  const isInDegrees = (point: unknown) =>
    POINT_PATHS.every((path, at) => toDegrees(coordinateOf(point, path), AXES[at]) !== undefined);
  return points.length > 0 && points.every(isInDegrees);
}
