// Intersects posting lists, rarest first, for a query of several words.
import { bitAt, hasBit, lowestBit, setBit, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { PLACE_BITS, type Lexicon, type WordSpan } from '../../words/lexicon.js';

/** What one query word requires of a name: at least `minCount` postings in these ranges. */
export interface Requirement {
  /** Ranges of postings, as `from, to` pairs. */
  ranges: number[];
  size: number;
  minCount: number;
  /** A superset of the names that meet the requirement, or just those if `isPrefilterExact`. */
  prefilter: BitSet | undefined;
  isPrefilterExact: boolean;
}

/** Requires `minCount` postings among some words. The spans may overlap. */
export function requirementOf(lexicon: Lexicon, spans: WordSpan[], minCount: number): Requirement {
  const ranges = [];
  let size = 0;
  let covered = 0;
  for (const span of spans.length > 1 ? [...spans].sort((a, b) => a.from - b.from) : spans) {
    if (span.to <= Math.max(span.from, covered)) continue;
    const from = lexicon.firstPosting(Math.max(span.from, covered));
    const to = lexicon.firstPosting((covered = span.to));
    ranges.push(from, to);
    size += to - from;
  }
  return { ranges, size, minCount, prefilter: undefined, isPrefilterExact: false };
}

/** Also drops a requirement that the one before it implies. */
function rarestFirst(requirements: Requirement[]): Requirement[] {
  if (requirements.length < 2) return requirements;
  const isRepeat = (a: Requirement, b: Requirement) =>
    a.size === b.size &&
    a.minCount <= b.minCount &&
    a.ranges.every((bound, i) => bound === b.ranges[i]);
  return requirements
    .sort((a, b) => a.size - b.size)
    .filter((one, i, sorted) => i === 0 || !isRepeat(one, sorted[i - 1]));
}

const SCAN_BATCH = 1024;

/** Appends the names of some postings that are among `wanted`. */
function scan(postings: Int32Array, from: number, to: number, wanted: BitSet, out: IntList): void {
  const names = out.reserve(to - from);
  let count = out.length;
  for (let i = from; i < to; i++) {
    const name = postings[i] >> PLACE_BITS;
    // Without a branch, the cache misses in `wanted` overlap.
    names[count] = name;
    count += bitAt(wanted, name);
  }
  out.length = count;
}

/** Marks the names of some postings, and appends those that were marked already. */
function scanRepeats(
  postings: Int32Array,
  from: number,
  to: number,
  scratch: BitSet,
  out: IntList,
) {
  const names = out.reserve(to - from);
  let count = out.length;
  for (let i = from; i < to; i++) {
    const name = postings[i] >> PLACE_BITS;
    const word = scratch[name >>> 5];
    if (word & (1 << name)) names[count++] = name;
    scratch[name >>> 5] = word | (1 << name);
  }
  out.length = count;
}

function scanAll(postings: Int32Array, from: number, to: number, _: BitSet, out: IntList): void {
  const names = out.reserve(to - from);
  let count = out.length;
  for (let i = from; i < to; i++) names[count++] = postings[i] >> PLACE_BITS;
  out.length = count;
}

/** Reading and folding one name takes about as long as scanning this many postings. */
const POSTINGS_PER_NAME = 400;

/** Bounds on the work of `Candidates.narrow`. */
export interface Limits {
  /** The most names that the caller would read one by one. */
  mostToRead: number;
  /** Asked before each scan. If it returns false, the search gives up with no candidates. */
  mayScan(postings: number): boolean;
}

const NO_LIMITS: Limits = { mostToRead: Infinity, mayScan: () => true };

/** The names that are still candidates for a query of several words. A name may be in it twice. */
export class Candidates {
  names = new IntList();
  private spare = new IntList();

  /** `scratch` has a bit for each name, and is all clear before and after every call. */
  constructor(
    private readonly postings: Int32Array,
    private readonly scratch: BitSet,
  ) {}

  /** `narrow`, from all names. */
  find(requirements: Requirement[], limits = NO_LIMITS): boolean {
    const [rarest, ...others] = rarestFirst(requirements);
    if (!limits.mayScan(rarest.size)) return this.giveUp();
    this.start(rarest, others.find(({ prefilter }) => prefilter)?.prefilter);
    return this.narrow(others, limits);
  }

  /**
   * Keeps the names that meet every requirement. It stops once they are so few that reading their
   * text is quicker, and then returns false: the caller has to check each one.
   */
  narrow(requirements: Requirement[], limits = NO_LIMITS): boolean {
    for (const { prefilter } of requirements) if (prefilter) this.applyPrefilter(prefilter);
    for (const requirement of rarestFirst(requirements)) {
      if (requirement.isPrefilterExact) continue;
      const { length } = this.names;
      if (length <= limits.mostToRead && length * POSTINGS_PER_NAME <= requirement.size)
        return false;
      if (!limits.mayScan(requirement.size)) return this.giveUp();
      this.require(requirement);
    }
    return true;
  }

  /** Frees the memory that a broad word needed, before the candidates are cached. */
  trim(): this {
    const { names } = this;
    this.spare = new IntList();
    if (names.values.length > names.length + SCAN_BATCH * 4) names.values = names.toArray();
    return this;
  }

  private giveUp(): true {
    this.names.length = 0;
    return true;
  }

  /** Starts with the names that meet a requirement, and are in `prefilter` if there is one. */
  private start({ ranges, size, minCount }: Requirement, prefilter: BitSet | undefined): void {
    const { scratch, names } = this;
    if (prefilter) this.collect(scan, ranges, prefilter, names);
    else if (minCount === 1 || size < scratch.length) this.collect(scanAll, ranges, scratch, names);
    else {
      this.collect(scanRepeats, ranges, scratch, names);
      scratch.fill(0);
      minCount--;
    }
    this.keepRepeated(minCount);
  }

  require({ ranges, minCount }: Pick<Requirement, 'ranges' | 'minCount'>): void {
    this.markNames();
    this.collect(scan, ranges, this.scratch, this.spare);
    this.swap();
    this.keepRepeated(minCount);
  }

  private applyPrefilter(prefilter: BitSet): void {
    const { values, length } = this.names;
    let kept = 0;
    for (let i = 0; i < length; i++) kept += bitAt(prefilter, (values[kept] = values[i]));
    this.names.length = kept;
  }

  /** Tests each name once, however often it is there. */
  keep(test: (name: number) => boolean): void {
    const { scratch, spare: kept } = this;
    const { values, length } = this.names;
    kept.length = 0;
    for (let i = 0; i < length; i++) {
      if (!hasBit(scratch, values[i]) && test(values[i])) kept.push(values[i]);
      setBit(scratch, values[i]);
    }
    this.swap();
  }

  /** Sorts very many names, and drops their repeats. */
  sort(): void {
    const { scratch, names } = this;
    this.markNames();
    names.length = 0;
    for (let i = 0; i < scratch.length; scratch[i++] = 0) {
      for (let bits = scratch[i]; bits !== 0; bits &= bits - 1)
        names.values[names.length++] = (i << 5) + lowestBit(bits);
    }
  }

  private collect(read: typeof scan, ranges: number[], bits: BitSet, out: IntList): void {
    out.length = 0;
    for (let range = 0; range < ranges.length; range += 2) {
      const end = ranges[range + 1];
      for (let from = ranges[range]; from < end; from += SCAN_BATCH) {
        read(this.postings, from, Math.min(from + SCAN_BATCH, end), bits, out);
      }
    }
  }

  /** Keeps the names that are there `times` times or more, by dropping one of each per round. */
  private keepRepeated(times: number): void {
    if (times > 2 && this.names.length > this.scratch.length) return this.keepCounted(times);
    for (; times > 1 && this.names.length > 0; times--) {
      this.collectRepeats();
      this.swap();
    }
  }

  /** The same in one round, for so many names that a count for each is worth its memory. */
  private keepCounted(times: number): void {
    const counts = new Uint16Array(this.scratch.length * 32);
    const { values, length } = this.names;
    let kept = 0;
    for (let i = 0; i < length; i++) if (++counts[values[i]] === times) values[kept++] = values[i];
    this.names.length = kept;
  }

  private collectRepeats(): void {
    const { scratch, spare: repeats } = this;
    const { values, length } = this.names;
    repeats.length = 0;
    for (let i = 0; i < length; i++) {
      if (hasBit(scratch, values[i])) repeats.push(values[i]);
      else setBit(scratch, values[i]);
    }
  }

  private markNames(): void {
    const { scratch } = this;
    const { values, length } = this.names;
    for (let i = 0; i < length; i++) setBit(scratch, values[i]);
  }

  /** Clears the names' scratch bits, and makes the spare list the current one. */
  private swap(): void {
    const { scratch, names } = this;
    if (names.length > scratch.length >> 3) scratch.fill(0);
    else for (let i = 0; i < names.length; i++) scratch[names.values[i] >>> 5] = 0;
    this.names = this.spare;
    this.spare = names;
  }
}
