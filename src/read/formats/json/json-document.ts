import { IncipitError } from '../../../core/errors.js';
import { isObject, type Fields } from '../../../core/rows/path.js';
import { SAMPLE_ROWS } from '../../cells.js';
import { namedColumns, unusedName } from '../../guess/header.js';
import { valueHeading } from '../../guess/keyed.js';
import { best } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';
import { leftOut } from '../../table/list-choice.js';
import type { TableBuilder } from '../../table/table-builder.js';
import { groupNames, HOW_TO_JOIN, joinedByGuess, rowsOfOne } from './json-groups.js';
import {
  isGroupName,
  MANY_GROUPS,
  Outline,
  rowTest,
  type FoundList,
  type Group,
  type HeldArray,
  type Member,
} from './json-outline.js';
import type { JsonRecords } from './json-records.js';
import { invalidJson, JsonScanner, MAX_HELD, parse, tooMuchHeld } from './json-scanner.js';
import { hasColumns, MAX_WRAPPER_PARTS, tableIn, tablesIn } from './json-wrapper.js';

/** An array in a wrapper is the list if it grows this long. If none does, the likeliest list is. */
const LONG_ARRAY = 2 ** 18;
/** An array that may be one of several groups is held for longer, to see what follows it. */
const LONG_GROUP = 2 ** 22;
const ROWS_PER_PAUSE = 2000;

/** Reads one JSON value: an array, an object that is keyed by code or word, or a wrapper of either. */
export class JsonDocument {
  private readonly records: JsonRecords;
  private readonly builder: TableBuilder;
  private readonly scanner = new JsonScanner(this);
  private readonly arrays: HeldArray[] = [];
  private readonly asked?: string;
  /** The array that is passed on as it comes. */
  private streamed?: HeldArray;
  /** The first long array, which is the list unless it turns out to be a group. */
  private long?: HeldArray;
  private heldSize = 0;
  /** Set while the array at the top is held, since it may be an export's wrapper. */
  private wrapper?: HeldArray;
  private top?: { value: unknown; line: number };

  constructor(records: JsonRecords, builder: TableBuilder) {
    this.records = records;
    this.builder = builder;
    this.asked = records.asked;
  }

  push(text: string): void {
    this.scanner.push(text);
  }

  startArray(key?: string): void {
    const name = key?.includes('\\') ? String(parse(`"${key}"`)) : (key ?? '');
    const array = { key: name, elements: [], length: 0, size: 0, score: 0 };
    this.arrays.push(array);
    const isAsked = key !== undefined && this.asked !== undefined && this.records.isAsked(name);
    if (isAsked) this.streamed = array;
    else if (key === undefined && this.asked === undefined) this.wrapper = array;
  }

  element(json: string, line: number): void {
    const value = parse(json);
    if (value === undefined) throw invalidJson(line);
    const array = this.arrays.at(-1)!;
    array.length++;
    array.size += json.length;
    array.score +=
      typeof value === 'object' && value !== null ? 3 : Number(typeof value === 'string');
    if (array === this.streamed) return this.records.push(value, line, json.length);
    if (array === this.wrapper) return this.holdPart(array, [value, line, json.length]);
    if (this.asked !== undefined) this.pushAsked(value, line, array);
    if (this.streamed) return;
    const isLong = array.size > LONG_ARRAY;
    if (isLong && (array.score === 0 || this.asked !== undefined)) {
      // In a wrapper, an array of numbers is never the list.
      for (const [, , size] of array.elements.splice(0)) this.heldSize -= size;
      return;
    }
    array.elements.push([value, line, json.length]);
    this.heldSize += json.length;
    if (isLong) this.long ??= array;
    const isFull = this.heldSize > MAX_HELD;
    if (this.long && (isFull || array.size > LONG_GROUP || !this.mayBeGroup(this.long))) {
      this.pass((this.streamed = this.long));
    } else if (isFull) {
      throw tooMuchHeld();
    }
  }

  private holdPart(array: HeldArray, part: HeldArray['elements'][number]): void {
    array.elements.push(part);
    if (array.length <= MAX_WRAPPER_PARTS && array.size <= MAX_HELD) return;
    this.wrapper = undefined;
    this.pass((this.streamed = array));
  }

  /** A wrapper's table goes by its own name, and any other list by its key. */
  private pushAsked(value: unknown, line: number, { key, length }: HeldArray): void {
    const { records } = this;
    const table = key === '' && length <= MAX_WRAPPER_PARTS && tableIn(value, length - 1);
    if (table) this.builder.list.offer([table.name]);
    if (!table || !records.isAsked(table.name)) return records.pushAskedList(value, line);
    for (const record of table.records) records.push(record, line, 0);
  }

  private mayBeGroup({ key }: HeldArray): boolean {
    return this.arrays.length >= MANY_GROUPS || isGroupName(key);
  }

  endValue(outline: string, line: number): void {
    const value = parse(outline);
    if (value === undefined) throw invalidJson(line);
    if (this.top) {
      const remedy = 'Put the records in one array, or each on one line.';
      throw new IncipitError('malformed', `A second JSON value starts on line ${line}. ${remedy}`);
    }
    this.top = { value, line };
  }

  async end(): Promise<void> {
    this.scanner.end();
    const { top, asked, long } = this;
    if (this.wrapper) return this.passUnwrapped(this.wrapper);
    if (!top || !isObject(top.value)) return;
    const outline = new Outline(this.arrays);
    const lists = outline.rankedLists(top.value, false);
    if (asked !== undefined) {
      this.builder.list.offer(namesOf(lists));
      for (const object of outline.objectsAt(top.value, asked)) {
        if (this.records.isAsked(asked)) await this.passKeyed(outline, object);
      }
      return;
    }
    const [likeliest, ...others] = lists;
    const [joined, ...besides] = this.streamed ? [] : outline.rankedLists(top.value, true);
    const groups = joined && 'groups' in joined ? joined.groups : undefined;
    if (groups && this.builder.options.joinLists !== false) {
      const alone = long ?? (likeliest && 'array' in likeliest ? likeliest.array : undefined);
      const isGuess = this.builder.options.joinLists === undefined;
      this.warn(isGuess ? joinedByGuess(groups) : undefined, othersThan(joined.name, besides));
      this.builder.list.offer([...groupNames(groups), ...namesOf(besides)]);
      return this.passGroups(groups, isGuess, alone);
    }
    const remedy = groups && HOW_TO_JOIN;
    if (long) {
      const rest = lists.filter((list) => !('array' in list) || list.array !== long);
      this.builder.list.choose(long.key, [long.key, ...namesOf(rest)]);
      this.pass(long);
      return this.warn(othersThan(long.key, rest), remedy);
    }
    const isSlight = !likeliest || ('object' in likeliest && likeliest.aside);
    if (isSlight) {
      const whole = outline.restore(top.value) as Fields;
      if (isRecord(whole, this.arrays.length > 0)) return this.records.push(whole, top.line, 0);
    }
    if (!likeliest || isSlight === 'description') {
      if (this.arrays.length > 0 || Object.keys(top.value).length === 0) return;
      const message = 'The JSON has no list of names or records. Put the list in an array.';
      throw new IncipitError('unsupported', message);
    }
    this.warn(othersThan(likeliest.name, others), remedy);
    this.builder.list.choose(likeliest.name, [likeliest.name, ...namesOf(others)]);
    if ('array' in likeliest) this.pass(likeliest.array);
    else if ('object' in likeliest) await this.passKeyed(outline, likeliest.object);
  }

  /** A report has one warning of a kind, so these are said together. */
  private warn(...sentences: (string | undefined)[]): void {
    const message = sentences.filter(Boolean).join(' ');
    if (message) this.builder.warn('left-out', message);
  }

  private pass({ elements }: HeldArray): void {
    for (const element of elements.splice(0)) this.records.push(...element);
  }

  /** Reads the largest table in an export's wrapper, or the array itself if it is none. */
  private async passUnwrapped(array: HeldArray): Promise<void> {
    const { builder, records } = this;
    const columns = namedColumns(builder.options);
    const tables = builder.options.isPublic ? [] : tablesIn(array.elements.map(([part]) => part));
    const table = best(tables, (each) => (hasColumns(each, columns) ? each.records.length : 0));
    if (!table) return this.pass(array);
    const others = tables.filter((each) => each !== table).map(({ name }) => name);
    if (others.length > 0) this.warn(leftOut('list', table.name, others));
    builder.list.choose(table.name, [table.name, ...others]);
    // It may be any table of a database, so a handler serves none of it until it is named.
    records.origin = { servedRows: [{ column: Object.keys(table.records[0])[0], texts: [] }] };
    const [, line] = array.elements[table.at];
    for (const [count, record] of table.records.entries()) {
      records.push(record, line, 0);
      if (count % ROWS_PER_PAUSE === 0) await builder.pause();
    }
  }

  /** `alone` is the list that would be read if they were not joined. */
  private async passGroups(groups: Group[], isGuess: boolean, alone?: HeldArray): Promise<void> {
    const firsts = groups.map(({ array }) => array.elements[0]?.[0]).filter(isObject);
    const field = unusedName('group', new Set(firsts.flatMap(Object.keys)));
    const servedRows = isGuess ? rowsOfOne(alone, groups, field) : undefined;
    this.records.origin = { group: field, servedRows };
    let count = 0;
    for (const { keys, array } of groups) {
      const group = keys.length === 1 ? keys[0] : keys;
      for (const [entry, line] of array.elements.splice(0)) {
        this.records.pushGrouped(entry, line, field, group);
        if (++count % ROWS_PER_PAUSE === 0) await this.builder.pause();
      }
    }
  }

  /** Each member becomes a record, with its key as the first field. */
  private async passKeyed(outline: Outline, object: Fields): Promise<void> {
    const sample: Member[] = [];
    for (const member of outline.membersOf(object)) {
      if (sample.push({ ...member, value: outline.restore(member.value) }) === SAMPLE_ROWS) break;
    }
    const isRow = rowTest(sample);
    const toRecord = recordMaker(sample.filter(isRow));
    let count = 0;
    for (const member of outline.membersOf(object)) {
      const { key, line, value } = member;
      if (isRow(member)) this.records.push(toRecord(key, outline.restore(value)), line, key.length);
      else this.builder.skip(line, 'comment');
      if (++count % ROWS_PER_PAUSE === 0) await this.builder.pause();
    }
  }
}

function namesOf(lists: FoundList[]): string[] {
  return lists.filter(({ aside }) => !aside).map(({ name }) => name);
}

function othersThan(read: string, others: FoundList[]): string | undefined {
  const names = namesOf(others);
  return names.length > 0 ? leftOut('list', read, names) : undefined;
}

/** With arrays, it takes a name, and none of them empty: that is an answer with no results. */
function isRecord(object: Fields, hasArrays: boolean): boolean {
  return Object.entries(object).some(([key, value]) => {
    const meaning = typeof value === 'string' && meaningOf(key);
    return hasArrays ? meaning === 'name' && Object.values(object).every(isFilled) : meaning;
  });
}

function isFilled(value: unknown): boolean {
  return !Array.isArray(value) || value.length > 0;
}

function recordMaker(sample: Member[]): (key: string, value: unknown) => unknown {
  const keys = sample.map(({ key }) => key);
  const values = sample.map(({ value }) => value);
  const objects = values.filter(isObject);
  if (objects.length > values.length / 2) {
    const column = unusedName('key', new Set(objects.flatMap(Object.keys)));
    return (key, value) =>
      isObject(value) ? { [column]: key, ...value } : value === null ? null : key;
  }
  if (values.every((value) => value === null || Array.isArray(value))) {
    return (key, value) => [key, value].flat();
  }
  const scalars = values.filter((value) => typeof value !== 'object').map(String);
  const heading = valueHeading(keys, scalars);
  return (key, value) => ({ key, [heading]: value });
}
