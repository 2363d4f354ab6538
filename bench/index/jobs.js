// What a child process can measure. Usage: node --expose-gc jobs.js JOB JSON_ARGUMENTS
import { readFileSync, writeFileSync } from 'node:fs';
import { pick, seededRandom } from '../lib/random.js';
import { CONTENDERS } from './contenders.js';
import { mean, median, readJson, retainedBytes, timeMs, timeQueries } from './measure.js';
import { withMeilisearch } from './meilisearch.js';

const HARD_QUERIES = ['s', 'a b', 's s', 'de la'];

/** Each after an unrelated query, so that nothing is left over from the run before. */
function timeHardQueries(search, hasPages) {
  const time = (...query) =>
    median(
      Array.from(
        { length: hasPages ? 21 : 5 },
        () => (search('zz'), timeMs(() => search(...query))),
      ),
    );
  const times = Object.fromEntries(HARD_QUERIES.map((query) => [query, time(query)]));
  for (const query of hasPages ? ['s', ''] : []) {
    const offset = Math.max(search(query).total - 20, 0);
    times[`last page of "${query}"`] = time(query, { offset });
  }
  return times;
}

const JOBS = {
  async contend({ contender, namesFile, queriesFile, buildOnly }) {
    const build = await CONTENDERS[contender]();
    const { warmUp, queries } = readJson(queriesFile);
    const before = await retainedBytes();
    // In a function of its own, so that only the contender can still hold the names.
    const { search, buildMs } = await (async (names) => {
      await retainedBytes();
      const start = performance.now();
      const search = build(names);
      // Whatever a build puts off until the first answer is part of it.
      search('s');
      return { search, buildMs: performance.now() - start };
    })(readJson(namesFile));
    if (buildOnly) return { buildMs };

    await retainedBytes();
    const times = timeQueries(search, warmUp, queries);
    const hasHard = contender === 'incipit' || contender === 'scan';
    const hardMs = hasHard ? timeHardQueries(search, contender === 'incipit') : undefined;
    const bytes = (await retainedBytes()) - before;
    // Used once more, so that it cannot have been collected before the count.
    search(queries[0]);
    return { buildMs, bytes, ...times, hardMs };
  },

  /** The first build of a process, and the last five of ten, when the code has been compiled. */
  async rebuild({ contender, namesFile }) {
    const build = await CONTENDERS[contender]();
    const names = readJson(namesFile);
    await retainedBytes();
    const times = Array.from({ length: 10 }, () => timeMs(() => build(names)('s')));
    return { firstMs: times[0], laterMs: median(times.slice(5)) };
  },

  async save({ namesFile, savedFile }) {
    const { buildIndex } = await import('../../dist/core.js');
    writeFileSync(savedFile, buildIndex(readJson(namesFile)).toBytes());
    return {};
  },

  async load({ savedFile }) {
    const { loadIndex } = await import('../../dist/core.js');
    const bytes = readFileSync(savedFile);
    return { loadMs: timeMs(() => loadIndex(bytes).search('s')), bytes: bytes.length };
  },

  /** A million records with ids. The changes are a third each new, replaced and removed. */
  async change({ namesFile, queriesFile }) {
    const { buildIndex } = await import('../../dist/core.js');
    const names = readJson(namesFile);
    const { warmUp, queries } = readJson(queriesFile);
    const random = seededRandom(3);
    const rows = Array.from({ length: 1e6 }, (_, id) => ({ id, name: names[id % names.length] }));
    let index;
    const buildMs = timeMs(() => (index = buildIndex(rows, { label: 'name', id: 'id' })));
    const search = (query) => index.search(query);
    const beforeMs = timeQueries(search, warmUp, queries).meanMs;

    const changeAndQueryMs = Array.from({ length: 100_000 }, (_, i) => {
      const id = i % 3 === 0 ? rows.length + i : Math.floor(random() * rows.length);
      const name = pick(names, random);
      return timeMs(() => {
        if (i % 3 === 2) index.remove([id]);
        else index.add([{ id, name }]);
        search(queries[i % queries.length]);
      });
    });
    const afterMs = timeQueries(search, warmUp, queries).meanMs;
    const slowestMs = changeAndQueryMs.reduce((a, b) => Math.max(a, b));
    return { buildMs, changeAndQueryMs: mean(changeAndQueryMs), slowestMs, beforeMs, afterMs };
  },

  /** The same sorted array, with its trie and with one that has no nodes. */
  async trie({ savedFile, queriesFile, withTrie }) {
    const { loadIndex, pack, unpack } = await import('../.build/internals.js');
    const saved = unpack(readFileSync(savedFile));
    if (!withTrie) Object.assign(saved.segments[0].trie, { totals: new Int32Array(0), dense: [] });
    const index = loadIndex(pack(saved));
    const search = (query) => index.search(query, { typos: false });
    const { warmUp, queries } = readJson(queriesFile);
    const all = timeQueries(search, warmUp, queries).meanMs;
    const only = (test) => timeQueries(search, [], queries.filter(test)).meanMs;
    return {
      'all queries': all,
      'one letter': only((query) => query.length === 1),
      'one word of six letters or more': only((query) => /^\p{L}{6,}$/u.test(query)),
    };
  },

  /** What the build leaves to first use: the answers of all the trie's nodes. */
  async putOff({ savedFile }) {
    const { finish, open } = await import('../.build/internals.js');
    const index = finish(open(readFileSync(savedFile)));
    const { trie } = index.segments[0].data;
    trie.totals.fill(-1);
    trie.dense = [];
    return { ms: timeMs(() => finish(index.fillTopKCache())) };
  },

  async filter(parameters) {
    return (await import('./filters.js')).measureFilters(parameters);
  },

  async recall({ folder, set, contender }) {
    return (await import('./recall.js')).measureRecall(folder, set, contender);
  },

  async firstRow({ folder, engine }) {
    const { incipit, meilisearch } = await import('./engines.js');
    const { measureFirstRow } = await import('./first-row.js');
    const measure = (chosen) => measureFirstRow(chosen, folder);
    if (engine !== 'Meilisearch') return measure(incipit);
    return withMeilisearch((server) => measure(meilisearch(server)));
  },

  async http(parameters) {
    return (await import('./http.js')).measureHttp(parameters);
  },

  async worst({ list }) {
    return (await import('./worst.js')).measureWorst(list);
  },

  async longText(parameters) {
    return (await import('./long-text.js')).measureLongText(parameters);
  },

  async firstUse(parameters) {
    return (await import('./first-use.js')).measureFirstUse(parameters);
  },

  async costliest(parameters) {
    return (await import('./costliest.js')).findCostliest(parameters);
  },

  async personal() {
    return (await import('./personal.js')).measurePersonal();
  },

  async rank() {
    return (await import('./ranking.js')).measureRanking();
  },
};

const [job, parameters] = process.argv.slice(2);
console.log(JSON.stringify(await JOBS[job](JSON.parse(parameters))));
