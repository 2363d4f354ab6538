import { ByteList, emptySlice, pointAt, startsWith } from '../base/bytes.js';
import { decodeText, encodeText } from '../base/utf8.js';
import { MAX_QUERY_LENGTH } from '../limits.js';
import { Folded } from '../text/folded.js';

const CORRECTABLE = /^\P{N}{4,}$/u;
/** Longer text is a paste, not typing. */
const MAX_CORRECTED_WORDS = 8;

export interface Term {
  bytes: ByteList;
  /** How many of a name's words must start with this one: itself, and query words that extend it. */
  need: number;
  /** Whether it may have a typo, once `allowTypos` has been called. */
  isCorrectable: boolean;
}

const encoded = new ByteList();

export function foldText(text: string, into: Folded): Folded {
  encoded.length = 0;
  encodeText(text.slice(0, MAX_QUERY_LENGTH), encoded);
  return into.clear().add(pointAt(emptySlice(), encoded.bytes, 0, encoded.length));
}

const folded = new Folded();

/** A folded query. Its `text` is valid until the next one is made. */
export class Query {
  readonly isBlank: boolean;
  /** As it was typed, but trimmed. */
  readonly typed: string;
  hasTypos = false;
  readonly text: Folded;
  /** In the order they were typed. */
  readonly terms: Term[] = [];
  /** The same terms. Longer ones fit fewer words, so they choose theirs first. */
  readonly longestFirst = this.terms;

  constructor(input: string) {
    const trimmed = input.trim();
    const text = (this.text = foldText(trimmed, folded));
    this.typed = trimmed;
    this.isBlank = trimmed === '';
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.wordEnd(start);
      this.terms.push({ bytes: text.copy(start, end), need: 1, isCorrectable: false });
    }
    if (this.terms.length < 2) return;
    for (const term of this.terms) {
      term.need = this.terms.filter((other) => startsWith(other.bytes, term.bytes)).length;
    }
    this.longestFirst = [...this.terms].sort((a, b) => b.bytes.length - a.bytes.length);
  }

  /** Says whether any word can be corrected. */
  allowTypos(): boolean {
    if (this.text.isSymbols || this.terms.length > MAX_CORRECTED_WORDS) return false;
    for (const term of this.terms) {
      term.isCorrectable = CORRECTABLE.test(decodeText(term.bytes.bytes, 0, term.bytes.length));
    }
    return (this.hasTypos = this.terms.some((term) => term.isCorrectable));
  }
}
