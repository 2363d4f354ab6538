// Finds where the records of a JSON text start and end, as it streams. `JSON.parse` does the rest.
import { IncipitError } from '../../../core/errors.js';
import { MAX_ROW_BYTES } from '../../../core/limits.js';
import { rowTooLarge } from '../../cells.js';

export const MAX_DEPTH = 64;
/** Only an array can be read as it comes. The rest waits for the end. */
export const MAX_HELD = MAX_ROW_BYTES * 16;
const [LF, CR, SPACE, QUOTE, COMMA, BACKSLASH] = [0x0a, 0x0d, 0x20, 0x22, 0x2c, 0x5c];
const [OPEN_ARRAY, CLOSE_ARRAY, OPEN_OBJECT, CLOSE_OBJECT] = [0x5b, 0x5d, 0x7b, 0x7d];

export function invalidJson(line: number): IncipitError {
  const message = `The JSON is invalid or cut short at line ${line}. Mend it, or export it again.`;
  return new IncipitError('malformed', message);
}

export function tooDeep(line: number): IncipitError {
  return new IncipitError(
    'too-large',
    `The JSON on line ${line} is nested over 64 deep. Flatten it.`,
  );
}

export function tooMuchHeld(): IncipitError {
  const message = 'The JSON has over 16 MiB outside any long array. Put the records in one array.';
  return new IncipitError('too-large', message);
}

export function parse(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

/** Whether a line outside any value is a comment, or the fence of a block copied from Markdown. */
export function isNote(line: string): boolean {
  return /^\s*[#/`]/.test(line);
}

export interface JsonHandler {
  /** The unparsed text of one element of an array that is in no other array. */
  element(json: string, line: number): void;
  /** Such an array opens. `key` is the last one before it, unparsed; at the top there is none. */
  startArray(key?: string): void;
  /**
   * A value at the top has ended. `outline` is its text, with two changes. Each of those arrays holds
   * only its own number, from 0. Each key starts with its line and a colon, which also keeps keys
   * that are numbers in their order.
   */
  endValue(outline: string, line: number): void;
}

export class JsonScanner {
  private outline = '';
  /** Without what was added to it. */
  private outlineSize = 0;
  private arrays = 0;
  /** The outline from the start of its last key on. */
  private key?: string;
  private line = 1;
  private readonly handler: JsonHandler;
  private depth = 0;
  /** The depth inside the array whose elements are being found, or 0 outside one. */
  private arrayDepth = 0;
  private isInString = false;
  private isInNote = false;
  private isEscaped = false;
  private previous = 0;
  /** The last character outside any string that is no space. */
  private token = 0;
  private valueLine = 0;
  private element = '';
  private elementLine = 0;
  private hasComma = false;

  constructor(handler: JsonHandler) {
    this.handler = handler;
  }

  push(text: string): void {
    // The text from here on is yet to be added to the element, or to the outline.
    let from = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.isInString) {
        if (code === QUOTE && !this.isEscaped) this.isInString = false;
        else if (code === LF) throw invalidJson(this.line);
        this.isEscaped = code === BACKSLASH && !this.isEscaped;
        continue;
      }
      if (code === CR || (code === LF && this.previous !== CR)) this.line++;
      this.previous = code;
      if (code === CR || code === LF) this.isInNote = false;
      if (code <= SPACE || this.isInNote) continue;
      if (this.depth === 0 && isNote(text[at])) {
        this.isInNote = true;
        continue;
      }

      const isBetween = this.arrayDepth > 0 && this.depth === this.arrayDepth;
      if (isBetween && (code === COMMA || code === CLOSE_ARRAY)) {
        this.endElement(text.slice(from, at), code === COMMA);
        from = code === COMMA ? at + 1 : at;
        if (code === COMMA) continue;
        this.arrayDepth = 0;
      } else if (isBetween && this.elementLine === 0) {
        this.elementLine = this.line;
        this.element = '';
        from = at;
      } else if (this.depth === 0) {
        if (code !== OPEN_ARRAY && code !== OPEN_OBJECT) throw invalidJson(this.line);
        this.valueLine = this.line;
        this.outline = '';
        this.key = undefined;
        from = at;
      }

      if (code === QUOTE) {
        this.isInString = true;
        if (this.arrayDepth === 0 && (this.token === OPEN_OBJECT || this.token === COMMA)) {
          this.addToOutline(text.slice(from, (from = at + 1)));
          this.outline += `${this.line}:`;
          this.key = '';
        }
      } else if (code === OPEN_ARRAY || code === OPEN_OBJECT) {
        if (++this.depth > MAX_DEPTH) throw tooDeep(this.line);
        if (code === OPEN_ARRAY && this.arrayDepth === 0) {
          this.arrayDepth = this.depth;
          this.addToOutline(text.slice(from, (from = at + 1)));
          this.outline += this.arrays++;
          this.handler.startArray(this.key?.replace(/"\s*:\s*\[$/, ''));
        }
      } else if (code === CLOSE_ARRAY || code === CLOSE_OBJECT) {
        if (--this.depth < this.arrayDepth) throw invalidJson(this.line);
        if (this.depth === 0) {
          this.handler.endValue(this.outline + text.slice(from, at + 1), this.valueLine);
        }
      }
      this.token = code;
    }
    if (this.arrayDepth > 0) this.element = this.elementLine ? this.element + text.slice(from) : '';
    else if (this.depth > 0) this.addToOutline(text.slice(from));
    if (this.element.length > MAX_HELD) throw rowTooLarge(this.elementLine);
    if (this.outlineSize > MAX_HELD) throw tooMuchHeld();
  }

  end(): void {
    if (this.depth > 0) throw invalidJson(this.line);
  }

  private addToOutline(text: string): void {
    this.outline += text;
    this.outlineSize += text.length;
    if (this.key !== undefined) this.key += text;
  }

  private endElement(rest: string, isComma: boolean): void {
    const { elementLine } = this;
    if (elementLine > 0) {
      const json = this.element + rest;
      if (json.length > MAX_HELD) throw rowTooLarge(elementLine);
      this.handler.element(json, elementLine);
    } else if (isComma || this.hasComma) {
      throw invalidJson(this.line);
    }
    this.hasComma = isComma;
    this.element = '';
    this.elementLine = 0;
  }
}
