// Over 1,000 rows, a list is searched by other paths than a short one. Changes put it in segments.
import { describe, expect, it, vi } from 'vitest';
import { buildIndex, loadIndex } from '../../src/core.js';
import { LiveIndex } from '../../src/core/live-index.js';
import { Trie } from '../../src/core/words/trie.js';
import { changeBoth, expectAgreement, expectSameResults } from './model/agree.js';
import { Generator, SCHEMAS, SCHEMAS_IN_INPUT_ORDER } from './model/generate.js';
import { Model } from './model/model.js';

const SEED = Number(process.env.SEED ?? 1);
const ALL_SCHEMAS = { ...SCHEMAS, ...SCHEMAS_IN_INPUT_ORDER };

function countSegments(index) {
  using search = vi.spyOn(LiveIndex.prototype, 'search');
  index.search('');
  return search.mock.contexts[0].segments.length;
}

/** A list that has had two batches added, each small enough to stay a segment, and rows removed. */
function changedList(generate, schema, size) {
  const items = generate.items(size, schema);
  const index = buildIndex(items, schema);
  const model = new Model(items, schema);
  const batches = [generate.items(60, schema), generate.items(3, schema)];
  const removed = generate.several(20, () => generate.pick([...model.records.keys()]));
  for (const list of [index, model]) {
    for (const batch of batches) list.add(batch);
    list.remove(removed);
  }
  expect(index.size).toBeGreaterThan(1000);
  expect(countSegments(index)).toBe(3);
  return { index, model };
}

/** With so few words, nearly every row has namesakes, rows of equal weight and other spellings. */
class FewWords extends Generator {
  word = () => this.pick(['a', 'á', 'A+', 'ab', 'áb', 'abe', 'abel', 'äb', 'b']);
}

describe('a long list in three segments agrees with the naive model', () => {
  it.each(['places', 'players', 'namesakes', 'places in input order'])(
    'of %s with few words',
    async (name) => {
      const schema = ALL_SCHEMAS[name];
      const generate = new FewWords(SEED);
      const { index, model } = changedList(generate, schema, 1200);
      for (const query of [
        '',
        'a',
        'á',
        'ab',
        'ÁB',
        'a+',
        'aeb',
        'a a',
        'abe b',
        'a b a a',
        'abl',
      ]) {
        for (const options of generate.several(3, () => generate.allOptions(schema, model))) {
          await expectSameResults(index, model, generate, query, options);
        }
      }
    },
  );

  it.each([{}, { filter: { status: 'off' } }])(
    'as its best rows are removed, with %j',
    async (options) => {
      const generate = new FewWords(SEED);
      const { index, model } = changedList(generate, SCHEMAS.places, 1200);
      for (let round = 0; round < 4; round++) {
        await expectSameResults(index, model, generate, 'a', options);
        const best = index.search('a', { ...options, limit: 15 }).hits.map((hit) => hit.id);
        for (const list of [index, model]) list.remove(best);
      }
    },
  );

  it('with thousands of matches near a place', async () => {
    const generate = new FewWords(SEED);
    const { index, model } = changedList(generate, SCHEMAS.places, 7000);
    const options = { near: generate.position(), typos: false };
    await expectSameResults(index, model, generate, 'a', options);
  });

  it('with enough words of one initial for a bit set of their names', async () => {
    const generate = new FewWords(SEED);
    const { index, model } = changedList(generate, SCHEMAS.places, 12_000);
    using namesWithInitial = vi.spyOn(Trie.prototype, 'namesWithInitial');
    for (const [query, options] of [
      ['b a', {}],
      ['abel ab a', { filter: { status: 'on' } }],
    ]) {
      await expectSameResults(index, model, generate, query, { ...options, typos: false });
    }
    expect(namesWithInitial).toHaveReturnedWith(expect.any(Int32Array));
  });

  it.each(Object.entries(ALL_SCHEMAS))('of %s, through changes and saving', async (_, schema) => {
    const generate = new Generator(SEED);
    const { index, model } = changedList(generate, schema, 1200);
    for (const broad of ['', 'a', 'b', 'a b']) {
      for (const options of [{}, generate.allOptions(schema, model)]) {
        await expectSameResults(index, model, generate, broad, options);
      }
    }
    await changeBoth(index, model, generate, schema, 10);
    await expectAgreement(index, model, generate, schema, 6);
    await expectAgreement(loadIndex(index.toBytes()), model, generate, schema, 2);
  });
});
