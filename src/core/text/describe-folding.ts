import { BLANK, IGNORED, withoutCase, WORD_CHARACTER } from './fold-rules.js';

/** Raise this with any change to folding or to the order of rows, which a saved index depends on. */
export const RULES_VERSION = 2;
/** The rules since this version differ only in the order. Set it to the above if folding changes. */
export const FOLDING_SINCE = 1;

/**
 * All that the rules learn from this machine's Unicode tables about some characters. Two machines
 * that agree on it fold those characters alike.
 */
export function describeFolding(characters: string, rulesVersion: number): string {
  const decomposed = characters.normalize('NFKD');
  const classes = [WORD_CHARACTER, BLANK, IGNORED].map((pattern) =>
    decomposed.replace(new RegExp(`(?:${pattern.source})+`, 'gu'), '\0'),
  );
  return [rulesVersion, decomposed, withoutCase(decomposed), ...classes].join('\n');
}
