// JSON and JSON Lines. Loaded on demand.
import { IncipitError } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import { rowTooLarge } from '../../cells.js';
import { peek, type Chunks } from '../../bytes/chunks.js';
import { JsonRecords } from './json-records.js';
import { invalidJson, isNote, JsonScanner, MAX_DEPTH, tooDeep } from './json-scanner.js';
import type { TableBuilder } from '../../table/table-builder.js';
import { meaningOf } from '../../guess/vocabulary.js';

/** An array in a wrapper is the list if it grows this long. If none does, the likeliest is. */
const LONG_ARRAY = 2 ** 18;
/** Keys under which a wrapper describes its list, and does not hold it. */
const DESCRIPTION = /"(columns|fields|headers?|errors|warnings|links|tags|meta)"\s*:\s*\[$/i;

export async function readJson(chunks: Chunks, name: string, builder: TableBuilder): Promise<void> {
  const [head, all] = await peek(chunks, untilSecondLine());
  const lines = new TextDecoder().decode(head).split(/[\r\n]+/);
  const [first = '', second] = lines.filter((line) => line.trim() && !isNote(line));
  // In JSON Lines the first line is a whole value, and more follow. The name settles the rest.
  const isLines =
    /\.(jsonl|ndjson)$/i.test(name) && /^\s*(\{\s*"|")/.test(first)
      ? true
      : second !== undefined && parseLine(first) !== undefined;
  const records = new JsonRecords(isLines ? 'jsonl' : 'json', builder);
  const reader = isLines ? lineReader(records, builder) : documentReader(records, builder);
  const decoder = new TextDecoder();
  for await (const chunk of builder.paced(all))
    reader.push(decoder.decode(chunk, { stream: true }));
  reader.end();
  records.end();
}

function untilSecondLine(): (bytes: Uint8Array) => number {
  let at = 0;
  let lines = 0;
  let isInLine = false;
  return (bytes) => {
    for (; at < bytes.length && at <= MAX_ROW_BYTES; at++) {
      if (bytes[at] === 0x0a || bytes[at] === 0x0d) isInLine = false;
      if (isInLine || bytes[at] <= 0x20) continue;
      isInLine = true;
      if (!isNote(String.fromCharCode(bytes[at])) && ++lines === 2) return at + 1;
    }
    return MAX_ROW_BYTES + 1;
  };
}

function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Lines that were cut out of an array still have their commas. */
function parseLine(line: string): unknown {
  const json = line.trim();
  return parse(json.endsWith(',') ? json.slice(0, -1) : json);
}

function lineReader(records: JsonRecords, builder: TableBuilder) {
  let rest = '';
  let line = 0;
  const read = (json: string, isLast: boolean) => {
    line++;
    if (json.length > MAX_ROW_BYTES) throw rowTooLarge(line);
    if (json.trim() === '') return;
    if (isNote(json)) return builder.skip(line, 'comment');
    const value = parseLine(json);
    // One bad line spoils no other, but a bad last line with no line end means a file cut short.
    if (value === undefined && isLast) throw invalidJson(line);
    if (value === undefined) return builder.skip(line, 'invalid JSON');
    if (json.length > MAX_DEPTH * 2) checkDepth(value, line);
    records.push(value, line, json.length);
  };
  let endedInCr = false;
  return {
    push(text: string) {
      if (text === '') return;
      const lines = text.slice(endedInCr && text[0] === '\n' ? 1 : 0).split(/\r\n?|\n/);
      endedInCr = text.endsWith('\r');
      lines[0] = rest + lines[0];
      rest = lines.pop()!;
      for (const json of lines) read(json, false);
      if (rest.length > MAX_ROW_BYTES) throw rowTooLarge(line + 1);
    },
    end: () => read(rest, true),
  };
}

function checkDepth(value: unknown, line: number, depth = 1): void {
  if (typeof value !== 'object' || value === null) return;
  if (depth > MAX_DEPTH) throw tooDeep(line);
  for (const inner of Object.values(value)) checkDepth(inner, line, depth + 1);
}

interface List {
  elements: [value: unknown, line: number, size: number][];
  size: number;
  score: number;
}

/** Reads an array; the likeliest array in a wrapper object; or objects that follow one another. */
function documentReader(records: JsonRecords, builder: TableBuilder) {
  const newList = (): List => ({ elements: [], size: 0, score: 0 });
  let list = newList();
  let lists: List[] = [];
  /** The list that is passed on as it comes. */
  let streamed: List | undefined;
  let values = 0;

  const pass = ({ elements }: List) => elements.splice(0).forEach((each) => records.push(...each));
  const warnOfOthers = () =>
    builder.warn('left-out', 'The JSON holds several lists, and only one of them was read.');

  const scanner = new JsonScanner({
    element(json, line) {
      const value = parse(json);
      if (value === undefined) throw invalidJson(line);
      list.size += json.length;
      if (list === streamed) return records.push(value, line, json.length);
      if (streamed) {
        if (list.size > streamed.size / 4) warnOfOthers();
        return;
      }
      list.score +=
        typeof value === 'object' && value !== null ? 3 : typeof value === 'string' ? 1 : 0;
      const isWhole = scanner.outline.length === 1;
      // In a wrapper, an array of numbers is never the list.
      if (list.score === 0 && !isWhole) return;
      list.elements.push([value, line, json.length]);
      if (isWhole || list.size > LONG_ARRAY) pass((streamed = list));
    },
    endArray(before) {
      if (DESCRIPTION.test(before)) list.score /= 100;
      if (list.score > 0 && !streamed)
        lists = [...lists, list].sort((a, b) => b.score - a.score).slice(0, 2);
      list = newList();
    },
    endValue(outline, line) {
      const wrapper = parse(outline);
      if (wrapper === undefined) throw invalidJson(line);
      if (values++ > 0) {
        const remedy = 'Put the records in one array, or each on one line.';
        throw new IncipitError(
          'malformed',
          `A second JSON value starts on line ${line}. ${remedy}`,
        );
      }
      if (streamed || Array.isArray(wrapper)) return;
      const [likeliest, other] = lists;
      if (other && other.score > likeliest.score / 4) warnOfOthers();
      if (likeliest) return pass(likeliest);
      const entries = Object.entries(wrapper as object);
      if (entries.length === 0 || outline.includes('[]')) return;
      if (!entries.some(([key, value]) => meaningOf(key) && typeof value === 'string')) {
        const message = 'The JSON has no array of names or records. Put the list in an array.';
        throw new IncipitError('unsupported', message);
      }
      records.push(wrapper, line, outline.length);
    },
  });
  return scanner;
}
