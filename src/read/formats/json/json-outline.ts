// Finds the lists in a JSON object: arrays, and objects that are keyed by code or word.
import { hasFields, type Fields } from '../../../core/rows/path.js';
import { SAMPLE_ROWS } from '../../cells.js';
import { areCodes } from '../../guess/keyed.js';
import { share } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';
import { isDescription } from './nested.js';

/** An array that is in no other array. */
export interface HeldArray {
  key: string;
  elements: [value: unknown, line: number, size: number][];
  length: number;
  size: number;
  /** 1 for each string and 3 for each record. */
  score: number;
}

export interface Member {
  key: string;
  line: number;
  /** Still as the outline has it. */
  value: unknown;
}

export type FoundList = { name: string; score: number; isDescription?: boolean } & (
  { array: HeldArray } | { object: Fields }
);

/** What a server says in place of a list. */
const STATUS = /^(errors?|message|status|detail|success|code)$/i;
/** From this many keys on, an object is no single record, whatever its keys are. */
const MANY_KEYS = 30;
const MAX_FIELDS = 200;

/** The outline that `JsonScanner` makes, parsed, and the arrays that were taken out of it. */
export class Outline {
  private readonly arrays: HeldArray[];

  constructor(arrays: HeldArray[]) {
    this.arrays = arrays;
  }

  *membersOf(object: Fields): Generator<Member> {
    for (const marked of Object.keys(object)) {
      const colon = marked.indexOf(':');
      yield { key: marked.slice(colon + 1), line: parseInt(marked), value: object[marked] };
    }
  }

  /** A value as the file has it. */
  restore(value: unknown): unknown {
    if (Array.isArray(value)) return this.arrayOf(value).elements.map(([element]) => element);
    if (!hasFields(value)) return value;
    const members = [...this.membersOf(value)];
    return Object.fromEntries(members.map((member) => [member.key, this.restore(member.value)]));
  }

  /** All but the arrays of numbers. An object of a few strings counts for little: it may be notes. */
  listsIn(value: unknown, name = '', isNested = false): FoundList[] {
    if (Array.isArray(value)) {
      const array = this.arrayOf(value);
      return array.score > 0 ? [{ name, score: array.score, array }] : [];
    }
    if (!hasFields(value)) return [];
    const members = [];
    for (const member of this.membersOf(value)) if (members.push(member) > SAMPLE_ROWS) break;
    const each = this.scorePerMember(members);
    if (each > 0) {
      const size = Object.keys(value).length;
      const isSlight = isNested && each === 1 && size < MANY_KEYS && !areCodes(keysOf(members));
      return [{ name, score: isSlight ? size / 100 : size * each, object: value }];
    }
    return [...this.membersOf(value)].flatMap(({ key, value: inner }) =>
      this.listsIn(inner, key, true).map((list) =>
        isDescription(key) ? { ...list, score: list.score / 100, isDescription: true } : list,
      ),
    );
  }

  /** The objects under a key, at any depth. */
  objectsAt(value: unknown, key: string): Fields[] {
    if (!hasFields(value) || Array.isArray(value)) return [];
    return [...this.membersOf(value)].flatMap((member) =>
      member.key === key && isObject(member.value)
        ? [member.value]
        : this.objectsAt(member.value, key),
    );
  }

  /** 0 unless the members are rows: alike, and keyed by what they are about. */
  private scorePerMember(members: Member[]): number {
    const values = members.map(({ value }) => value).filter((value) => value !== null);
    if (values.length < 2) return 0;
    const keys = keysOf(members);
    if (values.every((value) => !hasFields(value))) return arePairs(keys, values) ? 1 : 0;
    if (values.every(Array.isArray)) return this.areTuples(keys, values) ? 1 : 0;
    const objects = values.filter(isObject);
    return objects.length >= values.length * 0.9 && this.areRecords(keys, objects) ? 3 : 0;
  }

  /** Unlike a few long lists, or names in groups. */
  private areTuples(keys: string[], values: unknown[][]): boolean {
    const lengths = values.map((value) => this.arrayOf(value).length);
    if (keys.some((key) => isDescription(key) || STATUS.test(key)) && keys.length < MANY_KEYS)
      return false;
    if (values.some((value) => this.arrayOf(value).elements.some(([e]) => hasFields(e))))
      return false;
    const areEven = lengths.every((length) => length === lengths[0]);
    if (areCodes(keys)) return areEven;
    const hasNoList = values.every((value) => this.arrayOf(value).score === 0);
    return !areFieldNames(keys) && (keys.length > Math.max(...lengths) || (hasNoList && areEven));
  }

  /** Records share their fields, which `meta` and `data` do not. */
  private areRecords(keys: string[], objects: Fields[]): boolean {
    const fields = objects.map((object) => keysOf([...this.membersOf(object)]));
    const counts = new Map<string, number>();
    for (const field of fields.flat()) counts.set(field, (counts.get(field) ?? 0) + 1);
    const shared = [...counts.keys()].filter((field) => counts.get(field)! > objects.length / 2);
    if (shared.length === 0 || shared.length > MAX_FIELDS) return false;
    if (keys.length >= MANY_KEYS) return true;
    if (
      keys.some(isDescription) ||
      (shared.length > 2 && shared.every((f) => /^[A-Z]{2,3}$/.test(f)))
    )
      return false;
    // A few objects with no name of their own are only the wrappers of their lists.
    const holdsList = (object: Fields) =>
      this.listsIn(object, '', true).some((list) => 'array' in list && list.score > keys.length);
    return shared.some((field) => meaningOf(field) === 'name') || !objects.every(holdsList);
  }

  private arrayOf(placeholder: unknown[]): HeldArray {
    return this.arrays[placeholder[0] as number];
  }
}

export function isObject(value: unknown): value is Fields {
  return hasFields(value) && !Array.isArray(value);
}

function keysOf(members: Member[]): string[] {
  return members.map(({ key }) => key);
}

/** Unlike the fields of one record, or a server's answer. */
function arePairs(keys: string[], values: unknown[]): boolean {
  if (keys.length >= MANY_KEYS || areCodes(keys)) return true;
  const areAlike = values.every((value) => typeof value === typeof values[0]);
  if (typeof values[0] === 'number')
    return areAlike && !keys.every((key) => meaningOf(key) || STATUS.test(key));
  return areAlike && !areFieldNames(keys) && !keys.some((key) => STATUS.test(key));
}

function areFieldNames(keys: string[]): boolean {
  const meanings = keys.map((key) => (key.length > 2 || key === 'id' ? meaningOf(key) : undefined));
  return keys.length < MANY_KEYS && (meanings.includes('name') || share(meanings, Boolean) >= 0.5);
}
