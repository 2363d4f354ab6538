import {
  act,
  cleanup,
  configure,
  fireEvent,
  render,
  screen,
  waitFor,
} from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, expect, vi } from 'vitest';
import { CAPABILITIES } from '../../src/client/capabilities.js';
// A field imports these on demand. Compiling them then takes longer than `waitFor` waits.
import '../../src/client/engine.js';
import '../../src/worker/service.js';

// With no Worker, lists are indexed on this thread, which a busy machine takes seconds over.
configure({ asyncUtilTimeout: 20_000 });

afterEach(() => {
  cleanup();
  vi.useRealTimers();
  vi.restoreAllMocks();
});

export const CITIES = ['Paris', 'Parma', 'Pardubice', 'London', 'London', 'León', 'Madrid'];

export const hitOf = (label, id = CITIES.indexOf(label)) => ({
  id,
  label,
  ranges: [],
  item: label,
});

const fold = (text) => text.toLowerCase().replace('ó', 'o');

/** Matches the starts of `labels`, which a test may change. An id is a label's first position. */
export function listSource(labels = CITIES) {
  const ids = new Map();
  const source = {
    labels,
    calls: [],
    page(query, { offset, limit }) {
      const prefix = fold(query.trim());
      const hits = source.labels
        .map((label, i) => ({ ...hitOf(label, idOf(label, i)), ranges: [[0, prefix.length]] }))
        .filter(({ label }) => fold(label).startsWith(prefix));
      return { total: hits.length, hits: hits.slice(offset, offset + limit) };
    },
    async search(query, options) {
      source.calls.push({ query, ...options });
      return source.page(query, options);
    },
  };
  function idOf(label, position) {
    if (source.labels === labels) ids.set(label, position);
    else if (!ids.has(label)) ids.set(label, `new ${label}`);
    return ids.get(label);
  }
  return source;
}

/** Answers only when told to, and ignores cancellation, as a careless adapter would. */
export function heldSource(labels = CITIES) {
  const source = listSource(labels);
  source.search = (query, options) =>
    new Promise((resolve, reject) => {
      const end = (settle) => ((call.isOver = true), act(async () => settle()));
      const call = {
        query,
        ...options,
        answer: (extra) => end(() => resolve({ ...source.page(query, options), ...extra })),
        fail: (error) => end(() => reject(error)),
      };
      source.calls.push(call);
    });
  return source;
}

/** `total` rows named by their number, made on demand. */
export function countingSource(total) {
  const calls = [];
  async function search(query, { offset, limit }) {
    calls.push(offset);
    const length = Math.max(0, Math.min(limit, total - offset));
    const hits = Array.from({ length }, (_, i) => hitOf(`Row ${offset + i + 1}`, offset + i));
    return { total, hits };
  }
  return { calls, search };
}

/** Gives a source the status of a client. `report` changes it. */
export function withStatus(source, initial = {}, capabilities = { answersAtOnce: true }) {
  let status = { state: 'ready', size: 1, byteLength: 0, version: 1, ...initial };
  const listeners = new Set();
  return Object.assign(source, {
    [CAPABILITIES]: () => capabilities,
    getStatus: () => status,
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    report: (change) =>
      act(async () => {
        status = { ...status, ...change };
        for (const listener of listeners) listener();
      }),
  });
}

export function setup(ui) {
  const view = render(ui);
  return { ...view, user: userEvent.setup(), input: screen.getAllByRole('combobox')[0] };
}

export const type = (input, value) => fireEvent.change(input, { target: { value } });
export const pass = (ms) => act(() => vi.advanceTimersByTimeAsync(ms));

export const labels = () => screen.queryAllByRole('option').map((row) => row.textContent);

export function activeLabel() {
  const id = screen.getByRole('combobox').getAttribute('aria-activedescendant');
  return id && document.getElementById(id).textContent;
}

export const isOpen = () => screen.getByRole('combobox').getAttribute('aria-expanded') === 'true';
export const statusText = () => document.querySelector('.incipit-status bdi')?.textContent;
export const formData = () => [...new FormData(document.querySelector('form'))];
export const chips = () =>
  [...document.querySelectorAll('.incipit-chip')].map((chip) => chip.textContent);

/** A short array shows its rows before it is indexed, but only the index can search it. */
export async function waitForIndex({ input, user }) {
  await user.type(input, 'xyzzy');
  await waitFor(() => expect(statusText()).toBe('No matches'));
  await user.clear(input);
  await screen.findAllByRole('option');
}
