// Finds the lists in a JSON object: arrays, and objects that are keyed by code or word.
import { hasFields, isObject, type Fields } from '../../../core/rows/path.js';
import { SAMPLE_ROWS } from '../../cells.js';
import { areCodes, noteKeyTest } from '../../guess/keyed.js';
import { share } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';
import { holdsName, isDescription } from './nested.js';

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

/** An array under its keys, the innermost first. */
export interface Group {
  keys: string[];
  array: HeldArray;
}

export type FoundList = {
  name: string;
  score: number;
  /** It is likelier to be about the list than to be one, and so is not missed. */
  aside?: 'description' | 'slight';
} & ({ array: HeldArray } | { object: Fields } | { groups: Group[] });

/** What a server says in place of a list. */
const STATUS = /^(errors?|message|status|detail|success|code|count|total|page)$/i;
/** From this many keys on, an object is no single record, whatever its keys are. */
const MANY_KEYS = 30;
/** From this many on, lists under keys such as `asia` are groups, and no longer different lists. */
export const MANY_GROUPS = 5;
const MAX_FIELDS = 200;
const MAX_CELLS = 10;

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

  /** The likeliest first. With `joins`, alike lists under names are one list of groups. */
  rankedLists(top: Fields, joins: boolean): FoundList[] {
    return this.listsIn(top, joins).sort((a, b) => b.score - a.score);
  }

  /** All but the arrays of numbers. An object of a few strings counts for little: it may be notes. */
  private listsIn(value: unknown, joins: boolean, name = '', isNested = false): FoundList[] {
    if (Array.isArray(value)) {
      const array = this.arrayOf(value);
      return array.score > 0 ? [{ name, score: array.score, array }] : [];
    }
    if (!hasFields(value)) return [];
    const members = [];
    for (const member of this.membersOf(value)) if (members.push(member) > SAMPLE_ROWS) break;
    const each = this.scorePerMember(members.filter(rowTest(members)));
    const groups = joins ? this.groupsIn(value) : undefined;
    if (groups && (each === 0 || areGroupsOfGroups(groups))) {
      return [{ name, score: groups.reduce((sum, { array }) => sum + array.score, 0), groups }];
    }
    if (each > 0) {
      const size = Object.keys(value).length;
      const isSlight = isNested && each === 1 && size < MANY_KEYS && !areCodes(keysOf(members));
      if (isSlight) return [{ name, score: size / 100, aside: 'slight', object: value }];
      return [{ name, score: size * each, object: value }];
    }
    return [...this.membersOf(value)].flatMap(({ key, value: inner }) =>
      this.listsIn(inner, joins, key, true).map((list): FoundList => {
        if (!isDescription(key)) return list;
        // Tags seldom are the list, but they could be.
        return {
          ...list,
          score: list.score / 100,
          aside: key === 'tags' ? undefined : 'description',
        };
      }),
    );
  }

  /** The objects under a key, at any depth. */
  objectsAt(value: unknown, key: string): Fields[] {
    if (!hasFields(value) || Array.isArray(value)) return [];
    return [...this.membersOf(value)].flatMap((member) =>
      member.key.toLowerCase() === key.toLowerCase() && isObject(member.value)
        ? [member.value]
        : this.objectsAt(member.value, key),
    );
  }

  /** `{ "Bavaria": […], "Hesse": […] }`, also in wider groups, where all entries are alike. */
  private groupsIn(object: Fields): Group[] | undefined {
    const all = [...this.membersOf(object)];
    const members = all.filter(rowTest(all.slice(0, SAMPLE_ROWS)));
    const keys = keysOf(members);
    const areNames = keys.length >= MANY_GROUPS || (keys.length > 1 && keys.every(isGroupName));
    if (!areNames || areFieldNames(keys)) return undefined;
    const groups = members.map((member) => this.groupsUnder(member, []));
    if (!groups.every((found) => found !== undefined)) return undefined;
    return areAlike(groups.flat().map(({ array }) => array)) ? groups.flat() : undefined;
  }

  /** Nothing if the member holds anything but arrays, or has them in fields such as `cities`. */
  private groupsUnder({ key, value }: Member, outer: string[]): Group[] | undefined {
    const keys = [key, ...outer];
    if (Array.isArray(value)) return [{ keys, array: this.arrayOf(value) }];
    if (!hasFields(value)) return value === null ? [] : undefined;
    const groups: Group[] = [];
    for (const member of this.membersOf(value)) {
      const found = isGroupName(member.key) && this.groupsUnder(member, keys);
      if (!found) return undefined;
      for (const group of found) groups.push(group);
    }
    return groups;
  }

  /** 0 unless the members are rows: alike, and keyed by what they are about. */
  private scorePerMember(members: Member[]): number {
    const values = members.map(({ value }) => value).filter((value) => value !== null);
    if (values.length < 2) return 0;
    const keys = keysOf(members);
    if (values.every((value) => !hasFields(value))) return arePairs(keys, values) ? 1 : 0;
    // Beside codes and their names, a few other members change nothing.
    const coded = share(
      members,
      ({ key, value }) => areCodes([key]) && /[A-Z\d]/.test(key) && typeof value === 'string',
    );
    if (coded > 0.5 && !values.some(Array.isArray)) return 1;
    if (values.every(Array.isArray)) return this.areTuples(keys, values) ? 1 : 0;
    const objects = values.filter(isObject);
    return objects.length >= values.length * 0.9 && this.areRecords(keys, objects) ? 3 : 0;
  }

  /** Rows of a few cells each, unlike a few lists, or names in groups. */
  private areTuples(keys: string[], values: unknown[][]): boolean {
    const arrays = values.map((value) => this.arrayOf(value));
    const [{ length }] = arrays;
    const isRow = (array: HeldArray) =>
      array.length === length && !array.elements.some(([element]) => hasFields(element));
    if (length === 0 || !arrays.every(isRow) || areFieldNames(keys)) return false;
    const isMixed = arrays.every(({ score }) => score < length);
    return areCodes(keys) || keys.length >= MANY_KEYS || (isMixed && length <= MAX_CELLS);
  }

  /** Records share their fields, which `meta` and `data` do not. */
  private areRecords(keys: string[], objects: Fields[]): boolean {
    const fields = objects.map((object) => keysOf([...this.membersOf(object)]));
    const counts = new Map<string, number>();
    for (const field of fields.flat()) counts.set(field, (counts.get(field) ?? 0) + 1);
    const shared = [...counts.keys()].filter((field) => counts.get(field)! > objects.length / 2);
    if (shared.length === 0 || shared.length > MAX_FIELDS) return false;
    if (keys.length >= MANY_KEYS) return true;
    const areKeyedThemselves =
      shared.length > 2 && shared.every((field) => /^[A-Z]{2}$/.test(field));
    if (keys.some(isDescription) || areKeyedThemselves) return false;
    // A few objects with no name of their own are only the wrappers of their lists.
    const holdsList = (object: Fields) =>
      Object.values(object).some(
        (value) => Array.isArray(value) && this.arrayOf(value).score > keys.length,
      );
    return shared.some((field) => meaningOf(field) === 'name') || !objects.every(holdsList);
  }

  private arrayOf(placeholder: unknown[]): HeldArray {
    return this.arrays[placeholder[0] as number];
  }
}

/** A key that is a name or a code, unlike a field's, which programs write in small letters. */
export function isGroupName(key: string): boolean {
  return !/^[_$@]*[a-z][\w-]{2,}$/.test(key) && !isDescription(key);
}

/**
 * `{ "North": { "1500": [{ "name": … }] }, … }` would also pass for records that are keyed. But
 * those have the same fields, and not codes.
 */
function areGroupsOfGroups(groups: Group[]): boolean {
  const firsts = groups.flatMap(({ array }) => array.elements.slice(0, 1).map(([entry]) => entry));
  const holdRecords = share(firsts, (entry) => isObject(entry) && holdsName(entry)) > 0.5;
  if (!holdRecords || groups.some(({ keys }) => keys.length < 2)) return false;
  const inner = new Set(groups.map(({ keys }) => keys[0]));
  const outer = new Set(groups.map(({ keys }) => keys.at(-1)));
  return areCodes([...inner]) || groups.length < inner.size * outer.size;
}

/** All are whole, and hold names, or records with a field in common. */
function areAlike(arrays: HeldArray[]): boolean {
  if (arrays.some(({ elements, length }) => elements.length < length)) return false;
  const firsts = arrays.flatMap(({ elements }) => elements.slice(0, 1).map(([entry]) => entry));
  if (firsts.length < 2) return false;
  if (!firsts.every(isObject)) {
    return (
      firsts.every((entry) => typeof entry === 'string') &&
      arrays.every(({ score, length }) => score >= length * 0.9)
    );
  }
  const fields = Object.keys(firsts[0]);
  return share(fields, (field) => share(firsts, (entry) => field in entry) > 0.9) > 0.5;
}

/** Tells the rows of a keyed object from its notes, going by a sample. An array may be the list. */
export function rowTest(sample: Member[]): (member: Member) => boolean {
  const isNoteKey = noteKeyTest(keysOf(sample));
  return ({ key, value }) => Array.isArray(value) || !isNoteKey(key);
}

function keysOf(members: Member[]): string[] {
  return members.map(({ key }) => key);
}

/** Unlike the fields of one record, or a server's answer. */
function arePairs(keys: string[], values: unknown[]): boolean {
  if (keys.length >= MANY_KEYS || areCodes(keys)) return true;
  if (values.some((value) => typeof value !== typeof values[0])) return false;
  if (typeof values[0] === 'number') return !keys.every((key) => STATUS.test(key));
  return !areFieldNames(keys) && !keys.some((key) => STATUS.test(key));
}

function areFieldNames(keys: string[]): boolean {
  const meanings = keys.map((key) => (key.length > 2 || key === 'id' ? meaningOf(key) : undefined));
  return keys.length < MANY_KEYS && (meanings.includes('name') || share(meanings, Boolean) >= 0.5);
}
