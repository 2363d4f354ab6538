// Rows with 300 words each in a `search` column. The text is generated from the words of place names.
import { placeNames } from '../lib/places.js';
import { drawByWeight, seededRandom } from '../lib/random.js';
import { timeMs, timeQueries } from './measure.js';
import { prefixesOf } from './queries.js';

const [ROWS, WORDS, VOCABULARY] = [5000, 300, 20_000];

/** As in prose, a word's share falls with its rank. */
function wordDrawer(names) {
  const words = [
    ...new Set(
      names
        .join(' ')
        .toLowerCase()
        .match(/\b[a-z]{2,10}\b/g),
    ),
  ];
  const ranked = words.slice(0, VOCABULARY).map((word, i) => ({ word, share: 1 / (i + 1) }));
  const draw = drawByWeight(ranked, ({ share }) => share, seededRandom(33));
  return (count) => Array.from({ length: count }, () => draw().word).join(' ');
}

/** `core` is the URL of a built `incipit/core`. */
export async function measureLongText({ core }) {
  const { buildIndex } = await import(core);
  const names = placeNames().slice(0, 100_000);
  const draw = wordDrawer(names);
  const rows = names.slice(0, ROWS).map((name) => ({ name, text: draw(WORDS) }));
  const build = () => buildIndex(rows, { label: 'name', search: ['text'] });
  const [saved, searched] = [build(), build()];
  const toBytesMs = timeMs(() => saved.toBytes());

  const typed = () => Array.from({ length: 100 }, () => prefixesOf(draw(2))).flat();
  const { meanMs, p99Ms } = timeQueries((text) => searched.search(text), typed(), typed());
  return { meanMs, p99Ms, toBytesMs };
}
