import { expect, test } from '@playwright/test';
import { startSite } from './site.js';

for (const version of [18, 19]) {
  test.describe(`React ${version}`, () => {
    let site;
    test.beforeAll(async () => void (site = await startSite(version)));
    test.afterAll(() => site.close());

    async function open(page, props = {}, { isSlow = false, hydratesLate = false } = {}) {
      page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
      page.on('console', (message) =>
        expect.soft(message.type(), message.text()).not.toBe('error'),
      );
      const server = { answer: undefined, open() {}, fail() {} };
      const hold = () =>
        (server.answer = new Promise((open, fail) => Object.assign(server, { open, fail })));
      if (isSlow) void hold();
      await page.exposeFunction('answered', () => server.answer);
      if (hydratesLate) await page.addInitScript(() => (sessionStorage.hydratesLate = 'yes'));
      await page.goto(site.publish(props));
      const hydrated = () => page.waitForFunction(() => window.isHydrated);
      if (!hydratesLate) await hydrated();
      const log = () => page.evaluate(() => window.log);
      return {
        server,
        log,
        input: page.getByRole('combobox'),
        save: page.getByRole('button', { name: 'Save' }),
        submits: async () => (await log()).filter((entry) => entry.startsWith('submit')),
        values: () => page.evaluate(() => new FormData(document.forms[0]).getAll('city')),
        async hydrate() {
          if (hydratesLate) await page.evaluate(() => void window.hydrate());
          await hydrated();
        },
      };
    }

    const SAVED = 'submit city=lis0&intent=save';

    for (const by of version === 19 ? ['onSubmit', 'action'] : ['onSubmit']) {
      for (const how of ['click', 'Enter']) {
        test(`${by} waits for a slow answer, after a ${how}`, async ({ page }) => {
          const form = await open(page, { by, required: true }, { isSlow: true });
          await form.input.pressSequentially('lisbon');
          await (how === 'click' ? form.save.dblclick() : form.input.press('Enter'));
          expect(await form.log()).toEqual([]);
          form.server.open();
          const blur = how === 'click' ? ['blur city'] : [];
          await expect.poll(form.log).toEqual(['change city=lis0', ...blur, SAVED]);
        });
      }
    }

    test("the browser's own submit waits too @quick", async ({ page }) => {
      const { input, save, server } = await open(page, { by: 'browser' }, { isSlow: true });
      await input.fill('lisbon');
      await save.click();
      server.open();
      await expect(page).toHaveURL(/next.html\?city=lis0&intent=save$/);
    });

    test('a failed answer is shown, and nothing is sent until one comes', async ({ page }) => {
      const { input, save, server, submits } = await open(page, {}, { isSlow: true });
      await input.fill('lisbon');
      await save.click();
      server.fail(new Error('Offline.'));
      await expect(page.locator('.incipit-status')).toContainText('Offline.');
      await expect(input).toBeFocused();
      await page.keyboard.press('Escape');
      await save.click();
      await expect(page.locator('.incipit-status')).toContainText('Offline.');
      expect([await submits(), await input.inputValue()]).toEqual([[], 'lisbon']);
      server.answer = undefined;
      await page.keyboard.press('Escape');
      await save.click();
      await expect.poll(submits).toEqual([SAVED]);
    });

    for (const inTransition of [false, true]) {
      const title = inTransition ? 'a value set in a transition' : 'its own value';
      test(`Enter sends ${title}, once`, async ({ page }) => {
        const { input, log } = await open(page, { inTransition });
        await input.fill('lisbon');
        await expect(page.getByRole('option')).toHaveCount(1);
        await input.press('Enter');
        await expect.poll(log).toEqual(['change city=lis0', SAVED]);
      });

      test(`requestSubmit in onChange sends ${title}`, async ({ page }) => {
        const { input, submits } = await open(page, {
          inTransition,
          submitsOnChange: true,
          required: true,
        });
        await input.fill('lis');
        await page.getByRole('option').click();
        expect(await submits()).toEqual(['submit city=lis0']);
      });
    }

    test('text typed before hydration is taken, though the focus has left', async ({ page }) => {
      const { input, hydrate, values } = await open(page, {}, { hydratesLate: true });
      await input.fill('lisbon');
      await page.keyboard.press('Tab');
      await hydrate();
      await expect(input).toHaveValue('Lisbon');
      expect(await values()).toEqual(['lis0']);
    });

    for (const how of ['submitsOnChange', 'linksOnChange']) {
      test(`Back does not repeat a choice that left the page: ${how}`, async ({ page }) => {
        const { input, hydrate } = await open(page, { by: 'browser', [how]: true });
        await input.fill('lis');
        await page.getByRole('option').click();
        await page.getByRole('heading').waitFor();
        await page.goBack();
        await hydrate();
        await input.press('ArrowDown');
        await expect(page.getByRole('option')).toHaveCount(4);
        await expect(input).toHaveValue('');
      });
    }

    for (const [names, restored] of [
      [['via', 'to'], ['lon1']],
      [['stop', 'stop'], ['']],
    ]) {
      test(`Back gives no control another's value, with the names ${names}`, async ({ page }) => {
        const { hydrate } = await open(page, { names });
        await page.getByRole('button', { name: 'Add a stop' }).click();
        for (const [name, text] of Object.entries({ Via: 'lis', To: 'lon' })) {
          await page.getByRole('combobox', { name }).fill(text);
          await page.getByRole('option').first().click();
        }
        await page.getByLabel('Notes').fill('By night');
        await page.getByLabel('Class').selectOption('First');
        await page.getByRole('link').click();
        await page.getByRole('heading').waitFor();
        await page.goBack();
        await hydrate();
        await expect(page.getByLabel('Notes')).toHaveValue('By night');
        await expect(page.getByLabel('Class')).toHaveValue('First');
        // By the time that a search has been answered, so has a look-up.
        await page.getByRole('combobox', { name: 'To' }).press('Alt+ArrowDown');
        await page.getByRole('option', { name: 'London' }).waitFor();
        const values = await page.evaluate(() => [...new FormData(document.forms[0]).values()]);
        expect(values).toEqual(restored);
      });
    }

    for (const hydratesLate of [false, true]) {
      for (const multiple of [false, true]) {
        const title = `${multiple ? 'chips' : 'a choice'}, hydrating ${hydratesLate ? 'late' : 'at once'}`;
        test(`Back brings back ${title}`, async ({ page }) => {
          const props = { multiple, inTransition: multiple, autoComplete: 'address-level2' };
          const { input, hydrate, values } = await open(page, props, { hydratesLate });
          await hydrate();
          await input.fill('par');
          await page.getByRole('option').nth(1).click();
          for (let visit = 0; visit < 2; visit++) {
            await page.getByRole('link').click();
            await page.getByRole('heading').waitFor();
            await page.goBack();
            await hydrate();
            await expect(page.locator('output')).toHaveText('Paris');
            await expect(input).toHaveValue(multiple ? '' : 'Paris');
            expect(await values()).toEqual(['par3']);
          }
        });
      }
    }
  });
}
