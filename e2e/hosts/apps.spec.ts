import { expect, test } from '@playwright/test';

async function open(page, app) {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  page.on('console', (message) => expect.soft(message.type(), message.text()).not.toBe('error'));
  await page.goto(`/e2e/pages/hosts/apps.html?app=${app}`);
  const input = page.getByRole('combobox').last();
  return {
    input,
    press: (name) => page.getByRole('button', { name }).click(),
    submitted: () => page.evaluate(() => new FormData(document.forms[0]).getAll('city')),
    async choose(name) {
      await input.fill(name.slice(0, 4));
      await page.getByRole('option', { name }).click();
    },
  };
}

async function countDownloads(page) {
  const downloads = [];
  await page.context().route('**/cities.txt', (route) => {
    downloads.push(route.request().url());
    return route.fulfill({ body: 'Paris\nLondon\n' });
  });
  return downloads;
}

test.describe('after a React action', () => {
  for (const app of ['controlled', 'formAction']) {
    test(`a controlled value stays: ${app}`, async ({ page }) => {
      const { input, press, choose, submitted } = await open(page, app);
      await choose('London');
      await press('Save');
      await expect(page.locator('output')).toHaveText('1');
      expect([await input.inputValue(), await submitted()]).toEqual(['London', ['lond']]);
    });
  }

  test('a reset button still clears a controlled value', async ({ page }) => {
    const { input, press, choose, submitted } = await open(page, 'controlled');
    await choose('London');
    await press('Reset');
    await expect(input).toHaveValue('');
    expect(await submitted()).toEqual(['']);
  });

  test("the default is the action's new one", async ({ page }) => {
    const { input, press, choose, submitted } = await open(page, 'default');
    await expect(input).toHaveValue('Paris');
    await choose('London');
    await press('Save');
    await expect(page.locator('output')).toHaveText('1');
    expect([await input.inputValue(), await submitted()]).toEqual(['London', ['lond']]);
    await choose('Madrid');
    await press('Reset');
    expect([await input.inputValue(), await submitted()]).toEqual(['London', ['lond']]);
  });
});

for (const from of ['[name=street]', '[role=combobox]']) {
  test(`autofill from ${from} chooses the exact match, and opens nothing`, async ({ page }) => {
    const { input, submitted } = await open(page, 'address');
    await page.locator(from).click();
    const devTools = await page.context().newCDPSession(page);
    const { root } = await devTools.send('DOM.getDocument');
    const { nodeId } = await devTools.send('DOM.querySelector', {
      nodeId: root.nodeId,
      selector: from,
    });
    const { node } = await devTools.send('DOM.describeNode', { nodeId });
    const address = {
      NAME_FULL: 'Test Name',
      ADDRESS_HOME_LINE1: '1 Test Street',
      ADDRESS_HOME_ZIP: '75001',
      ADDRESS_HOME_CITY: 'Paris',
    };
    const fields = Object.entries(address).map(([name, value]) => ({ name, value }));
    // Chromium takes a moment to notice a new form.
    await expect(async () => {
      await devTools.send('Autofill.trigger', { fieldId: node.backendNodeId, address: { fields } });
      await expect(input).toHaveValue('Paris', { timeout: 1000 });
    }).toPass({ timeout: 15_000 });
    await expect.poll(submitted).toEqual(['pari']);
    await expect(input).toHaveAttribute('aria-expanded', 'false');
  });
}

test('in a Radix dialog, Escape closes the list first, and a click chooses', async ({ page }) => {
  const { input, choose } = await open(page, 'radix');
  await choose('London');
  await input.fill('par');
  await expect(page.getByRole('option')).toHaveCount(2);
  await page.keyboard.press('Escape');
  await expect(input).toHaveAttribute('aria-expanded', 'false');
  await expect(page.getByRole('dialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('a disabled fieldset disables the look and the list, until it is enabled', async ({
  page,
}) => {
  const { input, press } = await open(page, 'fieldset');
  const london = page.getByRole('option', { name: 'London' });
  await expect(page.locator('.incipit-control')).toHaveCSS('cursor', 'not-allowed');
  await london.click({ force: true });
  await expect(input).toHaveValue('');
  await press('Toggle');
  await london.click();
  await expect(input).toHaveValue('London');
  await expect(page.locator('.incipit-control')).toHaveCSS('cursor', 'text');
});

test('fifty fields share one worker and one download, which end with the last', async ({
  page,
}) => {
  const downloads = await countDownloads(page);
  const { choose, press } = await open(page, 'fifty');
  await choose('London');
  expect([page.workers().length, downloads.length]).toEqual([1, 1]);
  await press('Toggle');
  await expect.poll(() => page.workers().length).toBe(0);
});

test('a list outlives being hidden by <Activity>, but not for ever', async ({ page }) => {
  await page.clock.install();
  const downloads = await countDownloads(page);
  const { input, choose, press } = await open(page, 'activity');
  await choose('London');
  await press('Toggle');
  await expect(input).toBeHidden();
  await page.clock.fastForward(5000);
  await press('Toggle');
  await choose('Paris');
  expect([page.workers().length, downloads.length]).toEqual([1, 1]);
  await press('Toggle');
  await expect(input).toBeHidden();
  await page.clock.fastForward(31_000);
  await expect.poll(() => page.workers().length).toBe(0);
  await press('Toggle');
  await choose('London');
});

test('a list pasted from the clipboard joins the chips that came as ids', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-write']);
  const { input, submitted } = await open(page, 'chips');
  await input.click();
  await page.evaluate(() => navigator.clipboard.writeText('London\nAtlantis\nparis'));
  await page.keyboard.press('ControlOrMeta+V');
  await expect(page.locator('.incipit-chip')).toHaveText(['Madrid', 'London', 'Paris']);
  expect([await input.inputValue(), await submitted()]).toEqual([
    'Atlantis',
    ['madr', 'lond', 'pari'],
  ]);
});

test("useSearch answers under cmdk's combobox", async ({ page }) => {
  const { input } = await open(page, 'cmdk');
  await input.pressSequentially('lodnon');
  await expect(page.getByRole('option')).toHaveText(['London']);
  await page.getByRole('option').click();
  await expect(page.locator('output')).toHaveText('London');
});
