import { synonymsFor } from '../../core/search/match/fuzzy/rewrite/synonyms.js';
import {
  DETAIL_KEY,
  BROAD_PHRASE_PARTS,
  firstLetters,
  partOfKey,
  partsOfWord,
} from '../../core/split/directory.js';
import type { Catalog, Head } from '../../core/split/format.js';
import { wholeParts, type PartSlice, type PartStore } from './part-store.js';

/** With no exact match, a word is taken to be typed correctly up to this many letters. */
const TRUSTED_LETTERS = 3;
/** If the words with that prefix take more parts than this, a longer prefix is used. */
const MAX_FUZZY_PARTS = 6;

/** Where a query's matches are. */
export interface FetchPlan {
  /** The parts that have all the matches. */
  all: PartSlice[];
  /** The rows of the first page. It equals `all`, unless that page is stored. */
  first: PartSlice[];
  /** The number of matches that `first` lacks. */
  unseen: number;
}

/** Says which parts of one catalog a query needs. A blank query has no `words`. */
export class CatalogReader {
  constructor(
    readonly catalog: Catalog,
    private readonly head: Head,
    private readonly store: PartStore,
  ) {}

  async plan(words: string[], typos: boolean): Promise<FetchPlan> {
    const partsByWord = this.partsForEach(words);
    const stored = this.isBroad(words, partsByWord)
      ? await this.firstPage(words.join(' '))
      : undefined;
    if (stored?.unseen === 0) return { ...stored, all: stored.first };
    const all = wholeParts(this.cheapest(words, partsByWord, typos));
    return { all, first: all, unseen: 0, ...stored };
  }

  /** The fewest parts that have every match. */
  costOf(words: string[]): number {
    return Math.min(...this.partsForEach(words).map(({ length }) => length));
  }

  /** The parts with the first pages of the word's first letters, which typing it has fetched. */
  popularParts(word: string): string[] {
    const prefixes = Array.from({ length: TRUSTED_LETTERS }, (_, i) => firstLetters(word, i + 1));
    return prefixes.filter((one) => this.partsFor(one).length > 1).map((one) => this.pagesOf(one));
  }

  /** Where the word that was meant may be, if its first letters are right. */
  partsWithSameStart(word: string): string[] {
    for (let letters = TRUSTED_LETTERS; ; letters++) {
      const prefix = firstLetters(word, letters);
      const parts = this.partsFor(prefix);
      if (parts.length <= MAX_FUZZY_PARTS) return [...parts, ...this.popularParts(word)];
      if (prefix === word) return this.popularParts(word);
    }
  }

  /** The parts with a word's rows, or at least with its best ones. */
  partsWithWord(word: string): string[] {
    const parts = this.partsFor(word);
    return parts.length > 1 ? [this.pagesOf(word)] : parts;
  }

  /** The parts with the rows whose detail may have all the words. */
  partsWithDetail(words: string[]): string[] {
    if (!this.head.layout.detail) return [];
    const partsByWord = words.map((word) => this.partsFor(DETAIL_KEY + word));
    return partsByWord.sort((a, b) => a.length - b.length)[0];
  }

  private partsForEach(words: string[]): string[][] {
    if (words.length === 0) return [this.catalog.ids];
    return words.map((word) => this.partsFor(word, words.length));
  }

  /** The parts that have every match, going by one word of the query. */
  private partsFor(word: string, wordCount = 1): string[] {
    const { from, names } = this.catalog.words;
    const mayBeDetail = wordCount > 1 && !!this.head.layout.detail;
    return partsOfWord(from, word, mayBeDetail).map((i) => names[i]);
  }

  private isBroad(words: string[], partsByWord: string[][]): boolean {
    const least = words.length > 1 ? BROAD_PHRASE_PARTS : 2;
    return partsByWord.every((parts) => parts.length >= least);
  }

  private cheapest(words: string[], partsByWord: string[][], typos: boolean): string[] {
    const { head, store } = this;
    const synonyms = synonymsFor(head.layout.synonyms);
    // The parts of `ft` lack Fort Worth, and those of `worth` have it.
    const hasSynonym = (i: number) => typos && !!words[i] && synonyms.of(words[i]).length > 0;
    const costs = partsByWord.map((parts, i) =>
      parts.length > head.maxParts
        ? Infinity
        : parts.filter((name) => !store.has(name)).length +
          parts.length / (head.maxParts + 1) +
          (hasSynonym(i) ? MAX_FUZZY_PARTS : 0),
    );
    return partsByWord[costs.indexOf(Math.min(...costs))];
  }

  private pagesOf(query: string): string {
    const { from, names } = this.catalog.pages;
    return names[partOfKey(from, query)];
  }

  private async firstPage(query: string): Promise<Omit<FetchPlan, 'all'> | undefined> {
    const name = this.pagesOf(query);
    const page = (await this.store.part(name)).pages!.find(([key]) => key === query);
    if (!page) return undefined;
    const [, total, places] = page;
    return { first: [{ name, places }], unseen: total - places.length };
  }
}
