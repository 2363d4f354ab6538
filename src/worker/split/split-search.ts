// Answers from as few parts as will do. A row's rank does not depend on other rows, so an index of
// any rows that include all the matches gives the same pages as the whole list would.
import { equivalentsFor } from '../../core/search/match/fuzzy/equivalents.js';
import { columnsOf, withoutTypos, type SearchRequest } from '../../core/request.js';
import { SHORT_LIST } from '../../core/limits.js';
import { hasMarks } from '../../core/search/page/spelling.js';
import { Query } from '../../core/search/match/query.js';
import {
  BROAD_PHRASE_PARTS,
  firstLetters,
  partOfKey,
  partsOfWord,
} from '../../core/split/directory.js';
import { bucketOf, FIRST_PAGE_SIZE, type Head } from '../../core/split/format.js';
import type { Hit, Id, Page } from '../../core/types.js';
import { pageAfter } from './page-after.js';
import type { PartStore } from './part-store.js';

/** With no match, fuzzy matches are sought among the words that share this many letters with the query's. */
const TRUSTED_LETTERS = 3;
/** If those are in more parts than this, more letters are trusted. */
const MAX_FUZZY_PARTS = 6;
const MAX_FUZZY_WORDS = 4;

export class SplitSearch {
  constructor(
    readonly head: Head,
    readonly store: PartStore,
  ) {}

  async search(request: SearchRequest, signal: AbortSignal): Promise<Page> {
    const { text, offset, limit, typos } = request;
    const query = new Query(text);
    const { words, isBlank } = query;
    // In a short list, accents and symbols can bring any row to the first page.
    const isSpelled = this.head.size <= SHORT_LIST && hasMarks(query);
    if (!isBlank && words.length === 0) return { total: 0, hits: [] };
    const covers = isBlank ? [this.head.ids] : words.map((word) => this.cover(word, words.length));
    const first = this.isBroad(words, covers)
      ? await this.firstPage(words.join(' '), signal)
      : undefined;

    // The first page has no fuzzy matches, so the later ones must have none.
    const goesOn = first && first.total > first.index.size;
    const exactOnly = withoutTypos(request);
    const leads = goesOn && !isSpelled && columnsOf(request).length === 0;
    if (leads && (offset + limit <= FIRST_PAGE_SIZE || offset >= first.total)) {
      return { ...first.index.search(exactOnly), total: first.total };
    }

    const cover = this.cheapest(words, covers, typos);
    const isComplete = first && !goesOn;
    if (!isComplete && cover.length > this.head.maxParts) {
      const index =
        first?.index ??
        (await this.store.indexOfParts(
          words.flatMap((word) => this.popular(word)),
          signal,
        ));
      return { ...index.search(exactOnly), more: true };
    }
    const index = isComplete ? first.index : await this.store.indexOfParts(cover, signal);
    if (leads) return pageAfter(first.index, index, exactOnly);
    const exact = index.search(exactOnly);
    if (!typos || goesOn || isBlank) return exact;
    if (exact.total > 0) return index.search(request);
    const near = words.slice(0, MAX_FUZZY_WORDS).flatMap((word) => this.near(word));
    return (await this.store.indexOfParts(near, signal)).search(request);
  }

  async get(ids: Id[], signal: AbortSignal): Promise<(Hit | undefined)[]> {
    const { head, store } = this;
    const names = ids.map((id) => head.ids[bucketOf(id, head.ids.length)]);
    const hits: (Hit | undefined)[] = ids.map(() => undefined);
    for (const left = [...new Set(names)]; left.length > 0;) {
      const index = await store.indexOfParts(left.splice(0, head.maxParts), signal);
      index.get(ids).forEach((hit, i) => (hits[i] ??= hit));
    }
    return hits;
  }

  /** The matches among the rows at hand. */
  known(request: SearchRequest): Page {
    for (const index of this.store.known.slice(0, 4)) {
      const page = index.search(withoutTypos(request));
      if (page.total > 0) return page;
    }
    return { total: 0, hits: [] };
  }

  /** The parts that have every match, going by one word of the query. */
  private cover(word: string, wordCount = 1): string[] {
    const { words, layout } = this.head;
    return partsOfWord(words.from, word, wordCount > 1 && !!layout.detail).map(
      (i) => words.names[i],
    );
  }

  private isBroad(words: string[], covers: string[][]): boolean {
    const least = words.length > 1 ? BROAD_PHRASE_PARTS : words.length + 1;
    return covers.every((cover) => cover.length >= least);
  }

  private cheapest(words: string[], covers: string[][], typos: boolean): string[] {
    const { head, store } = this;
    const equivalents = equivalentsFor(head.layout.synonyms);
    // The parts of `ft` lack Fort Worth, and those of `worth` have it.
    const hides = (i: number) => typos && !!words[i] && equivalents.of(words[i]).length > 0;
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
    const { from, names } = this.head.pages;
    return names[partOfKey(from, query)];
  }

  private async firstPage(query: string, signal: AbortSignal) {
    const part = await this.store.part(this.pagesOf(query));
    const page = part.pages!.find(([key]) => key === query);
    if (!page) return undefined;
    const [, total, places] = page;
    return { total, index: await this.store.indexOfPage(query, { part, places }, signal) };
  }

  /** The parts with the first pages of the word's first letters, which typing it has fetched. */
  private popular(word: string): string[] {
    const prefixes = Array.from({ length: TRUSTED_LETTERS }, (_, i) => firstLetters(word, i + 1));
    return prefixes.filter((one) => this.cover(one).length > 1).map((one) => this.pagesOf(one));
  }

  /** Where the word that was meant may be. */
  private near(word: string): string[] {
    for (let letters = TRUSTED_LETTERS; ; letters++) {
      const prefix = firstLetters(word, letters);
      const cover = this.cover(prefix);
      if (cover.length <= MAX_FUZZY_PARTS) return [...cover, ...this.popular(word)];
      if (prefix === word) return this.popular(word);
    }
  }
}
