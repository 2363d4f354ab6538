import type { Slice } from '../base/bytes.js';
import { toText } from '../base/utf8.js';
import { toPoint } from '../location.js';
import { narrowToText } from './cell.js';
import type { Records } from './records.js';

/** Three numbers for each record, as `toPoint` gives them. They are NaN where it has no location. */
export type Points = Float32Array;

/** The cells were checked when their rows were written, so each is a number or blank. */
function degreesIn(cell: Slice): number {
  return parseFloat(toText(narrowToText(cell)));
}

export function readPoints(records: Records, location: number[]): Points {
  const [latOf, lonOf] = location.map((column) => records.columns[column].map(degreesIn));
  const points = new Float32Array(records.count * 3);
  for (let record = 0; record < records.count; record++) {
    const [x, y, z] = toPoint({ lat: latOf(record), lon: lonOf(record) });
    points[record * 3] = x;
    points[record * 3 + 1] = y;
    points[record * 3 + 2] = z;
  }
  return points;
}
