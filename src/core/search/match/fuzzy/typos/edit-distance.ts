// A weighted Damerau-Levenshtein distance, in which likely typos cost less. It orders the words
// that the automaton accepts.
import { COSTS } from '../costs.js';

const SOUND_ALIKE = ['aeiouy', 'ckq', 'csz', 'fvp', 'vw', 'bp', 'dt', 'gj', 'jy', 'mn'];
const [A, H, Z] = [0x61, 0x68, 0x7a];

/** For each ASCII letter, a bit for each group that it is in. */
const groups = new Uint16Array(0x80);
SOUND_ALIKE.forEach((letters, group) => {
  for (const letter of letters) groups[letter.charCodeAt(0)] |= 1 << group;
});

export function soundAlikes(code: number): number[] {
  const alike = [];
  if (code < 0x80) {
    for (let other = A; other <= Z; other++) if (groups[code] & groups[other]) alike.push(other);
  }
  return alike;
}

export interface Letters {
  codes: number[];
  length: number;
}

function substitutionCost(a: number, b: number): number {
  if (a === b) return 0;
  return (a | b) < 0x80 && groups[a] & groups[b] ? COSTS.commonTypo : COSTS.typo;
}

/** The cost of a letter that only one of the two words has. */
function indelCost({ codes, length }: Letters, at: number, usual: number): number {
  const code = codes[at];
  const isDoubled =
    (at > 0 && codes[at - 1] === code) || (at + 1 < length && codes[at + 1] === code);
  return isDoubled || code === H ? COSTS.commonTypo : usual;
}

/** The last three rows of the dynamic programming table. */
const rows: number[][] = [[], [], []];

/** The common prefix and suffix are skipped, and only the part between them is compared. */
export function weightedEditDistance(typed: Letters, word: Letters): number {
  const a = typed.codes;
  const b = word.codes;
  let start = 0;
  let aEnd = typed.length;
  let bEnd = word.length;
  while (start < aEnd && start < bEnd && a[start] === b[start]) start++;
  for (; aEnd > start && bEnd > start && a[aEnd - 1] === b[bEnd - 1]; aEnd--) bEnd--;

  for (let i = start; i <= aEnd; i++) {
    const row = rows[i % 3];
    const above = rows[(i + 2) % 3];
    const twoAbove = rows[(i + 1) % 3];
    const extra = i > start ? indelCost(typed, i - 1, COSTS.typo) : 0;
    row[0] = i > start ? above[0] + extra : 0;
    for (let j = start + 1, cell = 1; j <= bEnd; j++, cell++) {
      let cost = row[cell - 1] + indelCost(word, j - 1, COSTS.missingLetter);
      if (i > start) {
        cost = Math.min(
          cost,
          above[cell] + extra,
          above[cell - 1] + substitutionCost(a[i - 1], b[j - 1]),
        );
      }
      const isSwap = i > start + 1 && cell > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[cell] = isSwap ? Math.min(cost, twoAbove[cell - 2] + COSTS.commonTypo) : cost;
    }
  }
  return rows[aEnd % 3][bEnd - start] + (start === 0 ? COSTS.wrongFirstLetter : 0);
}
