import { startsWith, type ByteList } from '../../base/bytes.js';
import { decodeText } from '../../base/utf8.js';
import { foldText } from '../../text/fold-text.js';
import { Folded } from '../../text/folded.js';

export interface Term {
  bytes: ByteList;
  /** How many of a name's words must start with this one: itself, and query words that extend it. */
  minCount: number;
}

const folded = new Folded();

/** A folded query. Its `text` is valid until the next one is made. */
export class Query {
  readonly isBlank: boolean;
  /** As it was typed, but trimmed. */
  readonly typed: string;
  readonly text: Folded;
  /** In the order they were typed. */
  readonly terms: Term[] = [];
  /** The same terms. Longer ones match fewer words, so they are assigned theirs first. */
  readonly longestFirst = this.terms;
  private decoded?: string[];

  constructor(input: string) {
    const trimmed = input.trim();
    const text = (this.text = foldText(trimmed, folded));
    this.typed = trimmed;
    this.isBlank = trimmed === '';
    for (let start = 0, end; start < text.length; start = end + 1) {
      end = text.wordEnd(start);
      this.terms.push({ bytes: text.copy(start, end), minCount: 1 });
    }
    if (this.terms.length < 2) return;
    for (const term of this.terms) {
      term.minCount = this.terms.filter((other) => startsWith(other.bytes, term.bytes)).length;
    }
    this.longestFirst = [...this.terms].sort((a, b) => b.bytes.length - a.bytes.length);
  }

  /** The terms as text. */
  get words(): string[] {
    return (this.decoded ??= this.terms.map(({ bytes }) =>
      decodeText(bytes.bytes, 0, bytes.length),
    ));
  }
}
