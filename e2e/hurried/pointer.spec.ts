import { expect, test } from '@playwright/test';
import { centreOf, frames, press, sent, setNetwork, showForm } from './helpers.js';

const holdAnswers = (page) =>
  page.evaluate(() => {
    window.network.gate = new Promise((open) => (window.openGate = open));
  });

/** Wait for its effect too: the last key's query may not be sent yet, as it is debounced. */
const giveAnswers = (page) => page.evaluate(() => window.openGate());

const waitForRowAt = (page, place, text) =>
  page.waitForFunction(
    ([place, text]) =>
      document
        .elementFromPoint(...place)
        .closest('[role=option]')
        ?.textContent.startsWith(text),
    [place, text],
  );

/** The list would cover Submit. */
async function typeAndClose(page, text) {
  await page.getByRole('combobox').pressSequentially(text);
  await page.keyboard.press('Escape');
}

const TWO_CHIPS = [
  { id: 3, label: 'Lisbon' },
  { id: 1, label: 'Kyoto' },
];

test('one click makes a chip of the text and sends it, though the chip moves the button', async ({
  page,
}) => {
  await showForm(page, ['stops'], { defaultValue: TWO_CHIPS });
  await typeAndClose(page, 'Longyearbyen');
  const place = await centreOf(page.locator('#submit'));
  await press(page, place, () => page.waitForTimeout(200));
  await expect.poll(() => sent(page)).toEqual(['stops=3&stops=1&stops=5']);
  expect((await centreOf(page.locator('#submit')))[1]).toBeGreaterThan(place[1] + 15);
});

for (const required of [false, true]) {
  test(`a click on Submit keeps the text and opens its matches; required: ${required}`, async ({
    page,
  }) => {
    await showForm(page, ['from'], { required });
    await typeAndClose(page, 'London');
    await press(page, await centreOf(page.locator('#submit')), () => page.waitForTimeout(200));
    await expect(page.locator('.incipit-status')).toHaveText('Choose an item from the list.');
    await expect(page.getByRole('combobox')).toBeFocused();
    await expect(page.getByRole('combobox')).toHaveValue('London');
    expect(await sent(page)).toEqual([]);
  });
}

test('a failure that comes during a press waits for its end', async ({ page }) => {
  await showForm(page, ['from']);
  await holdAnswers(page);
  await typeAndClose(page, 'Oslo');
  await page.keyboard.press('Tab');
  await setNetwork(page, { isDown: true });
  await press(page, [600, 300], async () => {
    await giveAnswers(page);
    await page.waitForFunction(() => window.network.open === 0);
    await frames(page);
    await expect(page.locator('.incipit-failure')).toHaveCount(0);
  });
  await expect(page.locator('.incipit-failure')).toContainText('Offline.');
});

test('a row that is replaced during the press is still the one that is chosen', async ({
  page,
}) => {
  await showForm(page, ['from']);
  await page.getByRole('combobox').pressSequentially('lis');
  const place = await centreOf(page.getByRole('option', { name: 'Lisburn' }));
  await holdAnswers(page);
  await page.getByRole('combobox').fill('lon');
  await press(page, place, async () => {
    await giveAnswers(page);
    await waitForRowAt(page, place, 'Lon');
  });
  await expect(page.getByRole('combobox')).toHaveValue('Lisburn');
});

async function doubleClick(page, place) {
  await press(page, place, () => {});
  await page.waitForTimeout(200);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

test('a double click in an always-open list keeps its row, in view', async ({ page }) => {
  await showForm(page, ['home']);
  await page.getByRole('combobox').pressSequentially('lon');
  await expect(page.locator('.incipit-status')).toHaveText('75 results');
  await page.getByRole('listbox').evaluate((list) => (list.scrollTop = list.scrollHeight));
  const row = page.getByRole('option', { name: 'London, County 14' });
  await doubleClick(page, await centreOf(row));
  await expect(page.locator('.incipit-status')).toHaveText('14 results');
  await expect(row).toHaveAttribute('data-selected');
  await expect(row).toBeInViewport({ ratio: 0.9 });
});

test('a double click on a row does not reach the button under the list', async ({ page }) => {
  await showForm(page, ['from']);
  await page.getByRole('combobox').pressSequentially('lisbon');
  await page.getByRole('option').waitFor();
  await doubleClick(page, await centreOf(page.locator('#submit')));
  await expect(page.getByRole('combobox')).toHaveValue('Lisbon');
  await expect(page.getByRole('combobox')).toBeFocused();
  expect(await sent(page)).toEqual([]);
});

test('a name that an IME composes after Enter is the next name', async ({ page }) => {
  await showForm(page, ['stops']);
  await holdAnswers(page);
  await page.getByRole('combobox').pressSequentially('Oslo');
  await page.keyboard.press('Enter');
  const ime = await page.context().newCDPSession(page);
  for (const text of ['K', 'Ky'])
    await ime.send('Input.imeSetComposition', { text, selectionStart: 9, selectionEnd: 9 });
  await ime.send('Input.insertText', { text: 'Kyoto' });
  await page.keyboard.press('Enter');
  await giveAnswers(page);
  await expect(page.locator('.incipit-chip')).toHaveText(['Oslo', 'Kyoto']);
});

test('with openOnFocus, a click opens the list at the value', async ({ page }) => {
  await showForm(page, ['to'], { defaultValue: { id: 0, label: 'Oslo' } });
  await setNetwork(page, { delay: 100 });
  await page.getByRole('combobox').click();
  await expect(page.getByRole('option', { name: 'Oslo' })).toBeInViewport({ ratio: 0.9 });
});

test('each click that opens a select lets typing replace its text', async ({ page }) => {
  await showForm(page, ['from'], { mode: 'select', defaultValue: { id: 0, label: 'Oslo' } });
  const input = page.getByRole('combobox');
  for (const name of ['Kyoto', 'Quito']) {
    await input.click({ position: { x: 20, y: 12 }, delay: 50 });
    await frames(page);
    await page.keyboard.type(name.slice(0, 3));
    await page.keyboard.press('Enter');
    await expect(input).toHaveValue(name);
  }
});

test('an error that the choice takes away stays until the release', async ({ page }) => {
  await showForm(page, ['from'], { isChecked: true });
  await typeAndClose(page, 'Oslo');
  await press(page, await centreOf(page.locator('#submit')), () => page.waitForTimeout(300));
  await expect.poll(() => sent(page)).toEqual(['from=0']);
  await expect(page.locator('.incipit-error')).toHaveCount(0);
});

test('at 200% zoom, the page follows the highlight of an always-open list', async ({ page }) => {
  await page.setViewportSize({ width: 640, height: 360 });
  await showForm(page, ['from', 'home']);
  await page.locator('#home').focus();
  for (const key of ['ArrowDown', 'PageDown', 'PageDown', 'PageUp', 'PageUp', 'ArrowUp']) {
    await page.keyboard.press(key);
    await expect(page.locator('[role=option][data-active]')).toBeInViewport({ ratio: 0.9 });
  }
});

test.describe('by thumb', () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true });

  test('one tap makes a chip of the text and sends it', async ({ page }) => {
    await showForm(page, ['stops'], { defaultValue: TWO_CHIPS });
    await typeAndClose(page, 'Longyearbyen');
    await page.touchscreen.tap(...(await centreOf(page.locator('#submit'))));
    await expect.poll(() => sent(page)).toEqual(['stops=3&stops=1&stops=5']);
  });

  test('text and list outlast the keyboard, until a tap elsewhere', async ({ page }) => {
    await showForm(page, ['from']);
    const input = page.getByRole('combobox');
    await input.tap();
    await page.keyboard.type('lon');
    await input.blur();
    await expect(page.locator('.incipit-status')).toHaveText('75 results');
    await expect(input).toHaveValue('lon');
    await page.touchscreen.tap(340, 600);
    await expect(page.locator('.incipit-not-chosen')).toHaveText('Not chosen: lon');
    await expect(input).toHaveValue('');
  });

  test('a row that comes under a finger is not chosen', async ({ page }) => {
    await showForm(page, ['from']);
    await holdAnswers(page);
    const input = page.getByRole('combobox');
    await input.pressSequentially('lon');
    const finger = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      finger.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: 100, y: 150 });
    await giveAnswers(page);
    await waitForRowAt(page, [100, 150], 'Lon');
    await touch('touchEnd');
    await frames(page);
    await expect(input).toHaveValue('lon');
  });

  test('a drag in the list does not reach a drawer round it', async ({ page }) => {
    await showForm(page, ['from']);
    await page.getByRole('combobox').pressSequentially('lis');
    const [x, y] = await centreOf(page.getByRole('option').first());
    await page.evaluate(() => {
      window.moves = 0;
      for (const type of ['touchmove', 'pointermove'])
        document.addEventListener(type, () => window.moves++);
    });
    const finger = await page.context().newCDPSession(page);
    async function pullDown(x) {
      const touch = (type, ...touchPoints) =>
        finger.send('Input.dispatchTouchEvent', { type, touchPoints });
      await touch('touchStart', { x, y });
      for (const by of [10, 30, 60]) await touch('touchMove', { x, y: y + by });
      await touch('touchEnd');
      await frames(page);
      return page.evaluate(() => window.moves);
    }
    expect(await pullDown(x)).toBe(0);
    expect(await pullDown(340)).toBeGreaterThan(0);
  });
});
