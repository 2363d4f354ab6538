import { bisect, gallop } from './base/bisect.js';
import { compareBytes, sharedLength, startsWith, type ByteList } from './base/bytes.js';
import { IntList } from './base/int-list.js';
import { charSize, decodeText, isContinuation } from './base/utf8.js';
import type { Segment } from './segment.js';
import { foldText } from './text/fold-text.js';
import { Folded, SPACE } from './text/folded.js';
import type { Group } from './types.js';
import { LATER_WORD, PLACE_BITS, PLACE_MASK } from './words/lexicon.js';

/** Labels that agree on their first characters. `shared` is all that they agree on. */
interface PrefixGroup {
  shared: ByteList;
  count: number;
}

function toText({ bytes, length }: ByteList): string {
  return decodeText(bytes, 0, length).replaceAll(String.fromCharCode(SPACE), ' ');
}

function keepShared(text: ByteList, other: ByteList): void {
  let length = sharedLength(text, other);
  while (length < text.length && isContinuation(text.bytes[length])) length--;
  text.length = length;
}

/** The records whose first word starts as the prefix's does, in the order of their labels. */
function labelsInOrder(segment: Segment, prefix: Folded): IntList {
  const { lexicon, records, trie } = segment;
  const span = trie.find(prefix.copy(0, prefix.wordEnd(0)));
  const labels = new IntList();
  for (let i = lexicon.firstPosting(span.from), to = lexicon.firstPosting(span.to); i < to; i++) {
    const name = lexicon.postings[i] >> PLACE_BITS;
    const startsLabel = name < records.count && (lexicon.postings[i] & PLACE_MASK) !== LATER_WORD;
    if (startsLabel && segment.isAlive(name)) labels.push(name);
  }
  return labels;
}

/** In sorted labels a group is one range, and its first and last label give its common prefix. */
function addGroups(
  segment: Segment,
  prefix: Folded,
  minLength: number,
  groups: Map<string, PrefixGroup>,
) {
  const labels = labelsInOrder(segment, prefix);
  const text = new Folded();
  const labelAt = (i: number) => segment.records.foldName(labels.at(i), text);
  let from = bisect(0, labels.length, (i) => compareBytes(labelAt(i), prefix) < 0);
  const end = gallop(from, labels.length, (i) => startsWith(labelAt(i), prefix));

  for (let to; from < end; from = to) {
    const first = labelAt(from).copy(0, text.length);
    let [keyLength, characters] = [0, 0];
    for (; characters < minLength && keyLength < first.length; characters++) {
      keyLength += charSize(first.bytes[keyLength]);
    }
    if (characters < minLength) {
      to = gallop(from, end, (i) => compareBytes(labelAt(i), first) === 0);
      continue;
    }
    const key = first.copy(0, keyLength);
    to = gallop(from, end, (i) => startsWith(labelAt(i), key));
    const group = groups.get(toText(key)) ?? { shared: first, count: 0 };
    keepShared(group.shared, first);
    keepShared(group.shared, labelAt(to - 1));
    group.count += to - from;
    groups.set(toText(key), group);
  }
}

export function findGroups(
  segments: readonly Segment[],
  input: string,
  minLength: number | undefined,
  minSize: number,
): Group[] {
  const prefix = foldText(input, new Folded());
  if (prefix.length === 0 && input.trim() !== '') return [];
  // A group's own prefix may end in a space, and must lead to that group again.
  if (prefix.length > 0 && input !== input.trimEnd()) prefix.push(SPACE);

  const groups = new Map<string, PrefixGroup>();
  const length = minLength ?? [...toText(prefix)].length + 1;
  for (const segment of segments) addGroups(segment, prefix, length, groups);
  // Normalizing joins what folding took apart, such as the keys of a Hangul syllable.
  return [...groups.values()]
    .filter((group) => group.count >= minSize)
    .sort((a, b) => b.count - a.count || compareBytes(a.shared, b.shared))
    .map(({ shared, count }) => ({ prefix: toText(shared).normalize('NFKC'), count }));
}
