// How well the order serves people, on the places with their populations.
import { buildIndex } from '../../dist/core.js';
import { places } from '../lib/places.js';
import { drawByWeight, pick, seededRandom } from '../lib/random.js';
import { mean } from './measure.js';
import { isLongWord, withTypo } from './queries.js';

const DRAWS = 5000;

function drawByPopulation(list, random) {
  return Array.from(
    { length: DRAWS },
    drawByWeight(list, ({ population }) => population, random),
  );
}

function inTopFive(index, query, place, typos = true) {
  return index.search(query, { limit: 5, typos }).hits.some((hit) => hit.item === place);
}

/** A place that never gets there costs all its letters, and counts as missed. */
function keystrokes(index, wanted, typos) {
  let missed = 0;
  const counts = wanted.map(({ place, text }) => {
    const letters = [...text];
    const found = letters.findIndex((_, i) =>
      inTopFive(index, letters.slice(0, i + 1).join(''), place, typos),
    );
    if (found < 0) missed++;
    return found < 0 ? letters.length : found + 1;
  });
  return { keys: mean(counts), missed: missed / wanted.length };
}

export function measureRanking() {
  const all = places();
  const random = seededRandom(4);
  const full = buildIndex(all, { label: 'name', aliases: 'aliases', weight: 'population' });
  const draw = (test, textOf) =>
    drawByPopulation(all.filter(test), random).map((place) => ({ place, text: textOf(place) }));
  const byName = draw(Boolean, ({ name }) => name);
  const byLaterWord = draw(
    ({ name }) => / \p{L}{4,}$/u.test(name),
    ({ name }) => name.split(' ').at(-1),
  );
  const byAlias = draw(
    ({ aliases }) => aliases.length > 0,
    ({ aliases }) => pick(aliases, random),
  );

  const large = all.filter(({ name, population }) => population > 100_000 && isLongWord(name));
  const typos = large.map((place) =>
    inTopFive(full, withTypo(place.name.toLowerCase(), random), place),
  );
  const rankOf = (query, id) => full.search(query).hits.findIndex((hit) => hit.item.id === id) + 1;
  return {
    keystrokes: {
      'name, alphabetical order': keystrokes(buildIndex(all, { label: 'name' }), byName, false),
      'name, weights alone': keystrokes(
        buildIndex(all, { label: 'name', weight: 'population' }),
        byName,
        false,
      ),
      'name, with aliases and typos': keystrokes(full, byName, true),
      'last word of the name': keystrokes(full, byLaterWord, true),
      'an alias': keystrokes(full, byAlias, true),
    },
    typos: { places: large.length, inTopFive: mean(typos.map(Number)) },
    ranks: { york: rankOf('york', 5128581), angeles: rankOf('angeles', 5368361) },
  };
}
