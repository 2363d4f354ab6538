// The time from a key going down to the end of the frame that shows its rows.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { quantile, round } from './stats.js';

const PEERS = ['base-ui', 'mui', 'downshift'];
/** A peer with a filter written for speed, and a field with no search: both for scale. */
const OTHERS = ['downshift-tuned', 'no-search'];
/** As a finger does. A key-up in the same instant would make Chromium hold tasks back a frame. */
const HOLD_MS = 50;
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

async function typeWords(page, words) {
  await page.locator('input[role=combobox]').focus();
  await page.evaluate(watchRows);
  const keys = [];
  for (const word of words) {
    for (const letter of word) {
      // Keys fall evenly over the 16.7 ms between frames, as a person's do.
      await sleep((keys.length * 7) % 17);
      await page.keyboard.press(letter, { delay: HOLD_MS });
      const key = await page.evaluate('lastKey()');
      assert.ok(key.firstRow, `No rows were shown while typing "${word}".`);
      keys.push(key.ms);
    }
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.press('Backspace');
    await page.evaluate('lastKey()');
  }
  return keys;
}

export async function typing(site, names) {
  const [warmUp, ...words] = wordsToType(names, WORDS + 1);
  const times = {};
  for (const name of ['incipit', ...PEERS, ...OTHERS]) {
    const keys = await site.withPage(name, (page) => typeWords(page, [warmUp, ...words]));
    times[name] = keys.slice(warmUp.length);
  }

  // A key that leaves a contender's rows as they were has no frame to time, and counts for none.
  const counts = (_, key) => Object.values(times).every((keys) => keys[key] !== undefined);
  const contenders = {};
  for (const [name, keys] of Object.entries(times)) {
    const at = (fraction) => round(quantile(keys.filter(counts), fraction));
    contenders[name] = { medianMs: at(0.5), p95Ms: at(0.95), worstMs: at(1) };
  }
  const ofBestPeer = (figure) =>
    round(contenders.incipit[figure] / Math.min(...PEERS.map((p) => contenders[p][figure])), 2);
  return {
    keysTyped: times.incipit.length,
    keysTimed: times.incipit.filter(counts).length,
    contenders,
    medianOfBestPeer: ofBestPeer('medianMs'),
    p95OfBestPeer: ofBestPeer('p95Ms'),
  };
}
