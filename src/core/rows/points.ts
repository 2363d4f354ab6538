import type { Slice } from '../base/bytes.js';
import { inChunks, type Steps } from '../base/steps.js';
import { toText } from '../base/utf8.js';
import { AXES, toDegrees, toPoint, type Axis } from '../location.js';
import { narrowToText, plainDecimal } from './cell.js';
import type { Records } from './records.js';

/** Three numbers for each record, as `toPoint` gives them. They are NaN where it has no location. */
export type Points = Float32Array;

/** NaN where the cell is no coordinate, which it may be if a file's location was only guessed. */
function degreesIn(cell: Slice, axis: Axis): number {
  const text = narrowToText(cell);
  const degrees = plainDecimal(text);
  return Math.abs(degrees) <= axis.limit ? degrees : (toDegrees(toText(text), axis) ?? NaN);
}

export function* readPoints(records: Records, location: number[]): Steps<Points> {
  const [latOf, lonOf] = AXES.map((axis, i) =>
    records.columns[location[i]].map((cell) => degreesIn(cell, axis)),
  );
  const points = new Float32Array(records.count * 3);
  yield* inChunks(records.count, (from, to) => {
    for (let record = from; record < to; record++) {
      const point = toPoint({ lat: latOf(record), lon: lonOf(record) });
      for (let axis = 0; axis < 3; axis++) points[record * 3 + axis] = point[axis];
    }
  });
  return points;
}
