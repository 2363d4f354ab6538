import { ByteList } from '../base/bytes.js';
import { charSize, codePointAt } from '../base/utf8.js';
import type { Lexicon, Span } from '../words/lexicon.js';
import type { Found, Trie } from '../words/trie.js';

/**
 * The words that start with `word` give or take one slip, as sorted spans that do not overlap.
 * The walk follows the word down the trie, and at each letter tries every way it could be wrong.
 */
export function spansWithinOneTypo(word: ByteList, trie: Trie, lexicon: Lexicon): Span[] {
  const { bytes, length } = word;
  const spans: Span[] = [];
  const path = new ByteList();

  /** `known` is what the path found up to `depth`. */
  const tryRest = (known: Found, depth: number, from: number) => {
    const before = path.length;
    path.append(bytes, from, length);
    const found = trie.find(path, known, depth);
    if (found.from < found.to) spans.push(found);
    path.length = before;
  };

  for (let at = 0, found = trie.root; found.from < found.to;) {
    const next = at + charSize(bytes[at]);
    tryRest(found, at, next); // The letter is extra.
    if (next === length) break; // Dropping the last letter covers every other slip in it.

    const afterNext = next + charSize(bytes[next]);
    path.append(bytes, next, afterNext);
    path.append(bytes, at, next);
    tryRest(found, at, afterNext); // It is swapped with the next one.
    path.length = at;

    const tryBranch = (branch: Found) => {
      tryRest(branch, path.length, next); // It is wrong.
      tryRest(branch, path.length, at); // One is missing before it.
    };
    if (at > 0) trie.forEachBranch(path, found, tryBranch);
    else {
      const followers = [codePointAt(bytes, 0), codePointAt(bytes, next)];
      lexicon.forEachInitial(path, followers, () => tryBranch(trie.find(path)));
    }

    path.append(bytes, at, next);
    found = trie.find(path, found, at);
    at = next;
  }

  // The spans of two prefixes are nested or apart, so only the outermost are kept.
  spans.sort((a, b) => a.from - b.from || b.to - a.to);
  let covered = 0;
  return spans.filter((span) => span.to > covered && (covered = span.to) > 0);
}
