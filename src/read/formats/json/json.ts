// JSON and JSON Lines. Loaded on demand.
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import { rowTooLarge } from '../../cells.js';
import { peek, type Chunks } from '../../bytes/chunks.js';
import { JsonDocument } from './json-document.js';
import { JsonRecords } from './json-records.js';
import { invalidJson, isNote, MAX_DEPTH, parse, tooDeep } from './json-scanner.js';
import type { TableBuilder } from '../../table/table-builder.js';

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
  const reader = isLines ? lineReader(records, builder) : new JsonDocument(records, builder);
  const decoder = new TextDecoder();
  for await (const chunk of builder.paced(all))
    reader.push(decoder.decode(chunk, { stream: true }));
  await reader.end();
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
    if (records.asked === undefined) records.push(value, line, json.length);
    else records.pushAskedList(value, line);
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
