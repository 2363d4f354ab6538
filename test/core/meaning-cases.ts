import meaning from '../fixtures/meaning.json';

/** The same case in a list that is not short. The other rows share no word with any query. */
function lengthened({ items, ...rest }) {
  const nameOf = (i) =>
    `Zz${'qwxv'[i % 4]} ${[...String(i)].map((digit) => 'qwxvzqwxvj'[digit]).join('')}`;
  const rowOf = (i) => (typeof items[0] === 'string' ? nameOf(i) : { name: nameOf(i), people: 1 });
  return { ...rest, items: [...items, ...Array.from({ length: 1100 }, (_, i) => rowOf(i))] };
}

export const SHORT_CASES = meaning;
// Among so many other rows, every word of those cases would be a telling one.
export const LONG_CASES = meaning.filter(({ kind }) => kind !== 'the telling word').map(lengthened);
