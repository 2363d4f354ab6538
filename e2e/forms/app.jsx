// A form that is rendered on the server and then hydrated. Its list answers when the test lets it.
import { startTransition, useState } from 'react';
import { Autocomplete } from '../../src/index.js';

const ROWS = ['Lisbon', 'London', 'Paris', 'Paris'].map((label, i) => ({
  id: label.slice(0, 3).toLowerCase() + i,
  label,
  item: { label },
}));

const source = {
  async search(query) {
    await globalThis.answered();
    const hits = ROWS.filter(({ label }) => label.toLowerCase().startsWith(query.toLowerCase()));
    return { total: hits.length, hits };
  },
  get: async (ids) => ids.map((id) => ROWS.find((row) => row.id === id)),
};

const log = (entry) => globalThis.log.push(entry);
const entriesOf = (data) => String(new URLSearchParams(data));

/** Its first field is there only once it has been asked for, and so not after Back. */
function Trip({ names: [via, to] }) {
  const [hasVia, setVia] = useState(false);
  return (
    <>
      <form>
        <button type="button" onClick={() => setVia(true)}>
          Add a stop
        </button>
        {hasVia && <Autocomplete label="Via" name={via} source={source} />}
        <Autocomplete label="To" name={to} source={source} />
      </form>
      <textarea aria-label="Notes" />
      <select aria-label="Class">
        <option>Second</option>
        <option>First</option>
      </select>
      <a href="/next.html">Next</a>
    </>
  );
}

export const App = (props) => (props.names ? <Trip {...props} /> : <Form {...props} />);

function Form({ by = 'onSubmit', inTransition, submitsOnChange, linksOnChange, ...props }) {
  const [value, setValue] = useState(props.multiple ? [] : null);
  const handlers = {
    onSubmit(event) {
      event.preventDefault();
      log(`submit ${entriesOf(new FormData(event.target, event.nativeEvent.submitter))}`);
    },
    action: (data) => log(`submit ${entriesOf(data)}`),
  };

  function onChange(chosen) {
    if (inTransition) startTransition(() => setValue(chosen));
    else setValue(chosen);
    if (submitsOnChange) document.forms[0].requestSubmit();
    if (linksOnChange) location.assign('/next.html');
  }

  return (
    <form
      {...(by === 'browser' ? { action: '/next.html' } : { [by]: handlers[by] })}
      onChange={({ target }) => target.name && log(`change ${target.name}=${target.value}`)}
    >
      <Autocomplete
        label="City"
        name="city"
        source={source}
        value={inTransition ? value : undefined}
        onChange={onChange}
        onBlur={({ target }) => log(`blur ${target.name}`)}
        {...props}
      />
      <button name="intent" value="save">
        Save
      </button>
      <a href="/next.html">Next</a>
      <output>
        {[value ?? []]
          .flat()
          .map((hit) => hit.item.label)
          .join()}
      </output>
    </form>
  );
}
