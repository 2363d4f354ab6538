import { describe, expect, test } from 'vitest';
import { readTable } from '../../../src/read/read-table.js';
import { inputOf, lines, read, refusal } from '../helpers.js';

const schemaOf = async (file, options) => (await read(lines(file), options)).report.schema;
const TOWNS = 'name,country,state,zip / Springfield,United States,Illinois,62701';

describe('a guessed detail', () => {
  test.each([
    [TOWNS, ['state', 'country']],
    ['name,country,subcountry,geonameid / Dubai,Emirates,Dubai,1', ['subcountry', 'country']],
    ['Stadt;Land;Bundesland / Köln;Deutschland;NRW', ['Bundesland', 'Land']],
    ['Ville;Région;Département / Lyon;Rhône-Alpes;Rhône', ['Département', 'Région']],
    ['название,страна,район / Тверь,Россия,Центральный', ['район', 'страна']],
    ['player,Nationality,Club / Ada Berg,Norway,Lyon', ['Club', 'Nationality']],
    ['name,State/Province / Banff,Alberta', ['State/Province']],
    ['name,city,county,state,country / Ada,Troy,Pike,Ohio,USA', ['state', 'country']],
    ['city,state_id,state_name / Troy,OH,Ohio', ['state_name']],
    ['name,country,CountryName / Oslo,NO,Norway', ['CountryName']],
    ['name,iso_country / Oslo,NO', ['iso_country']],
    ['1,Goroka Airport,Goroka,Papua New Guinea / 2,Nuuk Airport,Nuuk,Greenland', [3]],
  ])('%s', async (file, detail) => {
    expect((await schemaOf(file)).detail).toEqual(detail);
  });

  test.each([
    'name,country_id,team_id / Ada,47,5f3a9c1e',
    'name,country_language,team_colour / Oslo,Norwegian,red',
    'city_name,city / Oslo,OSL',
    'name,country / Oslo,',
    'Ry,Jylland / Køge,Sjælland',
  ])('is missing from %s', async (file) => {
    expect(await schemaOf(file)).not.toHaveProperty('detail');
  });

  test.each([{ label: 'name' }, { detail: null }, { detail: [] }])(
    'is not made with %j',
    async (options) => expect(await schemaOf(TOWNS, options)).not.toHaveProperty('detail'),
  );

  test('takes no column that has another use', async () => {
    expect((await schemaOf(TOWNS, { search: ['state'] })).detail).toEqual(['country']);
  });

  test('is on the hits', async () => {
    const { index } = await read(lines(TOWNS));
    expect(index.search('spr').hits[0].detail.label).toBe('Illinois, United States');
  });
});

describe('a given detail', () => {
  test('is not also guessed to be searched, or to be the label', async () => {
    expect((await schemaOf(TOWNS)).search).toEqual(['zip']);
    expect(await schemaOf(TOWNS, { detail: 'zip' })).toEqual({
      label: ['name'],
      search: [],
      detail: ['zip'],
    });
    const file = 'city,shop / Oslo,Narvesen / Bern,Migros';
    expect((await schemaOf(file, { detail: 'city' })).label).toEqual(['shop']);
  });

  test('must be a column', () =>
    expect(schemaOf(TOWNS, { detail: 'canton' })).rejects.toMatchObject(
      refusal('schema', /no column "canton" for detail/),
    ));
});

test('synonyms are checked, and reach the layout', async () => {
  const synonyms = [['mike', 'michael']];
  const { table } = await readTable([inputOf('Mike Trout')], { synonyms });
  expect(table.layout.synonyms).toEqual(synonyms);
  await expect(read('Mike Trout', { synonyms: ['mike'] })).rejects.toMatchObject(
    refusal('schema', /synonyms/),
  );
});
