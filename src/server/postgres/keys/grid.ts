// A row with coordinates has a key for the grid cell that it lies in, on each of a few grids.
import { FARTHEST_KM, type Position } from '../../../core/location.js';
import { anyOf, MARKS, quote } from './key.js';

/** The size of a cell, in degrees: from about 1 km to 3,300 km. Each divides 360. */
const GRIDS = [1 / 128, 1 / 32, 1 / 8, 1 / 2, 2, 8, 30];
/** The radius of each circle, in degrees, and the grid whose cells cover it. */
const CIRCLES = [...GRIDS, 50, 80].map((radius, i) => [radius, Math.min(i, GRIDS.length - 1)]);
/** Near a pole, a small circle crosses more cells than this, and a coarser grid has to do. */
const MAX_CELLS_ACROSS = 24;
const RADIANS = Math.PI / 180;

function gridCellKey(grid: number, row: number, column: number): string {
  const around = 360 / GRIDS[grid];
  return `${MARKS.gridCell}${grid}=${row},${((column % around) + around) % around}`;
}

export function addGridKeys(keys: string[], { lat, lon }: Position): void {
  GRIDS.forEach((cellSize, grid) => {
    keys.push(gridCellKey(grid, Math.floor(lat / cellSize), Math.floor(lon / cellSize)));
  });
}

/** Ever wider circles around a place. Each tsquery finds all rows within `km`, and some beyond. */
export function circlesAround({ lat, lon }: Position): { tsquery: string; km: number }[] {
  return CIRCLES.flatMap(([radius, grid]) => {
    const cellSize = GRIDS[grid];
    const steps = (middle: number, reach: number) => {
      const first = Math.floor((middle - reach) / cellSize);
      const length = Math.floor((middle + reach) / cellSize) - first + 1;
      return Array.from({ length }, (_, i) => first + i);
    };
    const hasPole = Math.abs(lat) + radius >= 90;
    const sine = Math.sin(radius * RADIANS) / Math.cos(lat * RADIANS);
    const reach = hasPole ? 180 : Math.asin(sine) / RADIANS;
    if ((2 * reach) / cellSize > MAX_CELLS_ACROSS) return [];
    const keys = steps(lat, radius).flatMap((row) =>
      steps(lon, reach).map((column) => gridCellKey(grid, row, column)),
    );
    return { tsquery: anyOf(keys.map(quote)), km: FARTHEST_KM * Math.sin((radius * RADIANS) / 2) };
  });
}
