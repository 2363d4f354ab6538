// Places on the Earth, which is taken as a sphere: that is off by half a percent at most.
import { IncipitError, show } from './errors.js';
import { toNumber } from './conditions.js';
import type { SearchOptions } from './types.js';

export type Position = NonNullable<SearchOptions['near']>;

/** A schema's `location` names its columns in this order. */
export const AXES = [
  { key: 'lat', name: 'latitude', limit: 90 },
  { key: 'lon', name: 'longitude', limit: 180 },
] as const;
export type Axis = (typeof AXES)[number];

const EARTH_RADIUS_KM = 6371;
export const FARTHEST_KM = 2 * EARTH_RADIUS_KM;

/** A cell as degrees: NaN if it is empty, and undefined if it is no coordinate. A comma may mark decimals. */
export function toDegrees(cell: unknown, { limit }: Axis): number | undefined {
  if (cell == null || Number.isNaN(cell) || (typeof cell === 'string' && !cell.trim())) return NaN;
  const degrees =
    typeof cell === 'string' ? toNumber(cell.replace(',', '.').replace('−', '-')) : cell;
  return typeof degrees === 'number' && Math.abs(degrees) <= limit ? degrees : undefined;
}

export function degreesRemedy({ limit }: Axis): string {
  return `Give degrees as a number from -${limit} to ${limit}`;
}

export function toPosition(near: Position): Position {
  if (typeof near !== 'object' || Array.isArray(near)) {
    const remedy = 'Pass an object such as { lat: 53.8, lon: -1.5 }.';
    throw new IncipitError('argument', `near is ${show(near)}. ${remedy}`);
  }
  for (const axis of AXES) {
    const degrees = near[axis.key];
    if (typeof degrees === 'number' && Math.abs(degrees) <= axis.limit) continue;
    const problem = `near.${axis.key} is ${show(degrees)}`;
    throw new IncipitError('argument', `${problem}. ${degreesRemedy(axis)}.`);
  }
  return { lat: near.lat, lon: near.lon };
}

export function checkHasLocation({ location }: { location?: unknown }): void {
  if (location) return;
  const remedy = "Name their columns in the schema, as in location: ['lat', 'lon'].";
  throw new IncipitError('schema', `near needs the rows' coordinates. ${remedy}`);
}

/**
 * The point in space, in km from the Earth's centre. Distances are straight lines between such
 * points, so the date line and the poles are no edges. Such a line orders places as the way over
 * the surface does, and at 1,000 km it is 1 km shorter.
 */
export function toPoint({ lat, lon }: Position): [x: number, y: number, z: number] {
  const [phi, lambda] = [(lat * Math.PI) / 180, (lon * Math.PI) / 180];
  const fromAxis = EARTH_RADIUS_KM * Math.cos(phi);
  const height = EARTH_RADIUS_KM * Math.sin(phi);
  return [fromAxis * Math.cos(lambda), fromAxis * Math.sin(lambda), height];
}
