// What typing costs on a split list, in bytes, and what its forgiveness gives up.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { createClient } from '../../dist/client.js';
import { loadIndex } from '../../dist/core.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { serve } from '../../scripts/lib/serve.js';
import { quantile, round } from '../browser/stats.js';
import { isSameLabel, typedPairs } from '../index/typed.js';
import { pick, seededRandom } from '../lib/random.js';
import { buildList } from './lists.js';

const VISITS = 400;
/** As the field asks. */
const PAGE = { limit: 32 };

async function wholeAnswer(client, query, options) {
  for (;;) {
    const page = await client.search(query, { ...PAGE, ...options });
    if (!page.partial) return page;
  }
}

async function withSplit(list, measure, ...flags) {
  const folder = temporaryFolder();
  buildList(folder, list, 'split', '--split', ...flags);
  const server = await serve(folder);
  const visit = async (act) => {
    const client = createClient();
    await client.load(`${server.url}split/index.incipit`);
    return act(client).finally(client.dispose);
  };
  return measure(visit, folder).finally(server.close);
}

async function fetchedKB(client) {
  // The count reaches the status just after the answer.
  await new Promise(setImmediate);
  return client.getStatus().bytesFetched / 1000;
}

function wholeIndex(folder, list) {
  buildList(folder, list, 'saved.incipit');
  return loadIndex(readFileSync(join(folder, 'saved.incipit')));
}

function sizeOfFolder(folder) {
  const sizeOf = (name) => statSync(join(folder, 'split', name)).size;
  const files = readdirSync(join(folder, 'split'));
  return {
    files: files.length,
    folderMB: round(files.reduce((sum, name) => sum + sizeOf(name), 0) / 1e6),
    headKB: round(sizeOf('index.incipit') / 1000),
  };
}

/** Each visit starts with nothing, and waits for the whole answer to every key of one name. */
export const bytesOfTyping = (list) =>
  withSplit(list, async (visit, folder) => {
    const whole = wholeIndex(folder, list);
    const random = seededRandom(12);
    const sizes = [];
    let [prefixes, cutShort, sameFirst] = [0, 0, 0];
    for (let i = 0; i < VISITS; i++) {
      await visit(async (client) => {
        let typed = '';
        for (const letter of pick(list.names, random)) {
          const { more, hits } = await wholeAnswer(client, (typed += letter));
          prefixes++;
          if (more) cutShort++;
          if (hits[0]?.id === whole.search(typed, PAGE).hits[0]?.id) sameFirst++;
        }
        sizes.push(await fetchedKB(client));
      });
    }
    return {
      ...sizeOfFolder(folder),
      medianKB: round(quantile(sizes, 0.5)),
      p95KB: round(quantile(sizes, 0.95)),
      morePercent: round((100 * cutShort) / prefixes, 2),
      sameFirstRowPercent: round((100 * sameFirst) / prefixes, 2),
    };
  });

const BY_COUNTRY = {
  'Blank, in Iceland': ['', { filter: { country: 'IS' } }],
  'Blank, in France': ['', { filter: { country: 'FR' } }],
  'p, in France': ['p', { filter: { country: 'FR' } }],
  's, in the United States': ['s', { filter: { country: 'US' } }],
  'p, preferring France': ['p', { prefer: { country: 'FR' } }],
};

/** One query on a first visit, head included, and whether its page is the whole index's. */
export function bytesByCountry(list, ...flags) {
  const measure = async (visit, folder) => {
    const whole = wholeIndex(folder, list);
    const results = sizeOfFolder(folder);
    for (const [name, [query, options]] of Object.entries(BY_COUNTRY)) {
      results[name] = await visit(async (client) => {
        const page = await wholeAnswer(client, query, options);
        const isSame = isDeepStrictEqual(page, whole.search(query, { ...PAGE, ...options }));
        return { KB: round(await fetchedKB(client), 0), isSame };
      });
    }
    return results;
  };
  return withSplit(list, measure, ...flags);
}

/** For each set, how often the wanted label is among the first five. */
export const recall = (list, typedFolder, sets) =>
  withSplit(list, async (visit, folder) => {
    const whole = wholeIndex(folder, list);
    const results = {};
    for (const set of sets) {
      const pairs = typedPairs(typedFolder, set);
      results[set] = {
        whole: await percentFound(pairs, (typed) => whole.search(typed, PAGE)),
        split: await visit((client) => percentFound(pairs, (typed) => wholeAnswer(client, typed))),
      };
    }
    return results;
  });

async function percentFound(pairs, search) {
  let found = 0;
  for (const [typed, wanted] of pairs) {
    const { hits } = await search(typed);
    if (hits.slice(0, 5).some(({ label }) => isSameLabel(label, wanted))) found++;
  }
  return round((100 * found) / pairs.length);
}
