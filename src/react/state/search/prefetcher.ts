import { SHORT_LIST } from '../../../core/limits.js';
import { optionsUsingColumns } from '../../../core/search-options.js';
import type { Page } from '../../../core/types.js';
import type { ActiveSource } from '../source/active-source.js';
import type { AnswerPages, Query } from './answer-pages.js';

/** Commonest first, since the next key may come before all are prefetched. */
const ALPHABET = 'aeinorstlhdcumgpbkyfvwzjxq';
/** Stays clear of the frame that paints the rows, and of a burst of keys. */
const START_AFTER_MS = 30;

/** The letters that follow the matches on the first page and, if there is more, the alphabet. */
function likelyKeys({ pages, total }: AnswerPages<unknown>) {
  const hits = pages.get(0) ?? [];
  const seen = hits.map((hit) => {
    const { label, ranges } = hit.alias ?? hit;
    const next = label.charAt(ranges.at(-1)?.[1] ?? 0);
    // People leave accents out.
    return next.normalize('NFD').charAt(0).toLowerCase();
  });
  return new Set(seen.join('') + (total > hits.length ? ALPHABET : ''));
}

const ONE_WORD = /^\p{L}*$/u;

/** Capitals change no page of one word. Among other words, they may mark a code: `Orlando, FL`. */
const keyOf = ({ text, ...options }: Query) =>
  JSON.stringify([ONE_WORD.test(text) ? text.toLowerCase() : text, options]);

/**
 * Prefetches the first page for Backspace and for the likely next letters. Chromium paints a key
 * before it delivers a worker's reply, however quick, so only a prefetched answer can appear in the
 * key's own frame.
 */
export class Prefetcher<T> {
  private readonly pages = new Map<string, Page<T>>();
  /** Any letter may replace the text, so these pages stay until the list or the options change. */
  private firstLetters?: { source: unknown; key: string; pages: Map<string, Page<T>> };
  private run?: AbortController;

  constructor(private readonly activeSource: ActiveSource<T>) {}

  /** The page for `query`, if it was prefetched. The other pages are dropped. */
  take(query: Query) {
    const page =
      this.pages.get(keyOf(query)) ?? this.firstLetterPages(query)?.get(query.text.toLowerCase());
    this.clear();
    return page;
  }

  clear() {
    this.run?.abort();
    this.pages.clear();
  }

  /** Sends one query at a time, so that a real one never waits for more than one. */
  start(
    query: Query,
    answer: AnswerPages<T>,
    ask: (query: Query, signal: AbortSignal) => Promise<Page<T>>,
  ) {
    this.clear();
    if (query.presetRows) return;
    const { signal } = (this.run = new AbortController());
    const fill = async () => {
      const kept = this.firstLetterPages(query) ?? this.createFirstLetterPages(query);
      const longer = Array.from(likelyKeys(answer), (key) => query.text + key);
      for (const text of [query.text.slice(0, -1), ...longer, ...(kept ? ALPHABET : '')]) {
        if (kept?.has(text.toLowerCase())) continue;
        const next = { ...query, text };
        const page = await ask(next, signal);
        if (signal.aborted) return;
        if (kept && text.length === 1) kept.set(text.toLowerCase(), page);
        else this.pages.set(keyOf(next), page);
      }
    };
    // A failure is reported if that key is really typed.
    const timer = setTimeout(() => fill().catch(() => {}), START_AFTER_MS);
    signal.onabort = () => clearTimeout(timer);
  }

  private firstLetterPages(query: Query) {
    const { firstLetters: kept, activeSource } = this;
    const isCurrent =
      kept?.source === activeSource.source && kept?.key === this.firstLettersKey(query);
    return isCurrent ? kept.pages : undefined;
  }

  private createFirstLetterPages(query: Query) {
    const { source, state } = this.activeSource;
    // With these options, one letter ranks all its matches, and a real key would wait for that.
    const isCostly = optionsUsingColumns(query).some(({ onlyReorders }) => onlyReorders);
    if (isCostly || state.status!.size <= SHORT_LIST) return undefined;
    this.firstLetters = { source, key: this.firstLettersKey(query), pages: new Map() };
    return this.firstLetters.pages;
  }

  private firstLettersKey(query: Query) {
    return `${this.activeSource.state.status?.version} ${keyOf({ ...query, text: '' })}`;
  }
}
