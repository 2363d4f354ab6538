// The texts at edit distance 1 from a word. GIN looks a few hundred keys up in a millisecond or
// two, so typos need no index of their own.

/** The letters that may have been left out or mistyped, as ranges of folded text. */
const ALPHABETS = ['az', 'αω', 'аџ', 'את', 'اي', 'ㄱㅣ', 'ぁん'].map(([first, last]) => {
  const [from, to] = [first, last].map((letter) => letter.charCodeAt(0));
  return Array.from({ length: to - from + 1 }, (_, i) => String.fromCharCode(from + i));
});

/**
 * The prefixes within one deletion, transposition, substitution or insertion of the first `length`
 * letters.
 */
export function prefixesWithinOneEdit(word: string, length: number): string[] {
  const letters = [...word].slice(0, length);
  const alphabet = ALPHABETS.find((one) => letters.some((letter) => one.includes(letter))) ?? [];
  const found = new Set<string>();
  letters.forEach((letter, at) => {
    const [before, after] = [letters.slice(0, at).join(''), letters.slice(at + 1)];
    const rest = after.join('');
    found.add(before + rest);
    // Deleting the last letter gives a prefix that covers every other edit there.
    if (after.length === 0) return;
    found.add(before + after[0] + letter + after.slice(1).join(''));
    for (const other of alphabet)
      found.add(before + other + rest).add(before + other + letter + rest);
  });
  return [...found];
}

/** A text with one more space, in each place that it could have. */
export function withSpace(text: string): string[] {
  const letters = [...text];
  return letters.flatMap((letter, at) =>
    at === 0 || letter === ' ' || letters[at - 1] === ' '
      ? []
      : letters.toSpliced(at, 0, ' ').join(''),
  );
}

/** A text with one space less, for each that it has. */
export function withoutSpace(text: string): string[] {
  return [...text.matchAll(/ /g)].map(({ index }) => text.slice(0, index) + text.slice(index + 1));
}
