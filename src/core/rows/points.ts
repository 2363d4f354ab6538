import type { Slice } from '../base/bytes.js';
import { toText } from '../base/utf8.js';
import { AXES, toDegrees, toPoint, type Axis } from '../location.js';
import { narrowToText } from './cell.js';
import type { Records } from './records.js';

/** Three numbers for each record, as `toPoint` gives them. They are NaN where it has no location. */
export type Points = Float32Array;

const [MINUS, POINT, ZERO] = [0x2d, 0x2e, 0x30];

/** Text such as `-12.34`, as nearly every coordinate is, read without making a string. Otherwise NaN. */
function plainDecimal({ bytes, start, end }: Slice): number {
  const isNegative = bytes[start] === MINUS;
  let digits = NaN;
  let divisor = 0;
  for (let at = isNegative ? start + 1 : start; at < end; at++) {
    const digit = bytes[at] - ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = (digits || 0) * 10 + digit;
      divisor *= 10;
    } else if (bytes[at] === POINT && divisor === 0) divisor = 1;
    else return NaN;
  }
  return (isNegative ? -digits : digits) / (divisor || 1);
}

/** NaN where the cell is no coordinate, which it may be if a file's location was only guessed. */
function degreesIn(cell: Slice, axis: Axis): number {
  const text = narrowToText(cell);
  const degrees = plainDecimal(text);
  return Math.abs(degrees) <= axis.limit ? degrees : (toDegrees(toText(text), axis) ?? NaN);
}

export function readPoints(records: Records, location: number[]): Points {
  const [latOf, lonOf] = AXES.map((axis, i) =>
    records.columns[location[i]].map((cell) => degreesIn(cell, axis)),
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
