import { toText } from '../base/utf8.js';
import { AXES, toDegrees, toPoint } from '../location.js';
import { narrowToText } from './cell.js';
import type { Records } from './records.js';

/** Three numbers for each record, as `toPoint` gives them. They are NaN where it has no location. */
export type Points = Float32Array;

export function readPoints(records: Records, location: number[]): Points {
  // Where a file's location was only guessed, a cell may be no coordinate.
  const [latOf, lonOf] = AXES.map((axis, i) =>
    records.columns[location[i]].map((cell) => toDegrees(toText(narrowToText(cell)), axis) ?? NaN),
  );
  const points = new Float32Array(records.count * 3);
  for (let record = 0; record < records.count; record++) {
    const [x, y, z] = toPoint({ lat: latOf(record), lon: lonOf(record) });
    points[record * 3] = x;
    points[record * 3 + 1] = y;
    points[record * 3 + 2] = z;
  }
  return points;
}
