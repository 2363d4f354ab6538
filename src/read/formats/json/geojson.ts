// A GeoJSON feature has its record in `properties`, and its place beside that.
import { followPath, isObject, type Fields } from '../../../core/rows/path.js';
import { areDegrees, POINT_PATHS } from '../../guess/guess-location.js';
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
export function areLocatedByPoints(features: unknown[], columns: string[]): boolean {
  if (columns.some((name) => topicsIn(name).includes('latitude'))) return false;
  return POINT_PATHS.every((name, axis) => {
    const values = features.flatMap((feature) => coordinateOf(feature, name) ?? []).map(String);
    return areDegrees({ name, values }, axis);
  });
}
