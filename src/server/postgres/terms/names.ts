// Checks a query of several words against each of a row's names, in operators that a shard can run.
//
// A name's words are numbered in sorted order, so those with the same beginning are neighbours.
// "Two words that start with s" is then the phrase `s:* <-> s:*`, which gives each term its own word.
import { quote } from './keys.js';

/** The weight of the words that can make a match, as those of the detail cannot. */
const OWN = 'A';

/** As the text of a tsvector. */
export function nameVector(own: string[], detail: string[]): string {
  const words = [
    ...own.map((word) => ({ word, weight: OWN })),
    ...detail.map((word) => ({ word, weight: '' })),
  ];
  return words
    .sort((a, b) => (a.word < b.word ? -1 : 1))
    .map(({ word, weight }, i) => `${quote(word)}:${i + 1}${weight}`)
    .join(' ');
}

export function askForName(terms: string[]): string {
  const distinct = [...new Set(terms)];
  const enoughWords = distinct.map((term) => {
    const rivals = terms.filter((other) => other.startsWith(term));
    return rivals.map(() => `${quote(term)}:*`).join(' <-> ');
  });
  const oneOwnWord = distinct.map((term) => `${quote(term)}:*${OWN}`).join(' | ');
  return [...enoughWords, oneOwnWord].map((part) => `(${part})`).join(' & ');
}
