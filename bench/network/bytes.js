// What typing costs on a split list, in bytes, and what its forgiveness gives up.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { createClient } from '../../dist/client.js';
import { loadIndex } from '../../dist/core.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';
import { serve } from '../../scripts/lib/serve.js';
import { quantile, round } from '../browser/stats.js';
import { isSameLabel, TYPED_SETS, typedPairs } from '../index/typed.js';
import { pick, seededRandom } from '../lib/random.js';
import { asJsonLines, buildList } from './lists.js';

const VISITS = 400;
/** As the field asks. */
const PAGE = { limit: 32 };

async function wholeAnswer(client, query) {
  for (;;) {
    const page = await client.search(query, PAGE);
    if (!page.partial) return page;
  }
}

async function withSplit(list, measure) {
  const folder = temporaryFolder();
  buildList(folder, list, 'split', '--split');
  const server = await serve(folder);
  const visit = async (act) => {
    const client = createClient();
    await client.load(`${server.url}split/index.incipit`);
    return act(client).finally(client.dispose);
  };
  return measure(visit, folder).finally(server.close);
}

/** Each visit starts with nothing, and waits for the whole answer to every key of one name. */
export const bytesOfTyping = (list) =>
  withSplit(list, async (visit, folder) => {
    const random = seededRandom(12);
    const sizes = [];
    let [prefixes, cutShort] = [0, 0];
    for (let i = 0; i < VISITS; i++) {
      await visit(async (client) => {
        let typed = '';
        for (const letter of pick(list.names, random)) {
          prefixes++;
          if ((await wholeAnswer(client, (typed += letter))).more) cutShort++;
        }
        // The count reaches the status just after the answer.
        await new Promise(setImmediate);
        sizes.push(client.getStatus().bytesFetched / 1000);
      });
    }
    const sizeOf = (name) => statSync(join(folder, 'split', name)).size;
    const files = readdirSync(join(folder, 'split'));
    return {
      files: files.length,
      folderMB: round(files.reduce((sum, name) => sum + sizeOf(name), 0) / 1e6),
      headKB: round(sizeOf('index.incipit') / 1000),
      medianKB: round(quantile(sizes, 0.5)),
      p95KB: round(quantile(sizes, 0.95)),
      morePercent: round((100 * cutShort) / prefixes, 2),
    };
  });

/** How often the wanted label is among the first five. */
export function recall(typedFolder, set) {
  const list = asJsonLines(TYPED_SETS[set].list(typedFolder));
  const pairs = typedPairs(typedFolder, set);
  const percentFound = async (search) => {
    let found = 0;
    for (const [typed, wanted] of pairs) {
      const { hits } = await search(typed);
      if (hits.slice(0, 5).some(({ label }) => isSameLabel(label, wanted))) found++;
    }
    return round((100 * found) / pairs.length);
  };
  return withSplit(list, async (visit, folder) => {
    buildList(folder, list, 'saved.incipit');
    const whole = loadIndex(readFileSync(join(folder, 'saved.incipit')));
    return {
      whole: await percentFound((typed) => whole.search(typed, PAGE)),
      split: await visit((client) => percentFound((typed) => wholeAnswer(client, typed))),
    };
  });
}
