// Writes the demo's lists of places into public/data, unless they are there and up to date.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { locatedPlaces } from '../bench/lib/places.js';
import { temporaryFolder } from './lib/pack.js';
import { root, run } from './lib/run.js';

const PLACES = 'public/data/places.tsv';
const SPLIT = 'public/data/places';
const SPLIT_FLAGS =
  '--split --label=name --search= --detail=state,country --aliases=aliases --weight=population --location=lat,lon';
/** The format, and the folding that decides which part a word is in. */
const SPLIT_SOURCES = ['src/core/split', 'src/core/text'];
const CITY_POPULATION = 15_000;

/** Runs `write` unless the file `stamp` says that it has run on the same `inputs`. */
function whenChanged(stamp, inputs, write) {
  const hash = inputs.reduce((all, input) => all.update(input), createHash('sha256')).digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) return;
  rmSync(stamp, { force: true });
  write();
  // Written last, so that a run which is cut short is made again.
  writeFileSync(stamp, hash);
}

function writeTable(path, columns, rows) {
  const lines = [columns, ...rows.map((row) => columns.map((column) => row[column]))];
  const bytes = Buffer.from(lines.map((cells) => `${cells.join('\t')}\n`).join(''));
  writeFileSync(path, bytes);
  return bytes.length;
}

/** The dump's states outside the US are numbers, so a namesake is placed by a larger town. `places` are in falling order. */
function locateNamesakes(places) {
  const towns = new Map();
  const seen = new Set();
  for (const place of places) {
    const { name, code, state, lat, lon, population } = place;
    if (!towns.has(code)) towns.set(code, []);
    const key = `${name} ${code}`;
    if (seen.has(key) && !state) {
      const eastward = Math.cos((lat * Math.PI) / 180);
      const distanceTo = (town) => (town.lat - lat) ** 2 + ((town.lon - lon) * eastward) ** 2;
      const [first, ...others] = towns.get(code).filter((town) => town.name !== name);
      const nearest = others.reduce((a, b) => (distanceTo(b) < distanceTo(a) ? b : a), first);
      if (nearest) place.state = `near ${nearest.name}`;
    }
    seen.add(key);
    if (population >= CITY_POPULATION) towns.get(code).push(place);
  }
  return places;
}

function writeLists() {
  const regions = new Intl.DisplayNames('en', { type: 'region' });
  const places = locatedPlaces()
    // The largest come first, so that the results shown during the download are the likely ones.
    .sort((a, b) => b.population - a.population)
    .map((place) => ({
      ...place,
      state: place.country === 'US' ? place.state : '',
      code: place.country,
      country: regions.of(place.country),
    }));
  const all = locateNamesakes(places).map((place) => ({
    ...place,
    // A tenth of a degree is near enough to rank by, and keeps the download small.
    lat: place.lat.toFixed(1),
    lon: place.lon.toFixed(1),
  }));
  const bytes = writeTable(
    PLACES,
    ['name', 'state', 'country', 'population', 'lat', 'lon', 'aliases'],
    all,
  );
  const names = all.reduce((sum, { aliases }) => sum + 1 + aliases.length, 0);
  writeFileSync('public/data/places.json', JSON.stringify({ names, bytes }));

  const cities = all.filter(({ population }) => population >= CITY_POPULATION);
  const columns = ['id', 'name', 'state', 'country', 'code', 'population'];
  writeTable('public/data/cities.tsv', columns, cities);
  const countries = new Map(cities.map(({ code, country }) => [code, { code, name: country }]));
  writeTable('public/data/countries.tsv', ['code', 'name'], [...countries.values()]);
}

function writeSplitList() {
  console.log(`Splitting the places into ${SPLIT}: about 100 MB and 15 s, needed only once.`);
  // The command is bundled here, since dist/ may not have been built yet.
  const outfile = join(temporaryFolder(), 'incipit.mjs');
  const entryPoints = ['src/cli/main.ts'];
  buildSync({ entryPoints, outfile, bundle: true, platform: 'node', format: 'esm' });
  // Otherwise the parts of the build before would be kept too.
  rmSync(SPLIT, { recursive: true, force: true });
  run(process.execPath, [outfile, 'build', PLACES, '-o', SPLIT, ...SPLIT_FLAGS.split(' ')]);
}

const contentsOf = (folder) => readdirSync(folder).map((name) => readFileSync(join(folder, name)));

process.chdir(root);
mkdirSync('public/data', { recursive: true });
whenChanged('public/data/lists.sha256', [readFileSync(new URL(import.meta.url))], writeLists);
whenChanged(
  `${SPLIT}/inputs.sha256`,
  [readFileSync(PLACES), SPLIT_FLAGS, ...SPLIT_SOURCES.flatMap(contentsOf)],
  writeSplitList,
);
