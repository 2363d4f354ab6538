import { bisect, gallop } from '../../../../base/bisect.js';
import { wordsOf } from '../../../../text/fold-text.js';

/** Each entry is a word and its short forms, as names of places, firms and people have them. */
const ABBREVIATIONS =
  'saint st, sainte ste st, sankt st, santa sta, santo sto, fort ft, mount mt, mountain mtn, ' +
  'port pt, point pt, beach bch, spring spg, springs spgs, heights hts, gardens gdns, park pk, ' +
  'lake lk, north n, south s, east e, west w, street st, road rd, avenue ave, boulevard blvd, ' +
  'city cty, international intl, junior jr, senior sr';

const GENERIC_WORDS = new Set(ABBREVIATIONS.split(/,? /));

/** A word that has an abbreviation is so common in names that by itself it identifies none. */
export function isGeneric(word: string): boolean {
  return GENERIC_WORDS.has(word);
}

/**
 * The built-in abbreviations and the schema's synonyms, folded. A match through one is
 * "equivalent".
 */
export class Synonyms {
  private readonly others = new Map<string, Set<string>>();
  /** Whether any has several words. */
  hasPhrases = false;
  private readonly sorted: string[];

  constructor(synonyms: string[][]) {
    for (const entry of ABBREVIATIONS.split(', ')) {
      const [word, ...shortForms] = entry.split(' ');
      for (const short of shortForms) this.addGroup([word, short]);
    }
    for (const group of synonyms) this.addGroup(group.map((text) => wordsOf(text).join(' ')));
    this.sorted = [...this.others.keys()].sort();
  }

  /** A quick test, since most queries have none. */
  mayApplyTo(words: string[]): boolean {
    return this.hasPhrases || words.some((word) => word === 'and' || this.others.has(word));
  }

  of(phrase: string): string[] {
    const others = this.others.get(phrase);
    return others ? [...others] : [];
  }

  /** The synonyms of all phrases that start with `text`. None if `text` is itself such a phrase. */
  ofHalfTyped(text: string): string[] {
    const { sorted } = this;
    const from = bisect(0, sorted.length, (i) => sorted[i] < text);
    if (sorted[from] === text || !sorted[from]?.startsWith(text)) return [];
    const to = gallop(from, sorted.length, (i) => sorted[i].startsWith(text));
    return [...new Set(sorted.slice(from, to).flatMap((phrase) => this.of(phrase)))];
  }

  private addGroup(group: string[]): void {
    const members = group.filter(Boolean);
    for (const member of members) {
      const others = this.others.get(member) ?? new Set();
      for (const other of members) if (other !== member) others.add(other);
      this.others.set(member, others);
      this.hasPhrases ||= member.includes(' ');
    }
  }
}

const NO_SYNONYMS: string[][] = [];
const known = new WeakMap<string[][], Synonyms>();

export function synonymsFor(synonyms = NO_SYNONYMS): Synonyms {
  if (!known.has(synonyms)) known.set(synonyms, new Synonyms(synonyms));
  return known.get(synonyms)!;
}
