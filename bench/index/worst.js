// Lists and queries that are made to be slow, each against a plain scan of the same list.
import { buildIndex } from '../../dist/core.js';
import { placeNames } from '../lib/places.js';
import { seededRandom } from '../lib/random.js';
import { CONTENDERS } from './contenders.js';
import { median, timeMs } from './measure.js';

const MILLION = 1e6;
const random = seededRandom(6);
const generate = (count, make) => Array.from({ length: count }, (_, i) => make(i));
const randomWord = (letters, length) =>
  generate(length, () => letters[Math.floor(random() * letters.length)]).join('');
const words = (count, make) => generate(count, make).join(' ');

/** All but the places are generated. */
export const WORST = {
  'URLs that start alike': {
    items: () =>
      generate(MILLION, (i) => `https://www.example.com/reports/annual/report-${i}.html`),
    queries: [
      'reprot reprots',
      'reprots reprot exampel anual htpps htlm',
      'h ht w e c r re a',
      'httpswwwexamplecomreportsannualreportx',
      'reports annual report qqqq',
      'reports annual 12345678',
      'ampl port nnua',
      'rep ort s',
    ],
  },
  'Long words that start alike': {
    items: () => generate(MILLION, () => `internationalisation${randomWord('abcdefgh', 8)}`),
    queries: [
      'internatoinalisatoinabcdefgh',
      'nationalis',
      words(8, (i) => `internatoinalisationabc${'abcdefgh'[i]}`),
    ],
  },
  'Four words of two letters': {
    items: () => generate(MILLION, (i) => words(4, (n) => randomWord('ab', 1 + ((i + n) % 12)))),
    queries: [
      'a a a a a a a a',
      'ababababababababababababababababababababab',
      words(8, () => `${randomWord('ab', 8)}c`),
      'abba baab abab baba aabb',
      words(500, () => 'a'),
    ],
  },
  'One name a million times': {
    items: () => generate(MILLION, () => 'Saint Paul North'),
    queries: ['st paul n', 'siant pual nroth', 'saintpaulnorth', 'saint paul north x', 'st'],
  },
  'Names of 2,000 words': {
    items: () => generate(2000, () => words(2000, () => randomWord('abcd', 5))),
    queries: [
      words(8, () => `${randomWord('abcd', 4)}x`),
      'abcdaabcdaabcda',
      words(400, () => 'a'),
    ],
  },
  Places: {
    items: placeNames,
    queries: [
      'saint north east west fort mount south port',
      'constantinopel johanesberg philadelfia albequerque minneanapolis antananarive thiruvanantapuram wolverhamton',
      'sanx lanx manx banx kanx tanx panx danx',
      'anan inan anga ngan ingo ille berg dorf',
      '東京大阪名古屋 北京上海广州 香港澳门台北 国际机场车站',
      'a'.repeat(1000),
    ],
  },
};

/** The slowest query of a list: medians of three, each after an unrelated query. */
export async function measureWorst(list) {
  const { items, queries } = WORST[list];
  // As parsed from a file, and not as the ropes that joining makes.
  const names = JSON.parse(JSON.stringify(items()));
  const scan = (await CONTENDERS.scan())(names);
  const index = buildIndex(names);
  const time = (search, query) =>
    median(generate(3, () => (search('zz'), timeMs(() => search(query)))));
  const timed = queries.map((query) => ({ query, ms: time((text) => index.search(text), query) }));
  return { scanMs: time(scan, queries[0]), ...timed.sort((a, b) => b.ms - a.ms)[0] };
}
