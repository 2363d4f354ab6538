import { PGlite } from '@electric-sql/pglite';

/** PostgreSQL in this process's memory, as a pool that lends its one connection in turns. */
export function embeddedPool() {
  const database = new PGlite();
  let lastReleased = Promise.resolve();
  return {
    async connect() {
      const earlier = lastReleased;
      let release;
      lastReleased = new Promise((resolve) => (release = resolve));
      await earlier;
      return { query: (text, values) => database.query(text, values), release };
    },
    end: () => database.close(),
  };
}
