// Whether a name fits a reading, by trying every way to give each of its parts a place.
import { wordCost } from './typos.js';

const hasDigit = (text) => /\d/.test(text);

/** A part whose letters start the words from `first` on. Small words may be passed over. */
function asInitials({ text, hasSpare }, words, first, isAlone) {
  const rest = [...text];
  const { kind } = words[first];
  if ((isAlone && first > 0) || kind === 'search') return [];
  for (let at = first, passed = 0; words[at]?.kind === kind; at++) {
    const { text: word, isInner } = words[at];
    const takes = [...words.keys()].slice(first, at + 1);
    const place = (cost) => [{ takes, cost, inDetail: kind === 'detail' }];
    if (!isInner && word.startsWith(rest[0])) {
      rest.shift();
      passed = 0;
      const isWhole = words[at + 1]?.kind !== kind && (first === 0 || kind === 'detail');
      if (rest.length === 0) return place(30);
      if (rest.length === 1 && hasSpare && isWhole) return place(80);
    } else if (at === first || (!isInner && (Buffer.byteLength(word) > 3 || ++passed > 2))) break;
  }
  return [];
}

/** A part that runs on from the word at `first` into the words after it. */
function acrossWords({ text, pieces }, words, first) {
  const takes = [];
  let [rest, count] = [text, 0];
  for (let at = first; at < words.length && words[at].kind !== 'detail'; at++) {
    const last = words[at].text;
    takes.push(at);
    if (at > first && words[at].isInner) continue;
    count++;
    if (last.startsWith(rest)) {
      // Of the words after an apostrophe, it takes those that it reaches.
      for (
        let i = at + 1;
        words[i]?.isInner && last.length - words[i].text.length < rest.length;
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

function placesOf(part, words, isAlone) {
  const { text, typos = 0, prefixTypos = -1, equivalents = [], insideCost } = part;
  return words.flatMap((word, at) => {
    if (part.isInitials) return asInitials(part, words, at, isAlone);
    if (part.pieces) return acrossWords(part, words, at);
    const isEquivalent = equivalents.includes(word.text) && (word.text.length > 1 || !word.isInner);
    if (word.kind === 'detail') {
      const cost = isEquivalent || word.text === text ? 0 : 20;
      return isEquivalent || word.text.startsWith(text)
        ? { takes: [at], cost, inDetail: true }
        : [];
    }
    const cost = isEquivalent ? 0 : wordCost(text, word.text, typos, prefixTypos, part.trustsStart);
    const inside = word.text.indexOf(text, 1);
    const isByChance = !isAlone && /^\w{3}$/.test(text) && inside + 3 < word.text.length;
    return [
      ...(cost < Infinity ? [{ takes: [at], cost }] : []),
      ...(insideCost && inside > 0 ? [{ takes: [], at, cost: isByChance ? 200 : insideCost }] : []),
    ];
  });
}

function costOfDropping(parts, way, rest, row) {
  const kept = way.filter(({ isDropped }) => !isDropped);
  const typo = kept.some(({ cost }) => cost > 40) ? 110 : 0;
  if (rest.length === 0) return typo + (kept.every((place, i) => place === way[i]) ? 0 : 30);
  const gone = parts.filter((_, i) => way[i].isDropped).map(({ text }) => [...text][0]);
  const hasInitial = rest.some((at) => gone.some((letter) => row[at].text.startsWith(letter)));
  const isMisplaced = rest[0] < way[0].takes[0] || rest.at(-1) > way.at(-1).takes[0];
  const ofInitial = hasInitial && !way.at(-1).isDropped ? 0 : 50;
  return typo + 50 + 10 * rest.length + ofInitial + (isMisplaced ? 20 : 0);
}

/** The cheapest way for a name to match a reading, if there is one. */
export function bestFit(reading, name, record) {
  const { parts, codes, cost, accepts, needs, drops, maxCost = Infinity } = reading;
  if (codes) {
    const hasCode = name === record.names[0] && codes.some((code) => record.codes.includes(code));
    return hasCode ? { cost } : undefined;
  }
  if (accepts && !accepts(name.text)) return undefined;
  if (needs && !name.row.some(({ text }) => needs.includes(text))) return undefined;
  const isMissing = (part) => !part.dropCost && placesOf(part, name.row, false).length === 0;
  if (drops && parts.some(isMissing)) return undefined;
  let ways = [[]];
  for (const part of parts) {
    const places = placesOf(part, name.row, parts.length === 1);
    if (part.dropCost && !(hasDigit(part.text) && hasDigit(name.text)))
      places.push({ takes: [], cost: part.dropCost, isDropped: true });
    if (places.length === 0) return undefined;
    const isFree = (way, place) =>
      way.every((other) => !other.takes.some((at) => place.takes.includes(at)));
    ways = ways.flatMap((way) =>
      places.filter((place) => isFree(way, place)).map((place) => [...way, place]),
    );
  }
  const fits = ways
    .filter((way) => way.some((place, i) => !place.inDetail && !parts[i].dropCost))
    .map((way) => {
      const taken = way.flatMap((place) => place.takes);
      const rest = [...name.row.keys()]
        .filter(
          (at) => name.row[at].kind === 'name' && !name.row[at].isInner && !taken.includes(at),
        )
        .slice(0, 8);
      const ofRest = rest.length === 0 ? 0 : name.alias ? 150 : 30;
      const isLaterWord = way.length === 1 && (way[0].takes[0] ?? way[0].at) > 0;
      const ofPlace = drops ? costOfDropping(parts, way, rest, name.row) : isLaterWord ? 10 : 0;
      return {
        cost: way.reduce((sum, place) => sum + place.cost, cost + ofRest + ofPlace),
        usesDetail: way.some((place) => place.inDetail),
      };
    });
  return fits.filter((fit) => fit.cost <= maxCost).sort((a, b) => a.cost - b.cost)[0];
}
