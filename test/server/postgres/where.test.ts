import { expect, it } from 'vitest';
import { disjunctionOf } from '../../../src/server/postgres/query/where.js';

it('branches a disjunction where its keys differ, and never within a character', () => {
  const start = 'x'.repeat(400);
  const ends = (first) => [...'012345678'].map((digit) => `${start}${first}${digit}`);
  const branch = (first) => `'${start}${first}':* & ('${ends(first).join("' | '")}')`;
  const { combined } = disjunctionOf([...ends('😁'), start, ...ends('😀')]);
  expect(combined).toBe(`('${start}' | ${branch('😀')} | ${branch('😁')})`);
});
