import { clearBit, emptyBits, fullBits, setBit, type BitSet } from '../../../base/bit-set.js';
import { IntList } from '../../../base/int-list.js';
import { isWithin, meets, toNumber, type Bounds, type Condition } from '../../../conditions.js';
import type { ColumnMapper } from './value-groups.js';

/** FNV-1a, cut to the bits that a `Set` holds without boxing them. */
function hashText(text: string): number {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return hash >> 2;
}

/**
 * A column of too many values to group, such as an id. It has an entry for each text of each cell,
 * so that a filter need not read the cells again.
 */
export class ValueHashes {
  private readonly owners: Int32Array;
  private readonly hashes: Int32Array;
  private readonly numbers: Float64Array;

  constructor(
    private readonly count: number,
    map: ColumnMapper,
  ) {
    const textsOf = map((cell) => (typeof cell === 'string' ? [cell] : (cell ?? [])));
    const [owners, hashes] = [new IntList(count), new IntList(count)];
    const numbers = [];
    for (let record = 0; record < count; record++) {
      for (const text of textsOf(record)) {
        owners.push(record);
        hashes.push(hashText(text));
        numbers.push(toNumber(text));
      }
    }
    this.owners = owners.toArray();
    this.hashes = hashes.toArray();
    this.numbers = Float64Array.from(numbers);
  }

  /** The records that meet the condition. */
  select({ column, texts, not, range }: Condition, map: ColumnMapper): BitSet {
    const having = (texts: string[]) => this.having(texts, map(meets({ column, texts })));
    const bits = range ? this.within(range) : texts ? emptyBits(this.count) : fullBits(this.count);
    if (texts) for (const record of having(texts)) setBit(bits, record);
    if (not) for (const record of having(not)) clearBit(bits, record);
    return bits;
  }

  /** Two texts may have one hash, so `hasOne` reads the cell to be sure. */
  private having(texts: string[], hasOne: (record: number) => boolean): number[] {
    const { owners, hashes } = this;
    const wanted = new Set(texts.map(hashText));
    const records = [];
    for (let i = 0; i < hashes.length; i++) {
      if (wanted.has(hashes[i]) && hasOne(owners[i])) records.push(owners[i]);
    }
    return records;
  }

  private within(range: Bounds): BitSet {
    const { owners, numbers } = this;
    const bits = emptyBits(this.count);
    for (let i = 0; i < numbers.length; i++)
      if (isWithin(numbers[i], range)) setBit(bits, owners[i]);
    return bits;
  }
}
