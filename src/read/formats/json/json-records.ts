import { unknownColumn } from '../../../core/errors.js';
import { followPath, type Fields } from '../../../core/rows/path.js';
import type { Layout } from '../../../core/rows/table.js';
import { Cells } from '../../cells.js';
import { indexOfName } from '../../guess/guess-layout.js';
import { findHeading, namedColumns } from '../../guess/header.js';
import { Sampler } from '../sampler.js';
import { checkWidth, type TableBuilder } from '../../table/table-builder.js';
import { commonest } from '../../guess/values.js';

type Kind = 'text' | 'array' | 'object' | undefined;

function kindOf(value: unknown): Kind {
  if (typeof value === 'string' || typeof value === 'number') return 'text';
  if (Array.isArray(value)) return 'array';
  return typeof value === 'object' && value !== null ? 'object' : undefined;
}

/** Turns JSON values into rows. They are strings, arrays or objects, whichever the sample has most of. */
export class JsonRecords {
  private readonly builder: TableBuilder;
  private readonly format: 'json' | 'jsonl';
  private readonly cells = new Cells();
  private readonly sampler = new Sampler<unknown>(
    (sample, isWhole) => this.start(sample, isWhole),
    (record, line) => this.add(record, line),
  );
  private kind: Kind;
  private columns: string[] = [];
  private readonly positions = new Map<string, number>();
  /** Keys that the options name, and that no record has had so far. */
  private unseen: string[] = [];
  /** Columns that the options name, and that may lead into nested objects. */
  private readonly paths: string[];
  private layout?: Layout;

  constructor(format: 'json' | 'jsonl', builder: TableBuilder) {
    this.format = format;
    this.builder = builder;
    this.paths = namedColumns(builder.options).filter((name) => name.includes('.'));
  }

  push(value: unknown, line: number, size: number): void {
    // The names of a GeoJSON feature are in its properties.
    const feature = value as { type?: unknown; properties?: unknown } | null;
    const isFeature = feature?.type === 'Feature' && kindOf(feature.properties) === 'object';
    this.sampler.push(isFeature ? feature.properties : value, line, size);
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
      builder.start({ format, header: false }, 'text', ['0'], rowsOf());
      return;
    }
    const rows = rowsOf();
    if (!isWhole) {
      this.unseen = namedColumns(builder.options).filter(
        (key) => indexOfName(this.columns, key) < 0,
      );
      this.columns.push(...new Set(this.unseen));
    }
    if (this.columns.length === 0) this.columns.push('name');
    // From here on, new keys are added to the layout itself, which may be an earlier file's.
    this.layout = builder.start({ format, header: true }, 'object', this.columns, rows);
    this.columns = this.layout.columns;
    this.positions.clear();
  }

  private add(record: unknown, line: number): void {
    if (kindOf(record) === this.kind) this.builder.add(this.cellsOf(record, line));
    else this.builder.skip(line, record === null ? 'no label' : 'not a record');
  }

  private cellsOf(record: unknown, line: number): Cells {
    if (this.kind === 'text') return this.cells.setValues([String(record)], line);
    if (this.kind === 'array') return this.cells.setValues(record as unknown[], line);
    return this.cells.setValues(this.valuesOf(record as Fields, line), line);
  }

  private valuesOf(record: Fields, line: number): unknown[] {
    const { layout } = this;
    const values = [];
    for (const key in record)
      values[this.positions.get(key) ?? this.place(key, line)] = record[key];
    for (const path of this.paths) {
      const value = path in record ? undefined : followPath(record, path);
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
