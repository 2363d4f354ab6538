// The parts of the benchmark. Each takes the inputs and returns plain figures.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { millionPlaces } from '../lib/million.js';
import { generatedNames } from '../lib/places.js';
import { pick, seededRandom } from '../lib/random.js';
import { releasedPackage } from '../lib/release.js';
import { median } from './measure.js';
import { hasMeilisearch } from './meilisearch.js';
import { isLongWord, typedPrefixes, withTypo } from './queries.js';
import { RECALL_CONTENDERS } from './recall.js';
import { measureShortLists } from './short-lists.js';
import { dictionaryWords, spread, TYPED_SETS, typedPairs } from './typed.js';
import { WORST } from './worst.js';

const here = (path) => fileURLToPath(new URL(path, import.meta.url));
const ROUNDS = 5;
/** A peer whose figure is close to ours must take turns with us, or the machine's noise decides. */
const IN_TURNS = ['incipit', 'incipit, typos off', 'sorted array', 'FlexSearch'];
const ONCE = ['scan', 'mnemonist TrieMap', 'uFuzzy', 'MiniSearch'];

function inChild(job, parameters = {}) {
  const flags = ['--expose-gc', '--max-old-space-size=8192'];
  const command = [...flags, here('jobs.js'), job, JSON.stringify(parameters)];
  return JSON.parse(
    execFileSync(process.execPath, command, { stdio: ['ignore', 'pipe', 'inherit'] }),
  );
}

/** The median of each figure. */
function typical(results) {
  if (typeof results[0] === 'number') return median(results);
  return Object.fromEntries(
    Object.keys(results[0]).map((key) => [key, typical(results.map((r) => r[key]))]),
  );
}

/** Runs the jobs in turn, several times over, so that a slow moment falls on all of them alike. */
function inRounds(job, entries, rounds = ROUNDS) {
  const results = Array.from({ length: rounds }, () =>
    Object.fromEntries(entries.map(([key, parameters]) => [key, inChild(job, parameters)])),
  );
  return typical(results);
}

/** The entries of a job that runs on today's core and on a release's. */
function besideRelease(commit, parameters = {}) {
  const folders = { today: here('../..'), release: releasedPackage(commit) };
  return Object.entries(folders).map(([key, folder]) => [
    key,
    { ...parameters, core: pathToFileURL(join(folder, 'dist/core.js')).href },
  ]);
}

function writeMillion(folder) {
  const rowsFile = join(folder, 'million.json');
  writeFileSync(rowsFile, JSON.stringify(millionPlaces()));
  return { rowsFile };
}

function writeInputs(folder, key, names, makeQueries) {
  const files = {
    namesFile: join(folder, `${key}.json`),
    queriesFile: join(folder, `${key}-queries.json`),
  };
  writeFileSync(files.namesFile, JSON.stringify(names));
  writeFileSync(files.queriesFile, JSON.stringify(makeQueries(seededRandom(1))));
  return files;
}

function writePrefixInputs(folder, key, names, sampled) {
  return writeInputs(folder, key, names, (random) => ({
    queries: typedPrefixes(names, sampled, random),
    warmUp: typedPrefixes(names, 3000, random),
  }));
}

const eachOf = (object, measure) =>
  Object.fromEntries(Object.keys(object).map((key) => [key, measure(key)]));

const contending = (contenders, files) =>
  contenders.map((contender) => [contender, { contender, ...files }]);

const engines = () => (hasMeilisearch() ? ['Incipit', 'Meilisearch'] : ['Incipit']);

export const SECTIONS = {
  peers({ names, folder }) {
    const files = writePrefixInputs(folder, 'peers', names, 100);
    return {
      ...inRounds('contend', contending(IN_TURNS, files)),
      ...inRounds('contend', contending(ONCE, files), 1),
    };
  },

  small({ names, folder, typedFolder }) {
    const lists = {
      '1,000 names': spread(names, 1000),
      '30,000 names': spread(names, 30_000),
      ...(typedFolder && { '`en.dic`, 49,568 sorted words': dictionaryWords(typedFolder) }),
    };
    return eachOf(lists, (name) => {
      const files = writePrefixInputs(folder, 'small', lists[name], 0);
      return inRounds('rebuild', contending(['incipit', 'sorted array'], files));
    });
  },

  filters: () =>
    inRounds(
      'filter',
      [
        ['Names', {}],
        ['With aliases', { aliases: 'aliases' }],
      ],
      3,
    ),

  typos({ names, folder, typedFolder }) {
    const words = names.filter(isLongWord);
    const typos = (count, random) =>
      Array.from({ length: count }, () => withTypo(pick(words, random), random));
    const race = (peer, key, queriesOf) => {
      const files = writeInputs(folder, key, names, (random) => ({
        queries: queriesOf(random),
        warmUp: typos(3000, random),
      }));
      const [ours, theirs] = ['incipit', peer].map(
        (contender) => inChild('contend', { contender, ...files }).meanMs,
      );
      return { peer, ours, theirs };
    };
    const typed = (typedFolder ? Object.keys(TYPED_SETS) : []).map((set) => [
      set,
      race('MiniSearch, fuzzy 2', 'typed', () =>
        spread(typedPairs(typedFolder, set), 200).map(([query]) => query),
      ),
    ]);
    return {
      'Typed prefixes': race('MiniSearch, fuzzy 1', 'prefixes', (random) =>
        typedPrefixes(names, 100, random),
      ),
      'Words with one typo': race('MiniSearch, fuzzy 1', 'typos', (random) => typos(1000, random)),
      ...Object.fromEntries(typed),
    };
  },

  recall: ({ typedFolder }) =>
    eachOf(TYPED_SETS, (set) =>
      eachOf(RECALL_CONTENDERS, (contender) =>
        inChild('recall', { folder: typedFolder, set, contender }),
      ),
    ),

  first({ typedFolder }) {
    return Object.fromEntries(
      engines().map((engine) => [engine, inChild('firstRow', { folder: typedFolder, engine })]),
    );
  },

  http({ names, folder }) {
    const files = writePrefixInputs(folder, 'http', names, 200);
    return Object.fromEntries(
      engines().map((engine) => [engine, inChild('http', { engine, ...files })]),
    );
  },

  short: measureShortLists,

  worst: () => eachOf(WORST, (list) => inChild('worst', { list })),

  saved({ names, folder }) {
    const files = {
      ...writePrefixInputs(folder, 'saved', names, 2000),
      savedFile: join(folder, 'saved'),
    };
    inChild('save', files);
    const contents = [
      'core',
      'core/base/steps',
      'core/saved/open-saved',
      'core/saved/pack',
      'core/saved/unpack',
    ]
      .map((path) => `export * from './${path}.js';`)
      .join('');
    const stdin = { contents, resolveDir: here('../../src') };
    buildSync({ stdin, bundle: true, format: 'esm', outfile: here('../.build/internals.js') });
    return {
      ...inRounds('contend', [['build', { ...files, contender: 'incipit', buildOnly: true }]]),
      ...inRounds('load', [['load', files]]),
      ...inRounds('putOff', [['putOff', files]]),
      ...inRounds('trie', [
        ['trie', { ...files, withTrie: true }],
        ['binarySearch', files],
      ]),
    };
  },

  changes: ({ names, folder }) =>
    inChild('change', writePrefixInputs(folder, 'changes', names, 2000)),

  text: () => inRounds('longText', besideRelease('c1ec555')),

  columns: ({ folder }) => inRounds('firstUse', besideRelease('1e8794d', writeMillion(folder)), 3),

  costliest: ({ folder }) => inChild('costliest', writeMillion(folder)),

  ranking: () => inChild('rank'),

  personal: () => inChild('personal'),

  scale({ names, folder }) {
    const lists = {
      '0.1×': names.filter((_, i) => i % 10 === 0),
      '1×': names,
      '10×': generatedNames(names.length * 10),
    };
    const entries = Object.entries(lists).map(([scale, list], i) => [
      scale,
      { contender: 'incipit', ...writePrefixInputs(folder, `scale-${i}`, list, 2000) },
    ]);
    return inRounds('contend', entries, 3);
  },
};

/** These need the places' populations, or have lists of their own. */
export const PLACES_ONLY = [
  'filters',
  'recall',
  'first',
  'short',
  'worst',
  'text',
  'columns',
  'costliest',
  'ranking',
  'personal',
  'scale',
];
