// Lists such as `{ "Hesse": […], "Saxony": […] }` may be parts of one. But `{ "Public": […],
// "Confidential": […] }` looks the same, so a guess joins them only for the person who has the file.
import type { Condition } from '../../../core/conditions.js';
import { REMEDY } from '../../remedies.js';
import { listNames } from '../../table/list-choice.js';
import type { Group, HeldArray } from './json-outline.js';

const MOST_NAMED = 10;

export const HOW_TO_JOIN = 'Set "joinLists" (--join-lists) to read all its lists as one.';

export function groupNames(groups: Group[]): string[] {
  return [...new Set(groups.map(({ keys }) => keys[0]))];
}

export function joinedByGuess(groups: Group[]): string {
  const names = listNames(groupNames(groups), MOST_NAMED);
  return `The lists ${names} were read as one. ${REMEDY.list} to read only one of them.`;
}

/** What the rows of `array` meet, and rows with no group, but those of no other group. */
export function rowsOfOne(
  array: HeldArray | undefined,
  groups: Group[],
  column: string,
): Condition[] {
  const namesOf = ({ keys }: Group) => keys.map((key) => key.trim());
  const own = groups.filter((group) => group.array === array).flatMap(namesOf);
  const others = new Set(groups.flatMap(namesOf).filter((name) => !own.includes(name)));
  return [
    { column, texts: [own[0] ?? '', ''] },
    { column, not: [...others] },
  ];
}
