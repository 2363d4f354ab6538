// Keeps a list in step with the table `customers`, whoever writes to it.

/**
 * Run it once, as a migration. A trigger notes the id of each row that changes. It has its owner's
 * rights and names its schema, so a writer needs no new grant, and may have any search path.
 */
export const SET_UP = `
  create table public.changed_customers (number bigserial primary key, id bigint not null);
  create function public.note_customer() returns trigger language plpgsql
  security definer set search_path = pg_catalog, pg_temp as $$ begin
    insert into public.changed_customers (id)
    select distinct id from (values (old.id), (new.id)) as ids (id) where id is not null;
    return null;
  end $$;
  create trigger note_customer after insert or update or delete on public.customers
  for each row execute function public.note_customer();
  revoke execute on function public.note_customer from public`;

const ROWS = 'select id, name, team from public.customers';

/** Run it after the set-up, and after a `truncate`. Changes may go on meanwhile. */
export function loadCustomers(pool, list) {
  async function* rows() {
    let page = await pool.query(`${ROWS} order by id limit 5000`);
    while (page.rows.length > 0) {
      yield* page.rows;
      page = await pool.query(`${ROWS} where id > $1 order by id limit 5000`, [
        page.rows.at(-1).id,
      ]);
    }
  }
  return list.load(rows(), { label: 'name', id: 'id' });
}

/** Run it every second or so, in any number of processes. */
export async function catchUp(pool, list) {
  const client = await pool.connect();
  try {
    await client.query('begin');
    // One at a time, so that an older copy of a row cannot land after a newer one.
    await client.query("select pg_advisory_xact_lock(hashtext('changed_customers'))");
    const changed = await client.query('delete from public.changed_customers returning id');
    const ids = changed.rows.map(({ id }) => id);
    const { rows } = await client.query(`${ROWS} where id = any($1)`, [ids]);
    await list.remove(ids, { client });
    await list.add(rows, { client });
    await client.query('commit');
  } catch (error) {
    await client.query('rollback');
    throw error;
  } finally {
    client.release();
  }
}
