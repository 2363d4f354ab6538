// Aligns a rewrite with a name, by trying every assignment of its patterns to words.
import { wordCost } from './typos.js';

const hasDigit = (text) => /\d/.test(text);

/** A pattern whose letters start the words from `first` on. Small words may be passed over. */
function asInitials({ text, hasSpare }, words, first, isAlone) {
  const rest = [...text];
  const { kind } = words[first];
  if ((isAlone && first > 0) || kind === 'search') return [];
  for (let at = first, passed = 0; words[at]?.kind === kind; at++) {
    const { text: word, followsApostrophe } = words[at];
    const takes = [...words.keys()].slice(first, at + 1);
    const match = (cost) => [{ takes, cost, inDetail: kind === 'detail' }];
    if (!followsApostrophe && word.startsWith(rest[0])) {
      rest.shift();
      passed = 0;
      const isWhole = words[at + 1]?.kind !== kind && (first === 0 || kind === 'detail');
      if (rest.length === 0) return match(30);
      if (rest.length === 1 && hasSpare && isWhole) return match(80);
    } else if (
      at === first ||
      (!followsApostrophe && (Buffer.byteLength(word) > 3 || ++passed > 2))
    )
      break;
  }
  return [];
}

/** A pattern that runs on from the word at `first` into the words after it. */
function acrossWords({ text, pieces }, words, first) {
  const takes = [];
  let [rest, count] = [text, 0];
  for (let at = first; at < words.length && words[at].kind !== 'detail'; at++) {
    const last = words[at].text;
    takes.push(at);
    if (at > first && words[at].followsApostrophe) continue;
    count++;
    if (last.startsWith(rest)) {
      // Of the words after an apostrophe, it takes those that it reaches.
      for (
        let i = at + 1;
        words[i]?.followsApostrophe && last.length - words[i].text.length < rest.length;
        i++
      )
        takes.push(i);
      return count > 1 && count <= pieces ? [{ takes, cost: last === rest ? 0 : 40 }] : [];
    }
    if (!rest.startsWith(last)) break;
    rest = rest.slice(last.length);
  }
  return [];
}

function matchPattern(pattern, words, isAlone) {
  const { text, typos = 0, prefixTypos = -1, equivalents = [], infixCost } = pattern;
  return words.flatMap((word, at) => {
    if (pattern.isInitials) return asInitials(pattern, words, at, isAlone);
    if (pattern.pieces) return acrossWords(pattern, words, at);
    const isEquivalent =
      equivalents.includes(word.text) && (word.text.length > 1 || !word.followsApostrophe);
    if (word.kind === 'detail') {
      const cost = isEquivalent || word.text === text ? 0 : 20;
      return isEquivalent || word.text.startsWith(text)
        ? { takes: [at], cost, inDetail: true }
        : [];
    }
    const cost = isEquivalent
      ? 0
      : wordCost(text, word.text, typos, prefixTypos, pattern.limitsFirstLetter);
    const infix = word.text.indexOf(text, 1);
    const isByChance = !isAlone && /^\w{3}$/.test(text) && infix + 3 < word.text.length;
    return [
      ...(cost < Infinity ? [{ takes: [at], cost }] : []),
      ...(infixCost && infix > 0 ? [{ takes: [], at, cost: isByChance ? 200 : infixCost }] : []),
    ];
  });
}

function costOfDropping(patterns, alignment, rest, row) {
  const kept = alignment.filter(({ isDropped }) => !isDropped);
  const typo = kept.some(({ cost }) => cost > 40) ? 110 : 0;
  if (rest.length === 0) return typo + (kept.every((match, i) => match === alignment[i]) ? 0 : 30);
  const gone = patterns.filter((_, i) => alignment[i].isDropped).map(({ text }) => [...text][0]);
  const hasInitial = rest.some((at) => gone.some((letter) => row[at].text.startsWith(letter)));
  const isMisplaced = rest[0] < alignment[0].takes[0] || rest.at(-1) > alignment.at(-1).takes[0];
  const ofInitial = hasInitial && !alignment.at(-1).isDropped ? 0 : 50;
  return typo + 50 + 10 * rest.length + ofInitial + (isMisplaced ? 20 : 0);
}

/** The cheapest alignment of a name with a rewrite, if there is one. */
export function bestAlignment(rewrite, name, record) {
  const { patterns, codes, cost, accepts, mustHave, drops, maxCost = Infinity } = rewrite;
  if (codes) {
    const hasCode = name === record.names[0] && codes.some((code) => record.codes.includes(code));
    return hasCode ? { cost } : undefined;
  }
  if (accepts && !accepts(name.text)) return undefined;
  if (mustHave && !name.row.some(({ text }) => mustHave.includes(text))) return undefined;
  const isMissing = (pattern) =>
    !pattern.dropCost && matchPattern(pattern, name.row, false).length === 0;
  if (drops && patterns.some(isMissing)) return undefined;
  let alignments = [[]];
  for (const pattern of patterns) {
    const matches = matchPattern(pattern, name.row, patterns.length === 1);
    if (pattern.dropCost && !(hasDigit(pattern.text) && hasDigit(name.text)))
      matches.push({ takes: [], cost: pattern.dropCost, isDropped: true });
    if (matches.length === 0) return undefined;
    const isFree = (alignment, match) =>
      alignment.every((other) => !other.takes.some((at) => match.takes.includes(at)));
    alignments = alignments.flatMap((alignment) =>
      matches.filter((match) => isFree(alignment, match)).map((match) => [...alignment, match]),
    );
  }
  const costed = alignments
    .filter((alignment) => alignment.some((match, i) => !match.inDetail && !patterns[i].dropCost))
    .map((alignment) => {
      const taken = alignment.flatMap((match) => match.takes);
      const rest = [...name.row.keys()]
        .filter(
          (at) =>
            name.row[at].kind === 'name' && !name.row[at].followsApostrophe && !taken.includes(at),
        )
        .slice(0, 8);
      const ofRest = rest.length === 0 ? 0 : name.alias ? 150 : 30;
      const isLaterWord = alignment.length === 1 && (alignment[0].takes[0] ?? alignment[0].at) > 0;
      const ofPlace = drops
        ? costOfDropping(patterns, alignment, rest, name.row)
        : isLaterWord
          ? 10
          : 0;
      return {
        cost: alignment.reduce((sum, match) => sum + match.cost, cost + ofRest + ofPlace),
        usesDetail: alignment.some((match) => match.inDetail),
      };
    });
  return costed.filter((one) => one.cost <= maxCost).sort((a, b) => a.cost - b.cost)[0];
}
