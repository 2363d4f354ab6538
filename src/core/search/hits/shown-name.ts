// Chooses which name a hit shows. A row ranks by its best match, but it shows its label if that
// matches too, and it is flagged as fuzzy only if none of its names matches exactly.
import { compareBytes, type Slice } from '../../base/bytes.js';
import { toText } from '../../base/utf8.js';
import { ALIAS, type Records } from '../../rows/records.js';
import { Folded } from '../../text/folded.js';
import { matchesRow } from '../match/align.js';
import type { Query } from '../match/query.js';
import type { MatchedRow } from '../rank/merge.js';

const BEYOND_ASCII = /\P{ASCII}/u;
const words = new Folded();

export interface ShownName {
  /** 0 for the label, and from 1 for the aliases. */
  ordinal: number;
  spellOut: boolean;
  isExact: boolean;
}

export function shownName({ run, name, record }: MatchedRow, query: Query): ShownName {
  const { records, quality, highlight } = run;
  const row = records.at(record);
  const isEquivalent = highlight !== undefined && quality.cost === undefined;
  // For one word, only an equal alias ranks above a label that matches.
  const mayHideLabel =
    !highlight && quality.source === ALIAS && (quality.kind === 'equal' || query.terms.length > 1);
  let shown: ShownName | undefined;
  if (isEquivalent || mayHideLabel) shown = ifExact(row, 0, () => row.label(), query);
  if (isEquivalent && !shown) {
    row.findAlias((alias, ordinal) => {
      const text = { ...alias };
      return (shown = ifExact(row, ordinal, () => text, query)) !== undefined;
    });
  }
  shown ??= {
    ordinal: records.ordinalOf(name),
    spellOut: records.isSpelledOut(name),
    isExact: !highlight,
  };
  if (shown.ordinal > 0) shown.ordinal = aliasAsTyped(row, shown, query.typed);
  return shown;
}

/** `read` gets the name's text each time, since reading the rest of the row may overwrite it. */
function ifExact(row: Records, ordinal: number, read: () => Slice, query: Query) {
  for (const spellOut of [false, true]) {
    if (words.clear().add(read(), spellOut).length === 0) break;
    row.addSearchWords(words, spellOut);
    if (query.terms.length > 1) row.addDetailWords(words, spellOut);
    if (matchesRow(query, words)) return { ordinal, spellOut, isExact: true };
    if (!words.hasUmlaut) break;
  }
  return undefined;
}

/** Of aliases that fold alike, such as Munchen and München, the one with the accents typed. */
function aliasAsTyped(row: Records, { ordinal, spellOut }: ShownName, typed: string): number {
  if (!BEYOND_ASCII.test(typed)) return ordinal;
  const wanted = typed.toLowerCase();
  const hasTyped = (name: Slice) => toText(name).toLowerCase().includes(wanted);
  if (hasTyped(row.name(ordinal))) return ordinal;

  const folded = new Folded().add(row.name(ordinal), spellOut);
  let found = ordinal;
  row.findAlias((alias, other) => {
    const isAlike = compareBytes(words.clear().add(alias, spellOut), folded) === 0;
    if (isAlike && hasTyped(alias)) found = other;
    return found !== ordinal;
  });
  return found;
}
