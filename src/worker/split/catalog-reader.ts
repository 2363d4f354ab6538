import { synonymsFor } from '../../core/search/match/fuzzy/rewrite/synonyms.js';
import {
  DETAIL_KEY,
  BROAD_PHRASE_PARTS,
  firstLetters,
  partOfKey,
  partsOfWord,
} from '../../core/split/directory.js';
import type { Catalog, Head } from '../../core/split/format.js';
import { wholeParts, type Excerpt, type PartStore } from './part-store.js';

/** With no match, fuzzy matches are sought among the words that share this many letters with the query's. */
const TRUSTED_LETTERS = 3;
/** If those are in more parts than this, more letters are trusted. */
const MAX_FUZZY_PARTS = 6;

/** Where a query's matches are. */
export interface Plan {
  /** Has all of them. */
  all: Excerpt[];
  /** Has the first page. It is `all`, unless that page is stored. */
  first: Excerpt[];
  /** The matches that `first` lacks. */
  unseen: number;
}

/** Says which parts of one catalog a query needs. A blank query has no `words`. */
export class CatalogReader {
  constructor(
    readonly catalog: Catalog,
    private readonly head: Head,
    private readonly store: PartStore,
  ) {}

  async plan(words: string[], typos: boolean): Promise<Plan> {
    const covers = this.coversOf(words);
    const stored = this.isBroad(words, covers) ? await this.firstPage(words.join(' ')) : undefined;
    if (stored?.unseen === 0) return { ...stored, all: stored.first };
    const all = wholeParts(this.cheapest(words, covers, typos));
    return { all, first: all, unseen: 0, ...stored };
  }

  /** The fewest parts that have every match. */
  costOf(words: string[]): number {
    return Math.min(...this.coversOf(words).map(({ length }) => length));
  }

  /** The parts with the first pages of the word's first letters, which typing it has fetched. */
  popular(word: string): string[] {
    const prefixes = Array.from({ length: TRUSTED_LETTERS }, (_, i) => firstLetters(word, i + 1));
    return prefixes.filter((one) => this.cover(one).length > 1).map((one) => this.pagesOf(one));
  }

  /** Where the word that was meant may be, if its first letters are right. */
  startingLike(word: string): string[] {
    for (let letters = TRUSTED_LETTERS; ; letters++) {
      const prefix = firstLetters(word, letters);
      const cover = this.cover(prefix);
      if (cover.length <= MAX_FUZZY_PARTS) return [...cover, ...this.popular(word)];
      if (prefix === word) return this.popular(word);
    }
  }

  /** The parts with a word's rows, or at least with its best ones. */
  having(word: string): string[] {
    const cover = this.cover(word);
    return cover.length > 1 ? [this.pagesOf(word)] : cover;
  }

  /** The parts with the rows whose detail may have all the words. */
  havingInDetail(words: string[]): string[] {
    if (!this.head.layout.detail) return [];
    const covers = words.map((word) => this.cover(DETAIL_KEY + word));
    return covers.sort((a, b) => a.length - b.length)[0];
  }

  private coversOf(words: string[]): string[][] {
    if (words.length === 0) return [this.catalog.ids];
    return words.map((word) => this.cover(word, words.length));
  }

  /** The parts that have every match, going by one word of the query. */
  private cover(word: string, wordCount = 1): string[] {
    const { from, names } = this.catalog.words;
    const mayBeDetail = wordCount > 1 && !!this.head.layout.detail;
    return partsOfWord(from, word, mayBeDetail).map((i) => names[i]);
  }

  private isBroad(words: string[], covers: string[][]): boolean {
    const least = words.length > 1 ? BROAD_PHRASE_PARTS : 2;
    return covers.every((cover) => cover.length >= least);
  }

  private cheapest(words: string[], covers: string[][], typos: boolean): string[] {
    const { head, store } = this;
    const synonyms = synonymsFor(head.layout.synonyms);
    // The parts of `ft` lack Fort Worth, and those of `worth` have it.
    const hides = (i: number) => typos && !!words[i] && synonyms.of(words[i]).length > 0;
    const costs = covers.map((cover, i) =>
      cover.length > head.maxParts
        ? Infinity
        : cover.filter((name) => !store.has(name)).length +
          cover.length / (head.maxParts + 1) +
          (hides(i) ? MAX_FUZZY_PARTS : 0),
    );
    return covers[costs.indexOf(Math.min(...costs))];
  }

  private pagesOf(query: string): string {
    const { from, names } = this.catalog.pages;
    return names[partOfKey(from, query)];
  }

  private async firstPage(query: string): Promise<Omit<Plan, 'all'> | undefined> {
    const name = this.pagesOf(query);
    const page = (await this.store.part(name)).pages!.find(([key]) => key === query);
    if (!page) return undefined;
    const [, total, places] = page;
    return { first: [{ name, places }], unseen: total - places.length };
  }
}
