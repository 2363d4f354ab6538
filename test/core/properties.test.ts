import { describe, expect, it } from 'vitest';
import { buildIndex, loadIndex } from '../../src/core.js';
import { changeBoth, expectAgreement } from './model/agree.js';
import { Generator, SCHEMAS, SCHEMAS_IN_INPUT_ORDER } from './model/generate.js';
import { Model } from './model/model.js';

const SEED = Number(process.env.SEED ?? 1);

describe.each(Object.entries({ ...SCHEMAS, ...SCHEMAS_IN_INPUT_ORDER }))(
  'an index of %s agrees with the naive model',
  (_, schema) => {
    function setUp(seed, count) {
      const generate = new Generator(SEED * 1000 + seed);
      const items = generate.items(count, schema);
      return { generate, index: buildIndex(items, schema), model: new Model(items, schema) };
    }

    async function expectAgreementWith(count, queries) {
      const { index, model, generate } = setUp(count, count);
      expect(index.size).toBe(model.records.size);
      await expectAgreement(index, model, generate, schema, queries);
    }

    async function expectAgreementThroughChanges(count, batch, rounds) {
      const start = setUp(count + 1, count);
      const { model, generate } = start;
      let { index } = start;
      for (let round = 0; round < rounds; round++) {
        await changeBoth(index, model, generate, schema, round % 2 ? batch : 3);
        if (round === rounds / 2) index = loadIndex(index.toBytes());
        expect(index.size).toBe(model.records.size);
        await expectAgreement(index, model, generate, schema, 3);
      }
    }

    it.each([
      [0, 5],
      [3, 20],
      [60, 150],
    ])('with %i rows', expectAgreementWith);

    // The largest has trie nodes, coded columns and radix-sorted buckets.
    it.each([
      [1100, 40],
      [6000, 12],
    ])('with %i rows', { tags: 'slow' }, expectAgreementWith);

    it('from no rows, through changes and saving', () => expectAgreementThroughChanges(0, 6, 40));

    it('from 1,500 rows, through changes and saving', { tags: 'slow' }, () =>
      expectAgreementThroughChanges(1500, 400, 8),
    );
  },
);
