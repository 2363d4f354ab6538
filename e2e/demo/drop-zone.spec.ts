import { expect, test } from '@playwright/test';

test('the paste field shows all its text at every width', async ({ page }) => {
  await page.goto('/#file');
  for (let width = 320; width <= 900; width += 20) {
    await page.setViewportSize({ width, height: 700 });
    const spare = await page.getByPlaceholder('paste a list').evaluate((input) => {
      const { font, paddingLeft } = getComputedStyle(input);
      const pen = Object.assign(document.createElement('canvas').getContext('2d'), { font });
      const room = input.clientWidth - 2 * parseFloat(paddingLeft);
      return room - pen.measureText(input.placeholder).width;
    });
    expect(spare, `${width} wide`).toBeGreaterThanOrEqual(0);
  }
});

test('a zone in an iframe covers that frame during a drag', async ({ page }) => {
  await page.goto('/#file');
  await page.evaluate(async () => {
    const { DropZone, createClient } = await import('/src/index.ts');
    const { createElement } = (await import('/@id/react')).default;
    const { createRoot } = (await import('/@id/react-dom/client')).default;
    const { body } = document.body.appendChild(document.createElement('iframe')).contentDocument;
    const host = body.appendChild(document.createElement('div'));
    createRoot(host).render(createElement(DropZone, { client: createClient(), global: true }));
  });
  const frame = page.frameLocator('iframe');
  await frame.locator('.incipit-drop').evaluate((zone) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File(['Oslo'], 'towns.txt'));
    zone.dispatchEvent(new DragEvent('dragenter', { dataTransfer, bubbles: true }));
  });
  await expect(frame.locator('.incipit-drop-overlay')).toHaveCount(1);
  await expect(page.locator('.incipit-drop-overlay')).toHaveCount(0);
});
