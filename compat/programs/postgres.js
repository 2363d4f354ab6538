// The tables that a release made, used by the next with the same rights, and by both in a deploy.
import { allHits, contentsOf, PLACES, SCHEMA } from './data.js';
import { newSchema } from './database.js';

const ROWS = PLACES.slice(0, 300);

/** A list that the release has loaded, as each package sees it. */
async function loadedBy(released, incipit) {
  const database = await newSchema();
  const [old, upgraded] = [released, incipit].map((one) =>
    one.createPostgresList(database.pool, { table: database.table }),
  );
  await old.load(ROWS, SCHEMA);
  return { ...database, old, upgraded };
}

async function change(list) {
  await list.add([PLACES[400], { ...PLACES[1], name: 'Köln Süd' }]);
  await list.remove(['p0']);
}

const outcome = (work) => work.catch((error) => `Failed: ${error.message}`);

export const postgres = {
  'old tables': {
    since: 'c1ec555',
    async run(incipit, released) {
      const { upgraded } = await loadedBy(released, incipit);
      return { ...(await contentsOf(upgraded)), 'by id': await upgraded.get(['p7', 'none']) };
    },
  },
  'an old process after new changes': {
    since: 'c1ec555',
    async run(incipit, released) {
      const { old, upgraded } = await loadedBy(released, incipit);
      await change(upgraded);
      return contentsOf(old);
    },
  },
  'an old process after a new load': {
    since: 'c1ec555',
    async run(incipit, released) {
      const { old, upgraded } = await loadedBy(released, incipit);
      await upgraded.load(ROWS.slice(100), SCHEMA);
      await change(old);
      return contentsOf(old);
    },
  },
  'a role with rights on the old tables and no CREATE': {
    since: 'c1ec555',
    async run(incipit, released) {
      const { sql, schema, upgraded } = await loadedBy(released, incipit);
      await sql(`create role ${schema}`);
      await sql(`grant usage on schema ${schema} to ${schema}`);
      await sql(`grant all on all tables in schema ${schema} to ${schema}`);
      await sql(`set role ${schema}`);
      const rows = async () => (await allHits(upgraded, '')).map(({ id }) => id).join();
      const seen = {
        'add and remove': await outcome(change(upgraded).then(rows)),
        load: await outcome(upgraded.load(ROWS.slice(250), SCHEMA).then(rows)),
        'add and remove after a load': await outcome(change(upgraded).then(rows)),
      };
      await sql('reset role');
      return seen;
    },
  },
};
