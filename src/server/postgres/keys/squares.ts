// A row with coordinates has a key for the square that it lies in, on each of a few grids.
import { FARTHEST_KM, type Position } from '../../../core/location.js';
import { anyOf, MARKS, quote } from './key.js';

/** The side of a square, in degrees: from about 1 km to 3,300 km. Each divides 360. */
const GRIDS = [1 / 128, 1 / 32, 1 / 8, 1 / 2, 2, 8, 30];
/** The radius of each of the surroundings, in degrees, and the grid that it is drawn on. */
const CIRCLES = [...GRIDS, 50, 80].map((radius, i) => [radius, Math.min(i, GRIDS.length - 1)]);
/** Near a pole, a small circle crosses more squares than this, and a coarser grid has to do. */
const MOST_SQUARES_ACROSS = 24;
const RADIANS = Math.PI / 180;

function squareKey(grid: number, row: number, column: number): string {
  const around = 360 / GRIDS[grid];
  return `${MARKS.square}${grid}=${row},${((column % around) + around) % around}`;
}

export function addSquareKeys(keys: string[], { lat, lon }: Position): void {
  GRIDS.forEach((side, grid) => {
    keys.push(squareKey(grid, Math.floor(lat / side), Math.floor(lon / side)));
  });
}

/** Ever wider surroundings of a place. Each has all the rows within `km`, and some beyond. */
export function surroundings({ lat, lon }: Position): { squares: string; km: number }[] {
  return CIRCLES.flatMap(([radius, grid]) => {
    const side = GRIDS[grid];
    const steps = (middle: number, reach: number) => {
      const first = Math.floor((middle - reach) / side);
      const length = Math.floor((middle + reach) / side) - first + 1;
      return Array.from({ length }, (_, i) => first + i);
    };
    const hasPole = Math.abs(lat) + radius >= 90;
    const sine = Math.sin(radius * RADIANS) / Math.cos(lat * RADIANS);
    const reach = hasPole ? 180 : Math.asin(sine) / RADIANS;
    if ((2 * reach) / side > MOST_SQUARES_ACROSS) return [];
    const keys = steps(lat, radius).flatMap((row) =>
      steps(lon, reach).map((column) => squareKey(grid, row, column)),
    );
    return { squares: anyOf(keys.map(quote)), km: FARTHEST_KM * Math.sin((radius * RADIANS) / 2) };
  });
}
