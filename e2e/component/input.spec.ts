import { expect, test } from '@playwright/test';
import { rowsInView, show } from './helpers.js';

test('searches in a worker, which unmounting frees @quick', async ({ page }) => {
  const { input, options } = await show(page);
  await input.pressSequentially('münc');
  await expect(options.first()).toHaveText('Munich München');
  await expect(options.first().locator('mark')).toHaveText('Münc');
  await expect.poll(() => page.workers().length).toBe(1);
  await page.evaluate(() => window.unmount());
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a file that fails to load says why, and Retry loads it @quick', async ({ page, context }) => {
  let response = { status: 503 };
  await context.route('**/towns.txt', (route) => route.fulfill(response));
  const { input, options, status } = await show(page, { list: ['file', '/towns.txt'] });
  await input.fill('os');
  await expect(status).toContainText('503');
  response = { body: 'Oslo\nLima\n' };
  await page.getByRole('button', { name: 'Retry' }).click();
  await expect(options).toHaveText(['Oslo']);
});

test('the caret stays where the typing is @quick', async ({ page }) => {
  const { input, options } = await show(page, { inlineComplete: true });
  await input.pressSequentially('n 1');
  await input.press('Home');
  await page.keyboard.type('tow', { delay: 40 });
  await expect(options.first()).toHaveText('Town 1');
  expect(await input.evaluate((e) => [e.value, e.selectionStart, e.selectionEnd])).toEqual([
    'town 1',
    3,
    3,
  ]);
});

test('an inline completion can be typed through, to its last letter', async ({ page }) => {
  const { input } = await show(page, { inlineComplete: true });
  const selection = () => input.evaluate((e) => e.value.slice(e.selectionStart, e.selectionEnd));
  await input.pressSequentially('mad');
  for (const rest of ['rid', 'id', 'd']) {
    await expect.poll(selection).toBe(rest);
    await input.press(rest[0]);
  }
  await input.press('Escape');
  await expect(input).toHaveValue('madrid');
});

test('a resting pointer never takes the highlight', async ({ page }) => {
  const { input, options, active } = await show(page, { autoHighlight: true });
  await input.fill('town');
  await options.nth(3).hover();
  await expect(active).toHaveAttribute('aria-posinset', '4');

  await page.keyboard.type(' 1');
  await expect(options.nth(1)).toHaveText('Town 10');
  for (let i = 0; i < 12; i++) await page.keyboard.press('ArrowDown');
  await page.waitForTimeout(300);
  await expect(active).toHaveAttribute('aria-posinset', '13');
});

test.describe('an IME', () => {
  async function compose(page, props) {
    const field = await show(page, props);
    const cdp = await page.context().newCDPSession(page);
    await field.input.focus();
    for (const text of ['と', 'とう']) {
      const caret = { selectionStart: text.length, selectionEnd: text.length };
      await cdp.send('Input.imeSetComposition', { text, ...caret });
    }
    await expect(field.options).toHaveText(['とうきょうタワー']);
    return { ...field, cdp };
  }

  test('searches while composing, and its Enter selects nothing @quick', async ({ page }) => {
    const { input, options, changes, cdp } = await compose(page, { inlineComplete: true });
    await expect(input).toHaveValue('とう');
    await cdp.send('Input.dispatchKeyEvent', {
      type: 'rawKeyDown',
      key: 'Enter',
      windowsVirtualKeyCode: 229,
    });
    await cdp.send('Input.insertText', { text: '東' });
    await expect(options).toHaveText(['東京']);
    expect(await changes()).toEqual([]);
    await input.press('Enter');
    expect(await changes()).toEqual(['東京']);
  });

  test('gives way to a click on a row', async ({ page }) => {
    const { input, options, changes } = await compose(page);
    await options.first().click();
    await expect(input).toHaveValue('とうきょうタワー');
    await expect(input).toBeFocused();
    await expect(input).toHaveAttribute('aria-expanded', 'false');
    expect(await changes()).toEqual(['とうきょうタワー']);
  });
});

test.describe('on a phone', () => {
  test.use({ hasTouch: true, isMobile: true, viewport: { width: 375, height: 667 } });

  test('a swipe scrolls the list, and only a tap chooses @quick', async ({ page }) => {
    const { input, listbox, options, changes } = await show(page);
    await page.getByRole('button', { name: 'Suggestions' }).tap();
    await options.first().waitFor();
    const { x, y } = await listbox.boundingBox();

    const cdp = await page.context().newCDPSession(page);
    const touch = (type, ...touchPoints) =>
      cdp.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', { x: x + 100, y: y + 280 });
    for (let down = 260; down > 0; down -= 20)
      await touch('touchMove', { x: x + 100, y: y + down });
    await page.waitForTimeout(200);
    await touch('touchEnd');
    await expect.poll(async () => (await rowsInView(listbox)).first).toBeGreaterThan(5);
    await expect(input).toBeFocused();
    expect(await changes()).toEqual([]);

    await page.getByRole('option', { name: 'Town 100' }).tap();
    expect(await changes()).toEqual(['Town 100']);
  });
});
