import { describe, expect, it } from 'vitest';
import { buildIndex, loadIndex, readIndex } from '../../src/core.js';
import { meetsFilter } from './model/context.js';

const ids = (page) => page.hits.map((hit) => hit.id);
const place = (id, name, people, lat, lon, country) => ({ id, name, people, lat, lon, country });
const PLACES = [
  place('hfx-ca', 'Halifax', 440_000, 44.65, -63.57, 'CA'),
  place('halle', 'Halle', 238_000, 51.48, 11.98, 'DE'),
  place('hfx-gb', 'Halifax', 104_000, 53.72, -1.85, 'GB'),
  place('halt', 'Halt', 300_000, null, '', null),
  place('london', 'London', 8_900_000, 51.51, -0.13, 'GB'),
];
const UNWEIGHTED = { label: 'name', id: 'id', location: ['lat', 'lon'] };
const SCHEMA = { ...UNWEIGHTED, weight: 'people' };
const LEEDS = { lat: 53.8, lon: -1.55 };
const SYDNEY = { lat: -33.87, lon: 151.21 };
const index = buildIndex(PLACES, SCHEMA);

/** Heavy rows that fill a trie node's stored page. */
const crowd = (prefix, { lat, lon }) =>
  Array.from({ length: 1500 }, (_, i) => place(i, `${prefix}${i}`, 1e6 + i, lat, lon, 'AU'));

describe('near', () => {
  it('puts the nearby town first, and a row without coordinates last', () => {
    expect(ids(index.search('hal'))).toEqual(['hfx-ca', 'halt', 'halle', 'hfx-gb']);
    const nearby = ['hfx-gb', 'halle', 'hfx-ca', 'halt'];
    expect(ids(index.search('hal', { near: LEEDS }))).toEqual(nearby);
    expect(ids(loadIndex(index.toBytes()).search('hal', { near: LEEDS }))).toEqual(nearby);
    expect(ids(buildIndex(PLACES, UNWEIGHTED).search('hal', { near: LEEDS }))).toEqual(nearby);
  });

  it('ranks all matches, also of a blank query and of one with a typo', () => {
    const large = buildIndex([...crowd('Hal', SYDNEY), ...PLACES], SCHEMA);
    const first = (query) => large.search(query, { near: LEEDS, limit: 1 }).hits[0].id;
    expect(['h', 'halifx', ''].map(first)).toEqual(['hfx-gb', 'hfx-gb', 'london']);
    expect(large.search('h', { near: LEEDS }).total).toBe(1504);
  });

  it('still finds London from Sydney', () => {
    const large = buildIndex([...crowd('London Road ', SYDNEY), ...PLACES], SCHEMA);
    expect(ids(large.search('london', { near: SYDNEY, limit: 5 }))).toContain('london');
  });

  it('measures across the date line and the pole', () => {
    const rows = [place('west', 'A', 1, -17, 175), place('east', 'B', 1, -17, -179.5)];
    rows.push(place('over', 'D', 1, 89, -170), place('beside', 'C', 1, 85, 10));
    const first = (near) => buildIndex(rows, SCHEMA).search('', { near }).hits[0].id;
    expect(first({ lat: -17, lon: 179.5 })).toBe('east');
    expect(first({ lat: 89, lon: 10 })).toBe('over');
  });

  it.each([
    [{ lat: 91, lon: 0 }, 'near.lat is 91. Give degrees as a number from -90 to 90.'],
    [{ lat: 0, lon: NaN }, 'near.lon is NaN. Give degrees as a number from -180 to 180.'],
    [{ lat: 0, lng: 0 }, 'near.lon is undefined'],
    [{ lat: '1', lon: 0 }, 'near.lat is "1"'],
    [[1, 2], 'near is an array. Pass an object such as'],
  ])('refuses %j', (near, message) => {
    expect(() => index.search('h', { near })).toThrow(message);
  });

  it('reads a decimal comma and a typographic minus', () => {
    const rows = [place('far', 'A', 1, '53', '1'), place('here', 'B', 1, '53,8', '−1,55')];
    expect(ids(buildIndex(rows, SCHEMA).search('', { near: LEEDS }))).toEqual(['here', 'far']);
  });

  it.each([-0.05, '-0.05', '-.05', '-00.0500', '-5e-2', ' -0.05 ', '-0,05', '−0.05'])(
    'reads %j as a longitude',
    (lon) => {
      const beside = [-0.5, -0.06, -0.04, 0, 0.05].map((other) => place(other, 'A', 1, 50, other));
      const rows = buildIndex([...beside, place('here', 'B', 1, '50.', lon)], SCHEMA);
      expect(rows.search('', { near: { lat: 50, lon: -0.05 } }).hits[0].id).toBe('here');
    },
  );

  it.each(['413.8', '53.8.1', '53-8', '-', '.'])(
    'gives no position to the latitude %j, where the location was only guessed',
    async (lat) => {
      const lines = Array.from({ length: 50 }, (_, i) => `Town ${i},${-i}.5,10.5`);
      const file = new File([['name,lat,lon', ...lines, `Bad,${lat},-1.55`].join('\n')], 'a.csv');
      const { index: read } = await readIndex(file);
      expect(read.search('', { near: LEEDS, offset: 50 }).hits[0].label).toBe('Bad');
    },
  );

  it('needs a location', () => {
    expect(() => buildIndex(['a']).search('', { near: LEEDS })).toThrow("location: ['lat', 'lon']");
  });

  it.each([
    [{ lat: 151.2 }, 'Row 2 has the latitude 151.2 in column "lat"'],
    [{ lon: '1°33′W' }, 'Row 2 has the longitude "1°33′W" in column "lon"'],
    [{ lon: [1] }, 'Row 2 has the longitude an array'],
  ])('refuses a row with %j, and keeps the list', (bad, message) => {
    const live = buildIndex(PLACES, SCHEMA);
    const batch = ['a', 'b'].map((id, i) => ({ ...PLACES[0], id, ...(i === 1 && bad) }));
    expect(() => live.add(batch)).toThrow(message);
    expect(live.size).toBe(PLACES.length);
  });

  it.each([
    [{ location: 'lat' }, 'is not two columns'],
    [{ location: ['lat', 'lng'] }, `no column "lng" for the schema's location`],
    [{ order: 'alphabet' }, `The schema's order is "alphabet"`],
  ])('refuses the schema %j', (part, message) => {
    expect(() => buildIndex(PLACES, { ...SCHEMA, ...part })).toThrow(message);
  });
});

describe('prefer', () => {
  const first = (own, other) =>
    buildIndex([place('own', 'Aa', own, 0, 0, 'GB'), place('other', 'Ab', other)], SCHEMA).search(
      'a',
      { prefer: { country: 'GB' } },
    ).hits[0].id;

  it('counts a row as a hundred times as heavy, and lifts a weight of 0', () => {
    expect([first(1000, 99_000), first(1000, 101_000), first(0, 50)]).toEqual([
      'own',
      'other',
      'own',
    ]);
  });

  it('works without weights, and keeps the other rows', () => {
    const page = buildIndex(PLACES, UNWEIGHTED).search('hal', { prefer: { country: 'DE' } });
    expect(ids(page)).toEqual(['halle', 'hfx-ca', 'hfx-gb', 'halt']);
  });

  it('names itself in an error', () => {
    expect(() => index.search('h', { prefer: { land: 'GB' } })).toThrow('"land" for prefer');
    expect(() => index.search('h', { prefer: 'GB' })).toThrow('prefer is "GB"');
  });
});

describe('pinned', () => {
  const pinned = ['london', 'gone', 'hfx-gb', 'halle', 'hfx-gb'];

  it('leads the blank list, and comes first only where it matches', () => {
    const list = (query, filter) => ids(index.search(query, { pinned, filter }));
    expect(list('')).toEqual(['london', 'hfx-gb', 'halle', 'hfx-ca', 'halt']);
    expect(list('hal')).toEqual(['hfx-gb', 'halle', 'hfx-ca', 'halt']);
    expect(list('hal', { country: { not: 'GB' } })).toEqual(['halle', 'hfx-ca', 'halt']);
  });

  it('finds a light row in a crowd, and marks what matched', () => {
    const large = buildIndex([...crowd('Hal', SYDNEY), ...PLACES], SCHEMA);
    const { total, hits } = large.search('h', { pinned, limit: 3 });
    expect([total, ids({ hits }), hits[0].ranges]).toEqual([
      1504,
      ['hfx-gb', 'halle', 1499],
      [[0, 1]],
    ]);
  });

  it('moves only its own rows, when some were added later', () => {
    const grown = buildIndex([...crowd('Hal', SYDNEY), ...PLACES], SCHEMA);
    grown.add([
      place('hall', 'Hall', 1, 47.28, 11.51, 'AT'),
      place('hals', 'Hals', 2, 57, 10, 'DK'),
    ]);
    const first = (pinned) => ids(grown.search('ha', { pinned, limit: 3 }));
    expect(first(['hall', 0])).toEqual(['hall', 0, 1499]);
    expect(first([1, 'hall'])).toEqual([1, 'hall', 1499]);
  });

  it('must be a list of ids', () => {
    expect(() => index.search('', { pinned: 'london' })).toThrow('The pinned ids are "london"');
    expect(() => index.search('', { pinned: [null] })).toThrow('One of the pinned ids is null');
  });
});

describe('a comparison', () => {
  const born = [1989, '1990', 1995.5, '', null, 'soon', [1970, 2001], ' 2e3 ', '0x7D0'];
  const players = buildIndex(born.map((year) => ({ name: 'A', born: year })));
  const found = (condition) => ids(players.search('', { filter: { born: condition } }));

  it('takes only numbers into a range', () => {
    expect(found({ gte: 1990 })).toEqual([1, 2, 6, 7]);
    expect(found({ gt: 1990, lt: 2000 })).toEqual([2]);
    expect(found({ lte: Infinity, gt: undefined })).toEqual([0, 1, 2, 6, 7]);
  });

  it('leaves out what not names', () => {
    expect(found({ not: null })).toEqual([0, 1, 2, 5, 6, 7, 8]);
    expect(found({ not: [1990, 1970], gte: 1990 })).toEqual([2, 7]);
    expect(found({ not: undefined })).toHaveLength(born.length);
  });

  it('gives the rows of the model on a column of too many values to group', () => {
    const cellOf = (i) => (i % 1000 > 1 ? i : [[], [i, 'x']][i % 1000]);
    const rows = Array.from({ length: 66_000 }, (_, i) => ({ name: 'A', value: cellOf(i) }));
    const large = buildIndex(rows, { order: 'input' });
    const conditions = [
      [7, '65001', 'none'],
      null,
      { not: ['x', 2, null] },
      { gte: 64_999, lt: 65_004, not: 65_002 },
    ];
    for (const value of conditions) {
      const expected = [...rows.keys()].filter((i) => meetsFilter(rows[i], { value }));
      const page = large.search('', { filter: { value }, limit: 100 });
      expect([page.total, ids(page)]).toEqual([expected.length, expected.slice(0, 100)]);
    }
  });

  it.each([
    [{ min: 1 }, 'has "min". Give a value, an array, or an object with not, gt, gte, lt, lte.'],
    [{}, 'is an empty object'],
    [{ gte: '1990' }, 'has "1990" as gte. Pass a number.'],
    [{ lt: NaN }, 'has NaN as lt'],
    [{ not: { gt: 1 } }, 'has an object as a value'],
    [new Date(0), 'has an object as a value'],
  ])('refuses %j', (condition, message) => {
    expect(() => found(condition)).toThrow(message);
  });
});

it("keeps the input's order, through changes and saving", () => {
  const sizes = buildIndex(['Small', 'Medium', '', 'Large'], { order: 'input' });
  sizes.add(['Huge']);
  const labels = (list) => list.search('').hits.map((hit) => hit.label);
  expect(labels(sizes)).toEqual(['Small', 'Medium', 'Large', 'Huge']);
  expect(labels(loadIndex(sizes.toBytes()))).toEqual(labels(sizes));
});
