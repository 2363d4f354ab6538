// Seeded runs of what a hurried person does to a form. ../pages/hurried-rules.ts has the rules.
// To try other seeds, set HURRIED_SEEDS to a range, such as 100-200.
import { expect, test } from '@playwright/test';
import fc from 'fast-check';
import { frames, press, sent, setNetwork, showForm } from './helpers.js';

const SCREENS = {
  desktop: { viewport: { width: 900, height: 800 } },
  zoomed: { viewport: { width: 640, height: 360 } },
  phone: { viewport: { width: 360, height: 420 }, hasTouch: true, isMobile: true },
};
const [firstSeed, lastSeed] = (process.env.HURRIED_SEEDS ?? '1-6').split('-').map(Number);
const STEPS_IN_A_RUN = 40;

// The steps are seeded, but their timing is not. A run that passes only when repeated is listed as
// flaky: read its story, since it may have met a real race.
test.describe.configure({ retries: 2 });

/** The middle of one of the elements that can be hit, scrolled to if `scrolls`. */
function placeOf(page, selector, pick, scrolls) {
  return page.evaluate(
    ([selector, pick, scrolls]) => {
      const middleOf = (element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return [x + width / 2, y + height / 2];
      };
      const canBeHit = (one) => one.contains(document.elementFromPoint(...middleOf(one)));
      const all = [...document.querySelectorAll(selector)].filter(
        (one) => scrolls || canBeHit(one),
      );
      const element = all[pick % all.length];
      if (scrolls) element.scrollIntoView({ block: 'nearest' });
      return element && middleOf(element);
    },
    [selector, pick, scrolls],
  );
}

const TARGETS = {
  input: ['[role=combobox]', true],
  row: ['[role=option]'],
  button: ['.incipit button, .incipit-label'],
  submit: ['#submit', true],
};

async function hit({ page, hasTouch }, target, pick, ms = 0) {
  const [selector, scrolls] = TARGETS[target] ?? [];
  const place = selector ? await placeOf(page, selector, pick, scrolls) : [340, 20 + pick * 30];
  if (!place) return;
  if (hasTouch) await page.touchscreen.tap(...place);
  else await press(page, place, () => page.waitForTimeout(ms));
}

async function intoField(person, pick) {
  const isInField = await person.page.evaluate(() => document.activeElement.role === 'combobox');
  if (!isInField)
    await person.page
      .getByRole('combobox')
      .nth(pick % 4)
      .focus();
}

const STEPS = {
  hit,
  async type(person, text, pick) {
    await intoField(person, pick);
    await person.page.keyboard.type(text);
  },
  async key(person, key, pick) {
    await intoField(person, pick);
    // A person sees a frame between two keys.
    await frames(person.page);
    await person.page.keyboard.press(key);
    await frames(person.page);
  },
  async doubleClick({ page }, _, pick, ms) {
    const place = await placeOf(page, '[role=option]', pick);
    if (!place) return;
    await press(page, place, () => {});
    await page.waitForTimeout(ms);
    await page.mouse.down({ clickCount: 2 });
    await page.mouse.up({ clickCount: 2 });
  },
  async paste({ page }) {
    await page.locator('#stops').focus();
    await page.locator('#stops').evaluate((input) => {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text', 'Oslo\nLondon\nQuito');
      const init = { clipboardData, bubbles: true, cancelable: true };
      input.dispatchEvent(new ClipboardEvent('paste', init));
    });
  },
  blur: ({ page }) => page.evaluate(() => document.activeElement.blur()),
  next: ({ page }, _, pick) =>
    page
      .getByRole('combobox')
      .nth(pick % 4)
      .focus(),
  network: ({ page }, state) => setNetwork(page, { delay: 0, isDown: false, ...state }),
  wait: ({ page }, _, __, ms) => page.waitForTimeout(ms),
};

const step = (name, weight, ...values) => ({
  weight,
  arbitrary: fc.tuple(
    fc.constant(name),
    fc.constantFrom(...values),
    fc.nat(9),
    fc.constantFrom(0, 60, 150),
  ),
});
const anyStep = fc.oneof(
  step('type', 7, 'Oslo', 'kyoto', 'London', 'lis', 'lon', 'x'),
  step('key', 4, 'Enter', 'Enter', 'Tab'),
  step('key', 4, 'ArrowDown', 'ArrowDown', 'ArrowUp', 'PageDown', 'Escape', 'Backspace'),
  step('hit', 8, 'input', 'input', 'row', 'row', 'button', 'submit', 'elsewhere'),
  step('network', 2, {}, { delay: 40 }, { delay: 200 }, { isDown: true }),
  ...['doubleClick', 'paste', 'blur', 'next', 'wait'].map((name) => step(name, 1, 0)),
);

/** Whatever has happened, pressing Submit sends the form or shows why not, and leaving helps. */
async function submitAtLast(person) {
  const { page } = person;
  const settle = () =>
    page.waitForFunction(
      () => !window.rules.isBusy() && !document.querySelector('.incipit-queued'),
    );
  await setNetwork(page, { delay: 0, isDown: false });
  for (let attempt = 0; attempt < 5; attempt++) {
    await hit(person, 'elsewhere', 0);
    await page.waitForTimeout(250);
    await settle();
    const before = (await sent(page)).length;
    await hit(person, 'submit', 0, 60);
    const isSent = async () => (await sent(page)).length > before;
    const isStopped = async () => (await page.locator('[data-needs-choice]').count()) > 0;
    await expect.poll(async () => (await isSent()) || isStopped()).toBe(true);
    if (await isSent()) return;
  }
  throw new Error('The form could not be sent.');
}

for (const [screen, options] of Object.entries(SCREENS)) {
  test.describe(screen, () => {
    test.use(options);
    for (let seed = firstSeed; seed <= lastSeed; seed++) {
      test(`nothing is lost, moved or chosen unseen, with the seed ${seed}`, async ({ page }) => {
        const person = { page, hasTouch: options.hasTouch };
        const sampling = { seed: seed * 1000 + screen.length, numRuns: STEPS_IN_A_RUN };
        const steps = fc.sample(fc.noBias(anyStep), sampling);
        const check = async (count) => {
          const story = steps.slice(0, count).map((one) => JSON.stringify(one));
          expect(await page.evaluate(() => window.rules.breaches), story.join(' ')).toEqual([]);
        };
        await showForm(page);
        for (const [i, [name, ...values]] of steps.entries()) {
          await STEPS[name](person, ...values);
          await check(i + 1);
        }
        await submitAtLast(person);
        await check(steps.length);
      });
    }
  });
}
