import { bitAt, hasBit, lowestBit, setBit, type BitSet } from '../../base/bit-set.js';
import { IntList } from '../../base/int-list.js';
import { PLACE_BITS, type Lexicon, type Span } from '../../words/lexicon.js';

/** What one query word asks of a name: `need` postings in these ranges. */
export interface Requirement {
  /** Ranges of postings, as `from, to` pairs. */
  ranges: number[];
  size: number;
  need: number;
  /** Holds all the names that meet the requirement, and no others if `isSieveExact`. */
  sieve: BitSet | undefined;
  isSieveExact: boolean;
}

/** `need` postings among some words. The spans may overlap. */
export function requirementOf(lexicon: Lexicon, spans: Span[], need: number): Requirement {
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
  return { ranges, size, need, sieve: undefined, isSieveExact: false };
}

/** Without those that ask no more than the one before. */
function rarestFirst(requirements: Requirement[]): Requirement[] {
  if (requirements.length < 2) return requirements;
  const isRepeat = (a: Requirement, b: Requirement) =>
    a.size === b.size && a.need <= b.need && a.ranges.every((bound, i) => bound === b.ranges[i]);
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
function scanRepeats(postings: Int32Array, from: number, to: number, marks: BitSet, out: IntList) {
  const names = out.reserve(to - from);
  let count = out.length;
  for (let i = from; i < to; i++) {
    const name = postings[i] >> PLACE_BITS;
    const word = marks[name >>> 5];
    if (word & (1 << name)) names[count++] = name;
    marks[name >>> 5] = word | (1 << name);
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
  /** Asked before each scan. After a no, there are no candidates. */
  mayScan(postings: number): boolean;
}

const NO_LIMITS: Limits = { mostToRead: Infinity, mayScan: () => true };

/** The names that are still candidates for a query of several words. A name may be in it twice. */
export class Candidates {
  names = new IntList();
  private spare = new IntList();

  /** `marks` is borrowed: a bit for each name, all clear before and after every call. */
  constructor(
    private readonly postings: Int32Array,
    private readonly marks: BitSet,
  ) {}

  /** `narrow`, from all names. */
  find(requirements: Requirement[], limits = NO_LIMITS): boolean {
    const [rarest, ...others] = rarestFirst(requirements);
    if (!limits.mayScan(rarest.size)) return this.giveUp();
    this.start(rarest, others.find(({ sieve }) => sieve)?.sieve);
    return this.narrow(others, limits);
  }

  /**
   * Keeps the names that meet every requirement. It stops once they are so few that reading their
   * text is quicker, and then returns false: the caller has to check each one.
   */
  narrow(requirements: Requirement[], limits = NO_LIMITS): boolean {
    for (const { sieve } of requirements) if (sieve) this.sift(sieve);
    for (const requirement of rarestFirst(requirements)) {
      if (requirement.isSieveExact) continue;
      const { length } = this.names;
      if (length <= limits.mostToRead && length * POSTINGS_PER_NAME <= requirement.size)
        return false;
      if (!limits.mayScan(requirement.size)) return this.giveUp();
      this.require(requirement);
    }
    return true;
  }

  /** Lets go of the memory that a broad word needed, for candidates that are kept. */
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

  /** Starts with the names that meet a requirement, and pass `sieve` if there is one. */
  private start({ ranges, size, need }: Requirement, sieve: BitSet | undefined): void {
    const { marks, names } = this;
    if (sieve) this.collect(scan, ranges, sieve, names);
    else if (need === 1 || size < marks.length) this.collect(scanAll, ranges, marks, names);
    else {
      this.collect(scanRepeats, ranges, marks, names);
      marks.fill(0);
      need--;
    }
    this.keepRepeated(need);
  }

  require({ ranges, need }: Pick<Requirement, 'ranges' | 'need'>): void {
    this.mark();
    this.collect(scan, ranges, this.marks, this.spare);
    this.swap();
    this.keepRepeated(need);
  }

  private sift(sieve: BitSet): void {
    const { values, length } = this.names;
    let kept = 0;
    for (let i = 0; i < length; i++) kept += bitAt(sieve, (values[kept] = values[i]));
    this.names.length = kept;
  }

  /** Tests each name once, however often it is there. */
  keep(test: (name: number) => boolean): void {
    const { marks, spare: kept } = this;
    const { values, length } = this.names;
    kept.length = 0;
    for (let i = 0; i < length; i++) {
      if (!hasBit(marks, values[i]) && test(values[i])) kept.push(values[i]);
      setBit(marks, values[i]);
    }
    this.swap();
  }

  /** Sorts very many names, and drops their repeats. */
  sort(): void {
    const { marks, names } = this;
    this.mark();
    names.length = 0;
    for (let i = 0; i < marks.length; marks[i++] = 0) {
      for (let bits = marks[i]; bits !== 0; bits &= bits - 1)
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
    if (times > 2 && this.names.length > this.marks.length) return this.keepCounted(times);
    for (; times > 1 && this.names.length > 0; times--) {
      this.collectRepeats();
      this.swap();
    }
  }

  /** The same in one round, for so many names that a count for each is worth its memory. */
  private keepCounted(times: number): void {
    const counts = new Uint16Array(this.marks.length * 32);
    const { values, length } = this.names;
    let kept = 0;
    for (let i = 0; i < length; i++) if (++counts[values[i]] === times) values[kept++] = values[i];
    this.names.length = kept;
  }

  private collectRepeats(): void {
    const { marks, spare: repeats } = this;
    const { values, length } = this.names;
    repeats.length = 0;
    for (let i = 0; i < length; i++) {
      if (hasBit(marks, values[i])) repeats.push(values[i]);
      else setBit(marks, values[i]);
    }
  }

  private mark(): void {
    const { marks } = this;
    const { values, length } = this.names;
    for (let i = 0; i < length; i++) setBit(marks, values[i]);
  }

  /** Clears the marks of the names, and takes the spare list in their place. */
  private swap(): void {
    const { marks, names } = this;
    if (names.length > marks.length >> 3) marks.fill(0);
    else for (let i = 0; i < names.length; i++) marks[names.values[i] >>> 5] = 0;
    this.names = this.spare;
    this.spare = names;
  }
}
