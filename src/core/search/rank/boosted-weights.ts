import { BitList, hasBit, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { Once } from '../../base/once.js';
import { gather } from '../../base/prefetch.js';
import { fallingOrder } from '../../base/sort-by-key.js';
import { finish, inChunks, type Steps } from '../../base/steps.js';
import { FARTHEST_KM, toPoint, type Position } from '../../location.js';
import type { Points } from '../../rows/points.js';
import type { Records } from '../../rows/records.js';
import type { Segment } from '../../segment.js';
import { boosted, DEFAULT_WEIGHT, nearBoost, PREFERRED_BOOST } from './boosts.js';
import { listNames, type Names } from './run.js';

/** Up to this k, a top-k selection is used. For more rows, the whole run is sorted. */
export const MAX_BOOSTED_TOP_K = 512;
/** Once the top-k has moved this many entries for each row, a full sort would be as quick. */
const MOVES_PER_ROW = 16;

/** The weights of one segment's records, with the boosts of one request's `near` and `prefer`. */
export class BoostedWeights {
  private readonly records: Records;
  private readonly isWeighted: boolean;
  private readonly points?: Points;
  private readonly origin: number[];
  private readonly mostBoost: number;
  private readonly order = new Once<Int32Array>();

  constructor(
    segment: Segment,
    near: Position | undefined,
    private readonly preferred: BitSet | undefined,
  ) {
    this.records = segment.records;
    this.isWeighted = segment.records.layout.weight !== undefined;
    this.points = near && finish(segment.readPoints());
    this.origin = near ? toPoint(near) : [];
    this.mostBoost = (near ? nearBoost(0) : 1) * (preferred ? PREFERRED_BOOST : 1);
  }

  weightOf(record: number): number {
    const { points, preferred } = this;
    const boost = preferred && hasBit(preferred, record) ? PREFERRED_BOOST : 1;
    const ofBeingNear = points ? nearBoost(this.kmTo(points, record)) : 1;
    return boosted(this.ownWeight(record), boost * ofBeingNear);
  }

  /** At least the `count` heaviest of `names`, which are in rank order. Ties stay in that order. */
  heaviest(names: Names, count: number): Names {
    return (count <= MAX_BOOSTED_TOP_K ? this.topK(names, count) : undefined) ?? this.sort(names);
  }

  get isSorted(): boolean {
    return this.order.result !== undefined;
  }

  /** Sorts all the records, in steps. A long run can then be sorted by filtering that order. */
  sortAll(): Steps<Int32Array> {
    return this.order.make(() => this.orderOfAll());
  }

  private *orderOfAll(): Steps<Int32Array> {
    const weights = new Float64Array(this.records.count);
    yield* inChunks(weights.length, (from, to) => {
      for (let record = from; record < to; record++) weights[record] = this.weightOf(record);
    });
    return yield* fallingOrder(weights);
  }

  private ownWeight(record: number): number {
    return this.isWeighted ? this.records.weightOf(record) : DEFAULT_WEIGHT;
  }

  private kmTo(points: Points, record: number): number {
    const { origin } = this;
    const x = points[record * 3] - origin[0];
    const y = points[record * 3 + 1] - origin[1];
    const z = points[record * 3 + 2] - origin[2];
    const km = Math.sqrt(x * x + y * y + z * z);
    return km < FARTHEST_KM ? km : FARTHEST_KM;
  }

  /**
   * Top-k by insertion. It stops early once no boost could lift the lighter rows that follow. It
   * gives up if rows keep getting heavier, as they do by `near` in a list that is sorted by
   * latitude.
   */
  private topK(names: Names, count: number): Names | undefined {
    const picked = new IntList();
    const weights: number[] = [];
    let floor = -Infinity;
    let movesLeft = MOVES_PER_ROW * names.length + MAX_BOOSTED_TOP_K ** 2;
    for (let i = 0; i < names.length; i++) {
      const name = names.at(i);
      const record = this.records.ownerOf(name);
      const weight = this.weightOf(record);
      if (weight <= floor) {
        if (boosted(this.ownWeight(record), this.mostBoost) <= floor) break;
        continue;
      }
      if (picked.length < count) picked.push(name);
      const { values, length } = picked;
      let at = length - 1;
      for (; at > 0 && weights[at - 1] < weight; at--) {
        values[at] = values[at - 1];
        weights[at] = weights[at - 1];
      }
      if ((movesLeft -= length - at) < 0) return undefined;
      values[at] = name;
      weights[at] = weight;
      if (length === count) floor = weights[count - 1];
    }
    return picked;
  }

  private sort(names: Names): Names {
    if (this.order.result && names instanceof BitList) return inOrder(names, this.order.result);
    const { values, length } = listNames(names);
    const weights = new Float64Array(length);
    for (let i = 0; i < length; i++) weights[i] = this.weightOf(this.records.ownerOf(values[i]));
    const sorted = new IntList();
    gather(values, finish(fallingOrder(weights)), 0, length, sorted.reserve(length));
    sorted.length = length;
    return sorted;
  }
}

function inOrder(labels: BitList, order: Int32Array): IntList {
  const list = new IntList();
  const values = list.reserve(labels.length + 1);
  for (let i = 0; i < order.length; i++) {
    values[list.length] = order[i];
    list.length += Number(labels.has(order[i]));
  }
  return list;
}
