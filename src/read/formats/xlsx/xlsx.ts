// Excel workbooks. Loaded on demand.
import { IncipitError } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import { Cells, rowTooLarge } from '../../cells.js';
import { collect } from '../../bytes/chunks.js';
import { damaged } from '../../bytes/gzip.js';
import { findHeading } from '../../guess/header.js';
import { Sampler } from '../sampler.js';
import { leftOut } from '../../table/list-choice.js';
import { checkWidth } from '../../table/row-intake.js';
import type { TableBuilder } from '../../table/table-builder.js';
import { asExcelHasIt, numberFormat, type NumberFormat } from './xlsx-numbers.js';
import { attribute, parseXml, type XmlHandler } from './xml.js';
import type { ZipEntry } from '../../bytes/zip.js';

/** Every part but a sheet is kept in memory as strings, which take several times its size. */
const MAX_PART_BYTES = 2 ** 28;
/** A sheet that is larger is taken to have rows, unseen. */
const MAX_EMPTY_SHEET = 2 ** 20;
/** Sheets with these names are tried last. */
const NOTES = /^(read ?me|notes?|info|about|cover|instructions|metadata|contents)$/i;

const [idOf, nameOf, stateOf, typeOf, placeOf, styleOf, formatIdOf] = 'id name state t r s numFmtId'
  .split(' ')
  .map(attribute);

type ParsePart = (path: string | undefined, handler: XmlHandler, limit?: number) => Promise<void>;

/** Reads the sheet that is asked for, or the first visible one that has rows. */
export async function readWorkbook(entries: ZipEntry[], builder: TableBuilder): Promise<void> {
  const entryAt = (path: string) =>
    entries.find(({ name }) => name.toLowerCase() === path.toLowerCase());
  const parse: ParsePart = async (path, handler, limit = MAX_PART_BYTES) => {
    if (path === undefined) return;
    const entry = entryAt(path);
    if (!entry) throw damaged('.xlsx');
    if (entry.size > limit) {
      throw new IncipitError('too-large', 'The workbook has over 256 MiB of text. Save it as CSV.');
    }
    await parseXml(builder.paced(entry.open()), handler);
  };
  const pathOf = (pattern: RegExp) => entries.find(({ name }) => pattern.test(name))?.name;

  const { sheets, is1904 } = await listSheets(
    parse,
    pathOf(/^xl\/workbook\d*\.xml$/i),
    pathOf(/^xl\/_rels\/workbook\d*\.xml\.rels$/i),
  );
  const strings = await readStrings(parse, pathOf(/^xl\/sharedStrings\d*\.xml$/i));
  const formats = await readFormats(parse, pathOf(/^xl\/styles\.xml$/i), is1904);

  const asked = builder.list.among(sheets);
  builder.list.checkFound();
  for (const { name, path } of asked ? [asked] : sheets) {
    let hasRows = false;
    const sampler = sheetRows(builder, () => (hasRows = true));
    await parse(path, sheetHandler(strings, formats, sampler), Infinity);
    sampler.end();
    if (!hasRows) continue;
    const filled: string[] = [];
    for (const sheet of sheets) {
      if (sheet.path === path || (await hasCells(entryAt(sheet.path)))) filled.push(sheet.name);
      await builder.pause();
    }
    builder.list.choose(name, filled);
    const others = filled.filter((other) => other !== name);
    if (!asked && others.length > 0) builder.warn('left-out', leftOut('sheet', name, others));
    return;
  }
}

/** A damaged sheet may have had some, and spoils no other. */
async function hasCells(sheet?: ZipEntry): Promise<boolean> {
  if (!sheet || sheet.size > MAX_EMPTY_SHEET) return true;
  try {
    const xml = new TextDecoder().decode(await collect(sheet.open(), sheet.size));
    return /<(\w+:)?[vt]( [^<>]*)?(?<!\/)>\s*([^<\s]|<!)/.test(xml);
  } catch {
    return true;
  }
}

/** Passes a sheet's rows on, without the empty columns to the left of its table. */
function sheetRows(builder: TableBuilder, onStart: () => void): Sampler<unknown[]> {
  const cells = new Cells();
  let margin = 0;
  let firstLine = 0;
  const indentOf = (row: unknown[]) => row.findIndex((value) => value !== '');
  const cellsOf = (row: unknown[], line: number) => cells.setValues(row.slice(margin), line);
  return new Sampler<unknown[]>(
    (held) => {
      onStart();
      const sampleFrom = (first: number) => {
        margin = Math.min(...held.slice(first).map(([row]) => indentOf(row)));
        firstLine = held[first][1];
        return held.map(([row, line]) => cellsOf(row, line).toSample());
      };
      const heading = findHeading(sampleFrom(0), builder.options, true);
      builder.startGrid('xlsx', sampleFrom(heading.titles), heading);
    },
    (row, line) => {
      if (line > firstLine && indentOf(row) < margin) {
        builder.warn('ragged', 'A cell to the left of the table was left out.', line);
      }
      builder.add(cellsOf(row, line));
    },
  );
}

async function listSheets(parse: ParsePart, workbook?: string, relationships?: string) {
  const [relationOf, targetOf, is1904Of] = ['Id', 'Target', 'date1904'].map(attribute);
  const paths = new Map<string | undefined, string>();
  await parse(relationships, {
    open(_, attributes) {
      const target = targetOf(attributes) ?? '';
      paths.set(relationOf(attributes), target[0] === '/' ? target.slice(1) : `xl/${target}`);
    },
  });
  const sheets: { name: string; path: string }[] = [];
  let is1904 = false;
  await parse(workbook, {
    open(name, attributes) {
      if (name === 'workbookPr') is1904 ||= /1|true/.test(is1904Of(attributes) ?? '');
      if (name !== 'sheet' || /hidden/i.test(stateOf(attributes) ?? '')) return;
      const path = paths.get(idOf(attributes));
      if (path === undefined) throw damaged('.xlsx');
      if (sheets.some((sheet) => sheet.path === path)) return;
      sheets.push({ name: nameOf(attributes) ?? '', path });
    },
  });
  sheets.sort((a, b) => Number(NOTES.test(a.name)) - Number(NOTES.test(b.name)));
  return { sheets, is1904 };
}

/** Gathers a string that may be in several runs, without the pronunciation that Japanese ones carry. */
class RichText {
  private text = '';
  private isPhonetic = false;

  open(name: string): void {
    if (name === 'rPh') this.isPhonetic = true;
  }

  close(name: string, text: string): void {
    if (name === 'rPh') this.isPhonetic = false;
    if (name === 't' && !this.isPhonetic && this.text.length <= MAX_ROW_BYTES) this.text += text;
  }

  take(): string {
    const { text } = this;
    this.text = '';
    return plainText(text);
  }
}

/** Characters that XML cannot hold are written like _x000D_. */
function plainText(text: string): string {
  const unescape = (_: string, hex: string) => String.fromCharCode(parseInt(hex, 16));
  return (text.includes('_x') ? text.replace(/_x([\dA-F]{4})_/gi, unescape) : text).trim();
}

async function readStrings(parse: ParsePart, path?: string): Promise<string[]> {
  const strings: string[] = [];
  const rich = new RichText();
  await parse(path, {
    open: (name) => rich.open(name),
    close: (name, text) => (name === 'si' ? strings.push(rich.take()) : rich.close(name, text)),
  });
  return strings;
}

/** How each cell style shows a number. */
async function readFormats(parse: ParsePart, path: string | undefined, is1904: boolean) {
  const codeOf = attribute('formatCode');
  const codes = new Map<number, string | undefined>();
  const formats: NumberFormat[] = [];
  let isInCellStyles = false;
  await parse(path, {
    open(name, attributes) {
      const id = Number(formatIdOf(attributes));
      if (name === 'numFmt') codes.set(id, codeOf(attributes));
      if (name === 'cellXfs') isInCellStyles = true;
      if (name === 'xf' && isInCellStyles) formats.push(numberFormat(id, codes.get(id), is1904));
    },
    close(name) {
      if (name === 'cellXfs') isInCellStyles = false;
    },
  });
  return formats;
}

function sheetHandler(
  strings: string[],
  formats: NumberFormat[],
  sampler: Sampler<unknown[]>,
): XmlHandler {
  const rich = new RichText();
  let row: unknown[] = [];
  let line = 0;
  let size = 0;
  let column = -1;
  let cell = '';
  let written = '';

  const valueOf = (): unknown => {
    const type = typeOf(cell);
    if (type === 'inlineStr') return rich.take() || plainText(written);
    if (written === '' || type === 'e') return '';
    if (type === 'b') return written === '1';
    if (type === 's') {
      const text = strings[Number(written)];
      if (text === undefined) throw damaged('.xlsx');
      return text;
    }
    const number = Number(written);
    if (type === 'str' || !Number.isFinite(number)) return plainText(written);
    return formats[Number(styleOf(cell) ?? 0)]?.(number) ?? asExcelHasIt(number, written);
  };

  return {
    open(name, attributes) {
      if (name === 'c') {
        column = columnAt(placeOf(attributes)) ?? column + 1;
        cell = attributes;
        written = '';
      } else if (name === 'row') {
        line = Number(placeOf(attributes)) || line + 1;
        column = -1;
      } else {
        rich.open(name);
      }
    },
    close(name, text) {
      if (name === 'v') {
        written = text;
      } else if (name === 'c') {
        const value = valueOf();
        if (value === '') return;
        checkWidth(column + 1, line);
        size += typeof value === 'string' ? value.length : 8;
        if (size > MAX_ROW_BYTES) throw rowTooLarge(line);
        while (row.length < column) row.push('');
        row[column] = value;
      } else if (name === 'row') {
        if (row.length > 0) sampler.push(row, line, size);
        row = [];
        size = 0;
      } else {
        rich.close(name, text);
      }
    },
  };
}

/** 0 for "A1", 27 for "AB1". */
function columnAt(reference = ''): number | undefined {
  let column = 0;
  for (let i = 0; reference[i] >= 'A'; i++) column = column * 26 + reference.charCodeAt(i) - 64;
  return column > 0 ? column - 1 : undefined;
}
