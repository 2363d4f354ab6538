import { createClient } from '../../src/index.js';

const client = createClient();

/** The first label of the list, or what went wrong. */
async function load(input) {
  try {
    await client.load(input);
    return (await client.search('')).hits[0].label;
  } catch ({ name, code, message }) {
    return { name, code, message };
  }
}

Object.assign(window, { client, load });
