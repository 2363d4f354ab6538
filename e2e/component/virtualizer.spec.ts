import { expect, test } from '@playwright/test';
import { rowsInView, show } from './helpers.js';

for (const [outcome, settle] of [
  ['arrives in the middle', (route) => route.continue()],
  ['never arrives', (route) => route.abort()],
]) {
  test(`a long list scrolls when the virtualizer ${outcome}`, async ({ page }) => {
    const requests = [];
    await page.route('**/virtual-range.*', (route) => void requests.push(route));
    const { input, listbox, active } = await show(page, { list: ['madeOnDemand', 5000] });
    expect(requests).toEqual([]);
    await input.press('ArrowDown');
    await expect(active).toHaveText('Row 00000001');
    await expect.poll(() => requests.length).toBe(1);

    const first = async () => (await rowsInView(listbox)).first;
    await listbox.hover();
    await page.mouse.wheel(0, 2000);
    await expect.poll(first).toBe(51);
    const row = await page.getByRole('option', { name: 'Row 00000053' }).elementHandle();
    await settle(requests[0]);
    await page.waitForTimeout(1500);
    expect([await first(), await row.evaluate((one) => one.isConnected)]).toEqual([51, true]);
    await page.mouse.wheel(0, 2000);
    await expect.poll(first).toBe(101);
  });
}
