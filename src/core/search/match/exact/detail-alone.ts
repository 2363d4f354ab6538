import type { Segment } from '../../../segment.js';
import { Folded } from '../../../text/folded.js';
import { align, highlightsOf } from '../align.js';
import { Candidates, requirementOf } from '../candidates.js';
import { Matches } from '../matches.js';
import type { Query } from '../query.js';

const text = new Folded();

/** The rows whose detail has all of the query's words, as those in Japan have for `japan`. */
export function matchDetailAlone(
  { records, lexicon, trie, scratch }: Segment,
  query: Query,
): Matches {
  const candidates = new Candidates(lexicon.postings, scratch);
  const areChecked = candidates.find(
    query.terms.map(({ bytes, minCount }) =>
      requirementOf(lexicon, [trie.findInDetails(bytes)], minCount),
    ),
  );
  const detailOf = (name: number) =>
    records.at(records.ownerOf(name)).addDetailWords(text.clear(), records.isSpelledOut(name));
  if (!areChecked) candidates.keep((name) => align(query, detailOf(name)));

  const matches = new Matches(records);
  const highlight = (row: Folded) => ({
    highlights: highlightsOf(query, row),
    by: 'detail' as const,
  });
  matches.addNames({ kind: 'detail', highlight }, candidates.names);
  return matches;
}
