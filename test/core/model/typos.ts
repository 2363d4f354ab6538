// Edit distances by whole tables, with none of the index's shortcuts.

const SOUND_ALIKE = ['aeiouy', 'ckq', 'csz', 'fvp', 'vw', 'bp', 'dt', 'gj', 'jy', 'mn'];
const soundAlike = (a, b) => SOUND_ALIKE.some((group) => group.includes(a) && group.includes(b));

/** The last row of the table of edits from `a` to each beginning of `b`. */
function edits(a, b, { extra, missing, wrong, swap, limit = (cost) => cost }) {
  const rows = [];
  for (let i = 0; i <= a.length; i++) {
    const row = (rows[i] = []);
    for (let j = 0; j <= b.length; j++) {
      const costs = i + j === 0 ? [0] : [];
      if (i > 0) costs.push(rows[i - 1][j] + extra(i - 1));
      if (j > 0) costs.push(row[j - 1] + missing(j - 1));
      if (i > 0 && j > 0) {
        costs.push(rows[i - 1][j - 1] + (a[i - 1] === b[j - 1] ? 0 : wrong(a[i - 1], b[j - 1])));
      }
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        costs.push(rows[i - 2][j - 2] + swap);
      }
      row[j] = limit(Math.min(...costs), j);
    }
  }
  return rows[a.length];
}

export function weightedEditDistance(a, b) {
  let [start, end] = [0, 0];
  const shorter = Math.min(a.length, b.length);
  while (start < shorter && a[start] === b[start]) start++;
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++;
  const lacking = (word, usual) => (at) => {
    const letter = word[start + at];
    return [word[start + at - 1], word[start + at + 1], 'h'].includes(letter) ? 60 : usual;
  };
  const costs = edits(a.slice(start, a.length - end), b.slice(start, b.length - end), {
    extra: lacking(a, 100),
    missing: lacking(b, 80),
    wrong: (x, y) => (soundAlike(x, y) ? 60 : 100),
    swap: 60,
  });
  return costs.at(-1) + (start === 0 ? 50 : 0);
}

const scriptOf = (letter) => [/[\u0400-\u04ff]/, /\p{sc=Han}/u].findIndex((s) => s.test(letter));

/** The same words meet again and again, and their tables are most of the tests' time. */
const known = new Map();

/** What it costs to take `word` for `typed`: whole with `typos`, or half typed with `prefixTypos`. */
export function wordCost(typed, word, typos, prefixTypos, limitsFirstLetter) {
  if (word === typed) return 0;
  if (typos === 0) return prefixTypos === 0 && word.startsWith(typed) ? 40 : Infinity;
  const key = `${typed} ${word} ${typos} ${prefixTypos} ${limitsFirstLetter}`;
  if (known.size > 1e5) known.clear();
  if (!known.has(key))
    known.set(key, costWithTypos(typed, word, typos, prefixTypos, limitsFirstLetter));
  return known.get(key);
}

function costWithTypos(typed, word, typos, prefixTypos, limitsFirstLetter) {
  const [a, b] = [[...typed], [...word]];
  const mayStart =
    typos > 1 || limitsFirstLetter
      ? b[0] === a[0] || b[0] === a[1] || soundAlike(a[0], b[0])
      : /[\p{L}\p{N}]/u.test(b[0]) && a.slice(0, 2).map(scriptOf).includes(scriptOf(b[0]));
  if (!mayStart) return Infinity;
  // Each typed letter that the word lacks is a typo.
  if (a.filter((letter) => !b.includes(letter)).length > typos) return Infinity;
  const one = () => 1;
  const limit = (count, letters) => (count > 2 && letters <= 4 ? Infinity : count);
  const counts = edits(a, b, { extra: one, missing: one, wrong: one, swap: 1, limit });
  const asPrefix = counts.map((count, letters) => {
    if (count > prefixTypos) return Infinity;
    return 40 + (count === 0 ? 0 : weightedEditDistance(a, b.slice(0, letters)));
  });
  return Math.min(...asPrefix, counts.at(-1) <= typos ? weightedEditDistance(a, b) : Infinity);
}
