import { show, unknownColumn } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import { followPath, hasFields, isObject, valueAt, type Fields } from '../../../core/rows/path.js';
import type { Layout } from '../../../core/rows/table.js';
import { Cells, rowTooLarge } from '../../cells.js';
import { indexOfName, type Sample } from '../../guess/guess-layout.js';
import { POINT_PATHS } from '../../guess/guess-location.js';
import { findHeading, namedColumns } from '../../guess/header.js';
import { Sampler } from '../sampler.js';
import { REMEDY } from '../../remedies.js';
import { checkWidth } from '../../table/row-intake.js';
import type { TableBuilder } from '../../table/table-builder.js';
import { commonest, share } from '../../guess/values.js';
import { meaningOf } from '../../guess/vocabulary.js';
import { areLocatedByPoints, coordinateOf, isFeature, recordOf } from './geojson.js';
import { holdsName, holdsTags, isDescription, likelyPaths, listIn, textPaths } from './nested.js';

type Kind = 'text' | 'array' | 'object' | undefined;

function kindOf(value: unknown): Kind {
  if (typeof value === 'string' || typeof value === 'number') return 'text';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'object' && value !== null ? 'object' : undefined;
}

function valueUnder(value: unknown, path: string): unknown {
  if (isFeature(value) && POINT_PATHS.includes(path)) return coordinateOf(value, path);
  const record = recordOf(value) as Fields;
  // Among lists of names, a lone name is the first of its own.
  const outer = path.endsWith('.0') ? record[path.slice(0, -2)] : undefined;
  return typeof outer === 'string' ? outer : followPath(record, path);
}

/** Turns JSON values into rows. They are strings, arrays or objects, whichever the sample has most of. */
export class JsonRecords {
  /** The key of the list that the options ask for. */
  readonly asked?: string;
  private readonly builder: TableBuilder;
  private readonly format: 'json' | 'jsonl';
  private readonly cells = new Cells();
  private readonly sampler = new Sampler<unknown>(
    (sample, isWhole) => this.start(sample, isWhole),
    (value, line) => this.add(value, line),
  );
  private kind: Kind;
  private columns: string[] = [];
  private readonly positions = new Map<string, number>();
  /** Keys that the options name, and that no record has had so far. */
  private unseen: string[] = [];
  /** Columns that lead into nested objects: those that the options name, and likely names. */
  private paths: string[];
  /** With a label or a list given, it is settled what the rows are. */
  private looksForLists: boolean;
  /** The fields whose lists are no rows of their own: those in use, and tags. */
  private ownLists = new Set<string>();
  private sampled: Fields[] = [];
  private layout?: Layout;
  /** Set before the records of several lists are pushed, or those from a wrapper. */
  origin?: Pick<Sample, 'group' | 'servedRows'>;

  constructor(format: 'json' | 'jsonl', builder: TableBuilder) {
    this.format = format;
    this.builder = builder;
    this.paths = namedColumns(builder.options).filter((name) => name.includes('.'));
    this.asked = builder.list.wanted;
    this.looksForLists = this.asked === undefined && builder.options.label === undefined;
  }

  push(value: unknown, line: number, size: number): void {
    if (size > MAX_ROW_BYTES) throw rowTooLarge(line);
    this.sampler.push(value, line, size);
  }

  /** Makes the entry a record that says which group it is in, under the key `field`. */
  pushGrouped(entry: unknown, line: number, field: string, group: string | string[]): void {
    const value = recordOf(entry);
    const record = { ...(hasFields(value) ? value : { name: value }), [field]: group };
    this.push(isFeature(entry) ? { ...entry, properties: record } : record, line, 0);
  }

  /** Whether the key is that of the list that is asked for, which has then been found. */
  isAsked(key: string): boolean {
    this.builder.list.among([{ name: key }]);
    const isAsked = key.toLowerCase() === this.asked?.toLowerCase();
    if (isAsked) this.builder.list.choose(key, ['', key]);
    return isAsked;
  }

  /** Takes the entries of every list in the value that has the key that is asked for. */
  pushAskedList(value: unknown, line: number): void {
    if (!hasFields(value)) return;
    for (const [key, inner] of Object.entries(value)) {
      if (!Array.isArray(value) && Array.isArray(inner) && this.isAsked(key)) {
        for (const entry of inner) this.push(entry, line, 0);
      } else {
        const isList = isObject(value) && Array.isArray(inner) && holdsName(inner[0]);
        if (isList && !isDescription(key)) this.builder.list.offer([key]);
        this.pushAskedList(inner, line);
      }
    }
  }

  end(): void {
    this.sampler.end();
    const [key] = this.unseen;
    if (key !== undefined) throw unknownColumn('the schema', key, [...this.positions.keys()]);
  }

  private start(sample: [unknown, number][], isWhole: boolean): void {
    const { builder, format } = this;
    const kind = commonest(sample.map(([record]) => kindOf(record)).filter(Boolean)) ?? 'text';
    const records = sample.filter(([record]) => kindOf(record) === kind);
    const rowsOf = () => records.map(([record, line]) => this.cellsOf(record, line).toSample());
    this.kind = kind;
    if (kind === 'array') {
      const rows = rowsOf();
      return builder.startGrid(format, rows, findHeading(rows, builder.options, true));
    }
    if (kind === 'text') {
      builder.start({ format, header: false }, { shape: 'text', columns: ['0'], rows: rowsOf() });
      return;
    }
    const objects = records.map(([value]) => recordOf(value) as Fields);
    this.sampled = objects;
    // A later file follows the paths of the first.
    const earlier = builder.table?.layout;
    const likely = earlier
      ? (earlier.paths ?? []).map((column) => earlier.columns[column])
      : likelyPaths(objects);
    this.paths = [...new Set([...this.paths, ...likely])];
    let rows = rowsOf();
    if (!earlier && this.guessesPoints(records.map(([value]) => value))) {
      this.paths.push(...POINT_PATHS);
      rows = rowsOf();
    }
    if (isWhole && records.length === 1 && builder.options.label === undefined) {
      const fields = Object.entries(objects[0]);
      const unknown = share(
        fields,
        ([key, value]) => typeof value === 'string' && (key.length < 3 || !meaningOf(key)),
      );
      if (fields.length > 2 && unknown > 0.5) {
        builder.warn(
          'label',
          'The JSON was read as one record. If its fields are the list, give each an object of its own.',
        );
      }
    }
    if (!isWhole) {
      this.unseen = namedColumns(builder.options).filter(
        (key) => indexOfName(this.columns, key) < 0,
      );
      this.columns.push(...new Set(this.unseen));
    }
    if (this.columns.length === 0) this.columns.push('name');
    // From here on, new keys are added to the layout itself, which may be an earlier file's.
    this.layout = builder.start(
      { format, header: true },
      {
        shape: 'object',
        columns: this.columns,
        rows,
        nested: this.nestedOf(objects),
        ...this.origin,
      },
    );
    this.columns = this.layout.columns;
    this.positions.clear();
    const { label, aliases, search, detail } = this.layout;
    const used = [label, aliases ?? [], search, detail ?? []].flat();
    this.ownLists = new Set(used.map((column) => this.columns[column]));
    this.offerInnerLists(objects);
  }

  private guessesPoints(values: unknown[]): boolean {
    const { location, isPublic } = this.builder.options;
    return location === undefined && !isPublic && areLocatedByPoints(values, this.columns);
  }

  private nestedOf(objects: Fields[]): Sample['nested'] {
    const columns = textPaths(objects);
    const rowOf = (record: Fields) => columns!.map((path) => valueAt(record, path));
    return (
      columns && {
        columns,
        rows: objects.map((record) => this.cells.setValues(rowOf(record), 0).toSample()),
      }
    );
  }

  private offerInnerLists(objects: Fields[]): void {
    for (const key of new Set(objects.flatMap(Object.keys))) {
      const lists = objects.flatMap((record) => listIn(record[key], key, this.ownLists) ?? []);
      if (lists.length > 0 && !holdsTags(objects, key)) this.builder.list.offer(lists);
    }
  }

  private add(value: unknown, line: number): void {
    const record = recordOf(value);
    if (this.looksForLists && hasFields(record)) this.warnOfList(record, line);
    if (kindOf(record) !== this.kind) {
      return this.builder.skip(line, record === null ? 'no label' : 'not a record');
    }
    this.builder.add(this.cellsOf(value, line), isObject(record) ? record : undefined);
  }

  private warnOfList(record: Fields, line: number): void {
    // A row that is an array may be a whole list itself, where the others are objects.
    const fields = Array.isArray(record) && this.kind !== 'array' ? { '': record } : record;
    for (const key in fields) {
      const list = listIn(fields[key], key, this.ownLists);
      if (list === undefined) continue;
      if (holdsTags(this.sampled, key)) {
        this.ownLists.add(key);
        continue;
      }
      const isNameless = /^\d*$/.test(list);
      if (!isNameless) this.builder.list.offer([list]);
      const message = isNameless
        ? 'A list inside another was not read. Put its entries in an array of their own.'
        : `The lists under ${show(list)} were not read as rows. ${REMEDY.list} to read them.`;
      this.builder.warn('left-out', message, line);
      this.looksForLists = false;
      return;
    }
  }

  private cellsOf(value: unknown, line: number): Cells {
    if (this.kind === 'text') return this.cells.setValues([String(value)], line);
    if (this.kind === 'array') return this.cells.setValues(value as unknown[], line);
    return this.cells.setValues(this.valuesOf(value, line), line);
  }

  private valuesOf(entry: unknown, line: number): unknown[] {
    const { layout } = this;
    const record = recordOf(entry) as Fields;
    const values = [];
    for (const key in record)
      values[this.positions.get(key) ?? this.place(key, line)] = record[key];
    for (const path of this.paths) {
      const value = path in record ? undefined : valueUnder(entry, path);
      if (value === undefined) continue;
      const position = this.positions.get(path) ?? this.place(path, line);
      values[position] = value;
      if (layout && !layout.paths?.includes(position)) (layout.paths ??= []).push(position);
    }
    return values;
  }

  private place(key: string, line: number): number {
    let position = this.columns.indexOf(key);
    if (position < 0) position = this.columns.push(key) - 1;
    checkWidth(this.columns.length, line);
    this.positions.set(key, position);
    this.unseen = this.unseen.filter((name) => name !== key);
    return position;
  }
}
