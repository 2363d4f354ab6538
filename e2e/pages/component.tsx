// Tests call `show({ list, frame, ...props })` to render one field, with the real worker.
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { Autocomplete, createClient } from '../../src/index.js';
import '../../src/react/styles.css';

const cities = [
  ...['Paris', 'Parma', 'Pardubice', 'Paraná', 'London', 'Londrina', 'Madrid', 'Monza'],
  ...['東京', 'とうきょうタワー', 'القاهرة', 'الرياض', 'الدار البيضاء'],
  ...Array.from({ length: 200 }, (_, i) => `Town ${i + 1}`),
].map((name) => ({ name, aliases: [] }));
cities.push({ name: 'Munich', aliases: ['München', 'Monaco di Baviera'] });

const rowName = (index) => `Row ${String(index + 1).padStart(8, '0')}`;

const lists = {
  cities: () => ({ items: cities, schema: { label: 'name', aliases: 'aliases' } }),
  async client(size) {
    const source = createClient();
    await source.load(Array.from({ length: size }, (_, i) => rowName(i)));
    return { source };
  },
  /** Labels of one to three lines, in up to 5,000 sections. */
  async varied(size) {
    const source = createClient();
    const sections = Math.min(size / 3, 5000);
    const item = (_, i) => ({
      name: rowName(i) + ' by the river and the old mill'.repeat(i % 3),
      section: `Section ${i % sections}`,
    });
    await source.load(Array.from({ length: size }, item));
    return { source };
  },
  madeOnDemand: (total) => ({
    source: {
      async search(_, { offset, limit }) {
        const length = Math.min(limit, total - offset);
        const hit = (id) => ({ id, label: rowName(id), ranges: [], item: id });
        return { total, hits: Array.from({ length }, (_, i) => hit(offset + i)) };
      },
    },
  }),
  server: (url) => ({
    source: {
      async search(query, { offset, limit, signal }) {
        const response = await fetch(`${url}?${new URLSearchParams({ query, offset, limit })}`, {
          signal,
        });
        if (!response.ok) throw new Error(`The server answered ${response.status}.`);
        return response.json();
      },
    },
  }),
  file: (src) => ({ src }),
};

const openModal = (dialog) => void (dialog && !dialog.open && dialog.showModal());

const frames = {
  plain: (field) => field,
  clipped: (field) => (
    <div style={{ overflow: 'hidden', height: 80, transform: 'translateX(10px)' }}>{field}</div>
  ),
  dialog: (field) => (
    <dialog ref={openModal} aria-label="Trip">
      {field}
    </dialog>
  ),
  low: (field) => <div style={{ padding: 'calc(100vh - 190px) 0 100vh' }}>{field}</div>,
};

const root = createRoot(document.getElementById('root'));
window.changes = [];

window.update = (change) => {
  const { frame = 'plain', ...props } = (window.props = { ...window.props, ...change });
  const field = (
    <Autocomplete label="City" onChange={(hit) => window.changes.push(hit)} {...props} />
  );
  root.render(<StrictMode>{frames[frame](field)}</StrictMode>);
};
window.show = async ({ list: [kind, argument] = ['cities'], ...props }) =>
  window.update({ ...(await lists[kind](argument)), ...props });
window.unmount = () => root.unmount();
