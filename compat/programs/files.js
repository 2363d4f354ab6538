// What a release stored opens whole, and what it read is read in the same way.
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { serve } from '../../scripts/lib/serve.js';
import { allHits, contentsOf, fileWith, fixturesOf, ifRefused, PLACES, SCHEMA } from './data.js';

/** Builds PLACES with the command, and returns the path of what it wrote. */
function build(incipit, ...flags) {
  const input = fileWith('places.json', JSON.stringify(PLACES));
  const output = join(dirname(input), 'built');
  const schema = Object.entries(SCHEMA).flatMap(([name, column]) => [`--${name}`, column]);
  incipit.cli('build', input, '-o', output, ...schema, ...flags);
  return output;
}

async function contentsOfSplit(incipit, folder) {
  const host = await serve(folder);
  const client = incipit.createClient();
  try {
    await client.load(`${host.url}index.incipit`);
    return { ...(await contentsOf(client)), 'by id': await client.get(['p7', 'none', 'p2999']) };
  } finally {
    client.dispose();
    host.close();
  }
}

export const files = {
  'a saved index': {
    run: async (incipit, released) => contentsOf(incipit.loadIndex(readFileSync(build(released)))),
  },
  'a saved index that had changes': {
    async run(incipit, released) {
      const index = released.buildIndex(PLACES.slice(0, 2000), SCHEMA);
      index.add(PLACES.slice(1900));
      index.remove(['p0', 'p2500']);
      const opened = incipit.loadIndex(index.toBytes());
      opened.add([{ ...PLACES[1], name: 'Köln Süd' }]);
      return contentsOf(incipit.loadIndex(opened.toBytes()));
    },
  },
  'a split list': {
    since: 'c1ec555',
    run: async (incipit, released) => contentsOfSplit(incipit, build(released, '--split')),
  },
  'a split list with --filter': {
    since: '1e8794d',
    run: async (incipit, released) =>
      contentsOfSplit(incipit, build(released, '--split', '--filter', 'country')),
  },
  'the labels of': {
    async run(incipit, _, app) {
      const labels = {};
      for (const [path, file] of fixturesOf(app)) {
        labels[path] = await incipit
          .readIndex(file)
          .then(async ({ index }) => (await allHits(index, '')).map(({ label }) => label))
          .catch(ifRefused('refused'));
      }
      return labels;
    },
  },
};
