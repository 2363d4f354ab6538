// The time from a key going down to the end of the frame that shows its rows.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { releasedPackage } from '../lib/release.js';
import { quantile, round } from './stats.js';

const PEERS = ['base-ui', 'mui', 'downshift'];
/** A peer with a filter written for speed, and a field with no search: both for scale. */
const OTHERS = ['downshift-tuned', 'no-search'];
/** As a finger does. A key-up in the same instant would make Chromium hold tasks back a frame. */
const HOLD_MS = 50;
const FAST_KEY_MS = 40;
const WORDS = 16;
const KEYS_PER_WORD = 8;

/** Evenly spaced names that can be typed as they are. */
export function wordsToType(names, count) {
  const plain = names.filter((name) => /^[A-Z][a-z]{4,}$/.test(name));
  return Array.from({ length: count }, (_, i) =>
    plain[Math.floor(((i + 0.5) * plain.length) / count)].toLowerCase().slice(0, KEYS_PER_WORD),
  );
}

/** Runs in the page. `window.lastKey()` then resolves once the rows have come to rest. */
function watchRows() {
  if (window.lastKey) return;
  const REST_MS = 80;
  const shownRows = () =>
    [...document.querySelectorAll('[role=option]')].slice(0, 8).map((row) => row.innerHTML);
  let rows = '';
  let downAt = 0;
  let paintedAt;
  let busyAt = 0;

  addEventListener(
    'keydown',
    (event) => {
      downAt = event.timeStamp;
      paintedAt = undefined;
    },
    true,
  );
  new MutationObserver(() => {
    const now = shownRows().join();
    if (now === rows) return;
    rows = now;
    busyAt = Infinity;
    // A message posted from the start of a frame arrives after its style, layout and paint.
    requestAnimationFrame(() => {
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => (busyAt = paintedAt = performance.now());
      port2.postMessage(null);
    });
  }).observe(document.body, { subtree: true, childList: true, characterData: true });

  window.lastKey = async () => {
    const isResting = () => performance.now() > (paintedAt ? busyAt + REST_MS : downAt + 500);
    while (!isResting()) await new Promise((resolve) => setTimeout(resolve, 20));
    const firstRow = document.querySelector('[role=option]')?.textContent;
    return { ms: paintedAt && paintedAt - downAt, firstRow };
  };
}

/** The times of the keys, by kind. */
async function typeWords(page, words) {
  await page.locator('input[role=combobox]').focus();
  await page.evaluate(watchRows);
  const { keyboard } = page;
  const times = { typing: [], backspace: [], fast: [] };
  let keys = 0;
  const timeLastKey = async (kind) => {
    const { ms, firstRow } = await page.evaluate('lastKey()');
    assert.ok(firstRow, `No rows were shown, in: ${kind}.`);
    times[kind].push(ms);
  };
  const press = async (key, kind) => {
    // Keys fall evenly over the 16.7 ms between frames, as a person's do.
    await sleep((keys++ * 7) % 17);
    await keyboard.press(key, { delay: HOLD_MS });
    await timeLastKey(kind);
  };
  const clear = async () => {
    await keyboard.press('ControlOrMeta+a');
    await keyboard.press('Backspace');
    await page.evaluate('lastKey()');
  };

  for (const word of words) {
    for (const letter of word) await press(letter, 'typing');
    await clear();
    await keyboard.type(word.slice(0, 4), { delay: FAST_KEY_MS });
    await timeLastKey('fast');
    for (let i = 0; i < 3; i++) await press('Backspace', 'backspace');
    await clear();
  }
  return times;
}

function compare(times) {
  // A key that leaves a contender's rows as they were has no frame to time, and counts for none.
  const counts = (_, key) => Object.values(times).every((keys) => keys[key] !== undefined);
  const contenders = {};
  for (const [name, keys] of Object.entries(times)) {
    const at = (fraction) => round(quantile(keys.filter(counts), fraction));
    contenders[name] = { medianMs: at(0.5), p95Ms: at(0.95) };
  }
  const ofBestPeer = (figure) =>
    round(contenders.incipit[figure] / Math.min(...PEERS.map((p) => contenders[p][figure])), 2);
  return {
    keysTyped: times.incipit.length,
    keysTimed: times.incipit.filter(counts).length,
    ...contenders,
    medianOfBestPeer: ofBestPeer('medianMs'),
    p95OfBestPeer: ofBestPeer('p95Ms'),
  };
}

export async function typing(site, names) {
  const [warmUp, ...words] = wordsToType(names, WORDS + 1);
  const byKind = {};
  for (const name of ['incipit', ...PEERS, ...OTHERS]) {
    const times = await site.withPage(name, async (page) => {
      await typeWords(page, [warmUp]);
      return typeWords(page, words);
    });
    for (const [kind, keys] of Object.entries(times)) (byKind[kind] ??= {})[name] = keys;
  }
  return Object.fromEntries(Object.entries(byKind).map(([kind, times]) => [kind, compare(times)]));
}

/** The times of letters that each replace a text of two. */
async function replaceTexts(page, words) {
  await page.locator('input[role=combobox]').focus();
  await page.evaluate(watchRows);
  const times = [];
  for (const [i, word] of words.entries()) {
    await page.keyboard.press('a', { delay: HOLD_MS });
    await page.evaluate('lastKey()');
    await page.keyboard.press('ControlOrMeta+a');
    await sleep((i * 7) % 17);
    await page.keyboard.press(word.at(-2), { delay: HOLD_MS });
    times.push((await page.evaluate('lastKey()')).ms);
  }
  // The first are a warm-up.
  return times.slice(3).filter((ms) => ms !== undefined);
}

/** A letter that replaces the text is none of the likely next keys, so its page is not prefetched. */
export async function firstLetter(site, names) {
  const words = wordsToType(names, 28);
  const sides = {
    own: ['incipit'],
    release: ['incipit', releasedPackage('1e8794d')],
    baseUi: ['base-ui'],
  };
  const medianMs = {};
  for (const [side, [name, folder]] of Object.entries(sides)) {
    const times = await site.withPage(name, (page) => replaceTexts(page, words), folder);
    medianMs[side] = round(quantile(times, 0.5));
  }
  const over = (side) => round(medianMs.own / medianMs[side], 2);
  return { medianMs, ofBaseUi: over('baseUi'), ofRelease: over('release') };
}
