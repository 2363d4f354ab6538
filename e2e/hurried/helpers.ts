import { expect } from '@playwright/test';

/** Renders a form of these fields; see ../pages/hurried.tsx. Any error on the page fails the test. */
export async function showForm(page, names, props) {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  page.on('console', (message) => expect.soft(message.type(), message.text()).not.toBe('error'));
  await page.goto('/e2e/pages/hurried.html');
  await page.evaluate(([names, props]) => window.show(names, props), [names, props]);
  await page.locator('#submit').waitFor();
}

export const setNetwork = (page, change) =>
  page.evaluate((change) => void Object.assign(window.network, change), change);

export const sent = (page) => page.evaluate(() => window.sent);

export async function centreOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** A click at a place on the screen, which lasts as long as `during` does. */
export async function press(page, place, during) {
  await page.mouse.move(...place);
  await page.mouse.down();
  await during();
  await page.mouse.up();
}

export const frames = (page) =>
  page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  );
