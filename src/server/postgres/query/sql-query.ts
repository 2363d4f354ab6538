// A query's text as conditions on rows: its exact matches, and those by an abbreviation or a synonym.
import type { SearchRequest } from '../../../core/request.js';
import { synonymsFor, type Synonyms } from '../../../core/search/match/fuzzy/rewrite/synonyms.js';
import { allowsFuzzy } from '../../../core/search/match/fuzzy/passes.js';
import { Query } from '../../../core/search/match/query.js';
import { allOf, anyOf, clip } from '../keys/key.js';
import {
  nameVectorQuery,
  sharedInitialQueries,
  termQueries,
  wholeNameQuery,
  type Term,
} from '../keys/words.js';
import { isFirstFormat, type State } from '../state.js';
import { checkKeys, type Predicate, type Where } from './where.js';

/** `pt st lucie` has this many. */
const MAX_EXPANSIONS = 16;
/** Words are split between name and detail up to here. A longer query has few matches anyway. */
const MAX_WORDS_SPLIT = 8;

export class SqlQuery {
  readonly isBlank: boolean;
  readonly words: string[];
  readonly phrase: string;
  /** Whether it may have fuzzy matches. */
  readonly allowsFuzzy: boolean;
  /** The words as they were typed, and then with synonyms and abbreviations put in. */
  readonly expansions: Term[][];

  constructor(
    { text, typos }: SearchRequest,
    private readonly state: State,
  ) {
    const query = new Query(text);
    const { synonyms } = state.layout;
    this.isBlank = query.isBlank;
    this.words = query.words.map(clip);
    this.phrase = clip(this.words.join(' '));
    this.allowsFuzzy = typos && allowsFuzzy(query);
    this.expansions = this.allowsFuzzy
      ? expansionsOf(this.words, synonymsFor(synonyms))
      : [this.words.map((word) => ({ text: word }))];
  }

  /** The expansions as text. */
  get phrases(): string[] {
    return this.expansions.map((terms) => clip(terms.map(({ text }) => text).join(' ')));
  }

  get matches(): Where {
    const { expansions, state } = this;
    if (this.words.length === 0) return { predicates: this.isBlank ? [] : [() => 'false'] };
    const toTsquery = (terms: Term[]) =>
      allOf([
        ...termQueries(terms, state.layout.detail !== undefined),
        ...(isFirstFormat(state) ? [] : sharedInitialQueries(terms)),
      ]);
    const keys = [anyOf(expansions.map(toTsquery))];
    const several = expansions.filter(({ length }) => length > 1);
    if (several.length === 0) return { keys };

    const single = expansions.filter(({ length }) => length === 1).map(toTsquery);
    const inOneName: Predicate = ($) =>
      `${$(anyOf(several.map(nameVectorQuery)))}::tsquery @@ any(names)`;
    const orSingle: Predicate = ($) => `(${inOneName($)} or ${checkKeys(anyOf(single))($)})`;
    return { keys, predicates: [single.length > 0 ? orSingle : inOneName] };
  }

  /** Rows with a name that is all of the query, or all but what their detail may supply. */
  get wholeNames(): Where {
    const { words, phrases, state } = this;
    if (state.layout.detail && words.length <= MAX_WORDS_SPLIT) {
      for (let at = 1; at < words.length; at++) {
        phrases.push(words.slice(0, at).join(' '), words.slice(at).join(' '));
      }
    }
    const queries = phrases.map((phrase) => wholeNameQuery(clip(phrase), isFirstFormat(state)));
    return { keys: [anyOf(queries)] };
  }
}

function expansionsOf(words: string[], synonyms: Synonyms): Term[][] {
  // For each word of the query, the expansions of the words from there on.
  const endings: Term[][][] = [];
  endings[words.length] = [[]];
  for (let from = words.length - 1; from >= 0; from--) {
    const found = endings[from + 1].map((rest): Term[] => [{ text: words[from] }, ...rest]);
    for (let to = from + 1; to <= words.length; to++) {
      const typed = words.slice(from, to).join(' ');
      for (const other of synonyms.of(typed)) {
        // One letter stands for a word only beside others.
        if (other.startsWith(typed) || (words.length === 1 && /^[a-z]$/.test(other))) continue;
        const terms = other.split(' ').map((text) => ({ text: clip(text), isWhole: true }));
        found.push(...endings[to].map((rest) => [...terms, ...rest]));
      }
    }
    endings[from] = found.slice(0, MAX_EXPANSIONS);
  }
  return endings[0];
}
