// A query's text as conditions on rows: its exact matches, and those by an abbreviation or a synonym.
import type { SearchRequest } from '../../../core/request.js';
import { synonymsFor, type Synonyms } from '../../../core/search/match/fuzzy/rewrite/synonyms.js';
import { allowsFuzzy } from '../../../core/search/match/fuzzy/passes.js';
import { Query } from '../../../core/search/match/query.js';
import { allOf, anyOf, clip } from '../keys/key.js';
import {
  askForName,
  askForSharedInitials,
  askForTerms,
  askForWholeName,
  type Term,
} from '../keys/words.js';
import { isFirstFormat, type State } from '../state.js';
import { checkKeys, type Test, type Where } from './where.js';

/** As many as `pt st lucie` has. */
const MOST_PHRASINGS = 16;
/** A longer query has few matches, which the core ranks without help. */
const MOST_WORDS_PARTED = 8;

export class Sought {
  readonly isBlank: boolean;
  readonly words: string[];
  readonly phrase: string;
  /** Whether it may have fuzzy matches. */
  readonly isForgiven: boolean;
  /** The words as they were typed, and then with others standing in. */
  readonly phrasings: Term[][];

  constructor(
    { text, typos }: SearchRequest,
    private readonly state: State,
  ) {
    const query = new Query(text);
    const { synonyms } = state.layout;
    this.isBlank = query.isBlank;
    this.words = query.words.map(clip);
    this.phrase = clip(this.words.join(' '));
    this.isForgiven = typos && allowsFuzzy(query);
    this.phrasings = this.isForgiven
      ? phrasingsOf(this.words, synonymsFor(synonyms))
      : [this.words.map((word) => ({ text: word }))];
  }

  /** The phrasings as text. */
  get phrases(): string[] {
    return this.phrasings.map((terms) => clip(terms.map(({ text }) => text).join(' ')));
  }

  get matches(): Where {
    const { phrasings, state } = this;
    if (this.words.length === 0) return { tests: this.isBlank ? [] : [() => 'false'] };
    const ask = (terms: Term[]) =>
      allOf([
        ...askForTerms(terms, state.layout.detail !== undefined),
        ...(isFirstFormat(state) ? [] : askForSharedInitials(terms)),
      ]);
    const keys = [anyOf(phrasings.map(ask))];
    const several = phrasings.filter(({ length }) => length > 1);
    if (several.length === 0) return { keys };

    const single = phrasings.filter(({ length }) => length === 1).map(ask);
    const inOneName: Test = ($) => `${$(anyOf(several.map(askForName)))}::tsquery @@ any(names)`;
    const orSingle: Test = ($) => `(${inOneName($)} or ${checkKeys(anyOf(single))($)})`;
    return { keys, tests: [single.length > 0 ? orSingle : inOneName] };
  }

  /** Rows with a name that is all of the query, or all but what their detail may supply. */
  get wholeNames(): Where {
    const { words, phrases, state } = this;
    if (state.layout.detail && words.length <= MOST_WORDS_PARTED) {
      for (let at = 1; at < words.length; at++) {
        phrases.push(words.slice(0, at).join(' '), words.slice(at).join(' '));
      }
    }
    const asked = phrases.map((phrase) => askForWholeName(clip(phrase), isFirstFormat(state)));
    return { keys: [anyOf(asked)] };
  }
}

function phrasingsOf(words: string[], equivalents: Synonyms): Term[][] {
  // For each place in the query, the ways to say the words from there on.
  const endings: Term[][][] = [];
  endings[words.length] = [[]];
  for (let from = words.length - 1; from >= 0; from--) {
    const found = endings[from + 1].map((rest): Term[] => [{ text: words[from] }, ...rest]);
    for (let to = from + 1; to <= words.length; to++) {
      const typed = words.slice(from, to).join(' ');
      for (const other of equivalents.of(typed)) {
        // One letter stands for a word only beside others.
        if (other.startsWith(typed) || (words.length === 1 && /^[a-z]$/.test(other))) continue;
        const terms = other.split(' ').map((text) => ({ text: clip(text), isWhole: true }));
        found.push(...endings[to].map((rest) => [...terms, ...rest]));
      }
    }
    endings[from] = found.slice(0, MOST_PHRASINGS);
  }
  return endings[0];
}
