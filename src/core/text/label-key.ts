import { APOSTROPHE, BREAK, DIAERESIS, foldCharacter, foldSymbol } from './fold-rules.js';

const foldings = new Map<string, string>();

function foldLetter(character: string): string {
  let folded = foldings.get(character);
  if (folded === undefined) {
    folded = foldCharacter(character).replaceAll(APOSTROPHE, '').replaceAll(DIAERESIS, '');
    foldings.set(character, folded);
  }
  return folded;
}

/**
 * What `Folded` makes of a label, as a string that `<` puts in the index's order. It is empty for a
 * label that the index skips.
 */
export function labelKey(label: string): string {
  const foldBy = (rule: (character: string) => string) =>
    Array.from(label, rule).join('').split(BREAK).filter(Boolean).join(BREAK);
  // Strings compare by UTF-16 units, which would put emoji before the last of the other characters.
  return (foldBy(foldLetter) || foldBy(foldSymbol)).replace(
    /[\ud800-\udbff](?=[\udc00-\udfff])/g,
    '\uffff$&',
  );
}
