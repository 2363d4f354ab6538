import { Autocomplete, createClient } from 'incipit';
import 'incipit/styles.css';
import { show } from './shared.jsx';

show(
  ({ client }) => <Autocomplete label="Place" source={client} />,
  async (names) => {
    const client = createClient();
    await client.load(names);
    return { client };
  },
);
