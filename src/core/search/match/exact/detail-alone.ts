import type { Segment } from '../../../segment.js';
import { Folded } from '../../../text/folded.js';
import { align, marksOf } from '../align.js';
import { Candidates, requirementOf } from '../candidates.js';
import { Matches } from '../matches.js';
import type { Query } from '../query.js';

const text = new Folded();

/** The rows whose detail has all of the query's words, as those in Japan have for `japan`. */
export function matchDetailAlone(
  { records, lexicon, trie, marks }: Segment,
  query: Query,
): Matches {
  const candidates = new Candidates(lexicon.postings, marks);
  const areChecked = candidates.find(
    query.terms.map(({ bytes, need }) => requirementOf(lexicon, [trie.findInDetails(bytes)], need)),
  );
  const detailOf = (name: number) =>
    records.at(records.ownerOf(name)).addDetailWords(text.clear(), records.isSpelledOut(name));
  if (!areChecked) candidates.keep((name) => align(query, detailOf(name)));

  const matches = new Matches(records);
  const mark = (row: Folded) => ({ marks: marksOf(query, row), by: 'detail' as const });
  matches.addNames({ kind: 'detail', mark }, candidates.names);
  return matches;
}
