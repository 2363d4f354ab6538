import { expect, it } from 'vitest';
import { choiceOf } from '../../../src/server/postgres/query/where.js';

it('branches a choice where its keys differ, and never within a character', () => {
  const start = 'x'.repeat(400);
  const ends = (first) => [...'012345678'].map((digit) => `${start}${first}${digit}`);
  const branch = (first) => `'${start}${first}':* & ('${ends(first).join("' | '")}')`;
  const { whole } = choiceOf([...ends('😁'), start, ...ends('😀')]);
  expect(whole).toBe(`('${start}' | ${branch('😀')} | ${branch('😁')})`);
});
