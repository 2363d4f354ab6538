import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { buildIndex, IncipitError, loadIndex } from '../../src/core.js';
import { finish } from '../../src/core/base/steps.js';
import { hashFolding, open } from '../../src/core/saved/open-saved.js';
import { pack } from '../../src/core/saved/pack.js';
import { unpack } from '../../src/core/saved/unpack.js';
import { expectAgreement } from './model/agree.js';
import { Generator, SCHEMAS } from './model/generate.js';
import { Model } from './model/model.js';

const schema = SCHEMAS.places;

function sample(count) {
  const generate = new Generator(count);
  const items = generate.items(count, schema);
  return { generate, bytes: buildIndex(items, schema).toBytes(), model: new Model(items, schema) };
}

function codeOf(bytes) {
  try {
    loadIndex(bytes);
  } catch (error) {
    return error instanceof IncipitError ? error.code : error;
  }
}

describe('a saved index', () => {
  it('keeps every field as it was', () => {
    const item = JSON.parse(
      '{"name":"a","zip":"007","n":1.5,"tags":["x",""],"at":{"y":[null]},"__proto__":true}',
    );
    const [hit] = loadIndex(buildIndex([item, { name: 'b', other: 1 }]).toBytes()).search('a').hits;
    expect(JSON.stringify(hit.item)).toBe(JSON.stringify(item));
  });

  it('names a field that cannot be saved', () => {
    const item = { name: 'a' };
    item.self = item;
    expect(() => buildIndex([item]).toBytes()).toThrow(/column "self" that is not JSON/);
  });

  it('opens at any offset, and never writes to its bytes', async () => {
    const { bytes, model, generate } = sample(900);
    for (const offset of [0, 3, 8]) {
      const buffer = new Uint8Array(bytes.length + 16);
      buffer.set(bytes, offset);
      const view = buffer.subarray(offset, offset + bytes.length);
      const index = loadIndex(view);
      await expectAgreement(index, model, generate, schema, 3);
      index.remove([...model.records.keys()].slice(0, 99));
      expect(Buffer.compare(view, bytes)).toBe(0);
    }
  });

  it('is folded again when other Unicode tables wrote it', async () => {
    const { bytes, model, generate } = sample(300);
    const saved = unpack(bytes);
    saved.folding++;
    saved.segments[0].lexicon = unpack(
      buildIndex(['other', 'words']).toBytes(),
    ).segments[0].lexicon;
    await expectAgreement(loadIndex(pack(saved)), model, generate, schema, 20);
  });

  it('keeps its words, but not the rows of its nodes, when an older order wrote it', () => {
    const names = Array.from({ length: 1200 }, (_, i) => `Cove ${i}`);
    const saved = unpack(buildIndex(names).toBytes());
    saved.folding = hashFolding(saved.alphabet, 1);
    saved.segments[0].trie.best.fill(0);
    const bytes = pack(saved);
    const index = loadIndex(bytes);
    expect(index.search('co')).toEqual(buildIndex(names).search('co'));
    expect(finish(open(bytes)).segments[0].lexicon.postings.buffer).toBe(bytes.buffer);
  });

  it('is refused when it is newer, cut short or something else', () => {
    const { bytes } = sample(5);
    expect(() => loadIndex(bytes.with(8, 3))).toThrow(/version 3.*Update incipit/);
    expect(() => loadIndex(bytes.subarray(0, 100))).toThrow(/cut short/);
    expect(codeOf(new TextEncoder().encode('name\nBern\n'))).toBe('unsupported');
    expect(codeOf(new Uint8Array())).toBe('empty');
  });

  it('is refused after any damage', () => {
    const { bytes, generate } = sample(20);
    const damaged = [];
    for (let at = 0; at < bytes.length; at++) {
      damaged.push(bytes.with(at, bytes[at] ^ (1 << generate.below(8))), bytes.subarray(0, at));
      const from = generate.below(bytes.length);
      damaged.push(bytes.slice().copyWithin(at, from, from + generate.below(64)));
      damaged.push(bytes.slice().fill(generate.below(256), at, at + generate.below(64)));
    }
    damaged.push(Buffer.concat([bytes, Buffer.alloc(16)]));
    const codes = damaged.filter((other) => Buffer.compare(other, bytes) !== 0).map(codeOf);
    expect(new Set(codes)).toEqual(new Set(['empty', 'malformed', 'unsupported']));
  });
});

// These files are never written again: every later release must open them as they are.
it.each([1, 2])('opens a version %i file, whole', async (version) => {
  const read = (name) => readFileSync(new URL(`../fixtures/${name}`, import.meta.url));
  const { schema: written, items, added, removed } = JSON.parse(read(`version-${version}.json`));
  const model = new Model(items, written);
  model.add(added);
  model.remove(removed);
  const index = loadIndex(read(`version-${version}.incipit`));
  const generate = new Generator(1);
  await expectAgreement(index, model, generate, written, 60);

  const [replaced, gone] = model.records.keys();
  const batch = [
    { id: replaced, name: 'aa' },
    { id: 'new', name: 'aa' },
  ];
  for (const list of [index, model]) {
    list.add(batch);
    list.remove([gone]);
  }
  await expectAgreement(index, model, generate, written, 10);
});
