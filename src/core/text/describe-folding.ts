import { BLANK, IGNORED, withoutCase, WORD_CHARACTER } from './fold-rules.js';

/** Raise this with any change to folding or ranking: an index saved under other rules is rebuilt. */
const RULES_VERSION = 1;

/**
 * All that the rules learn from this machine's Unicode tables about some characters. Two machines
 * that agree on it fold those characters alike.
 */
export function describeFolding(characters: string): string {
  const decomposed = characters.normalize('NFKD');
  const classes = [WORD_CHARACTER, BLANK, IGNORED].map((pattern) =>
    decomposed.replace(new RegExp(`(?:${pattern.source})+`, 'gu'), '\0'),
  );
  return [RULES_VERSION, decomposed, withoutCase(decomposed), ...classes].join('\n');
}
