import { expect, test } from '@playwright/test';

const GAP = 6;
const MARGIN = 8;

/** Renders the field in a host, and returns the page or frame that it is in. */
async function show(page, host, props = {}) {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  page.on('console', (message) => expect.soft(message.type(), message.text()).not.toBe('error'));
  await page.goto('/e2e/pages/hosts/placement.html');
  const opened = host === 'window' && page.waitForEvent('popup');
  await page.evaluate(([host, props]) => window.show(host, props), [host, props]);
  if (!opened) return page.frames().at(-1);
  await (await opened).setViewportSize({ width: 500, height: 300 });
  return opened;
}

async function openList(view, text = 'town') {
  await view.getByRole('combobox').fill(text);
  await view.getByRole('option').first().waitFor();
  // Every observer reports once as it starts, which would hide a change that none of them sees.
  await view.waitForTimeout(300);
}

const restyle = (view, selector, style) =>
  view
    .locator(selector)
    .evaluate((element, style) => void Object.assign(element.style, style), style);

/** The list's place beside the field, in whole pixels of the screen. */
const placeIn = (view) =>
  view.locator('.incipit').evaluate((root) => {
    const [field, list] = ['.incipit-control', '.incipit-popup'].map((part) =>
      root.querySelector(part).getBoundingClientRect(),
    );
    const [above, below] = [field.top - list.bottom, list.top - field.bottom];
    return {
      side: above > below ? 'above' : 'below',
      gap: Math.round(Math.max(above, below)),
      misfit: Math.round(Math.abs(list.left - field.left) + Math.abs(list.right - field.right)),
      isInView: list.top >= 0 && list.bottom <= innerHeight,
    };
  });

const placed = (side, zoom = 1) => ({ side, gap: GAP * zoom, misfit: 0, isInView: true });
const expectPlace = (view, side, zoom) =>
  expect.poll(() => placeIn(view)).toEqual(placed(side, zoom));

const FLOATING_UI = /by-floating-ui/;

const hideAnchors = (context) =>
  context.addInitScript(() => {
    const supports = CSS.supports.bind(CSS);
    CSS.supports = (...test) => !test[0].includes('anchor') && supports(...test);
  });

for (const way of ['CSS anchors', 'Floating UI']) {
  test.describe(`by ${way}`, () => {
    let isFetched;
    test.beforeEach(async ({ context }) => {
      isFetched = false;
      context.on('request', (request) => (isFetched ||= FLOATING_UI.test(request.url())));
      if (way === 'Floating UI') await hideAnchors(context);
    });
    test.afterEach(() => expect(isFetched, 'Floating UI was fetched').toBe(way === 'Floating UI'));

    for (const [dir, side, minWidth, edges] of [
      ['ltr', 'left', 420, { left: 8, right: 428 }],
      ['ltr', 'right', 420, { left: 172, right: 592 }],
      ['rtl', 'right', 420, { left: 172, right: 592 }],
      ['rtl', 'left', 420, { left: 8, right: 428 }],
      ['rtl', 'left', 900, { left: 8, right: 592 }],
    ]) {
      test(`a popup of ${minWidth}px stays in view at the ${side}, in ${dir}`, async ({ page }) => {
        await page.setViewportSize({ width: 600, height: 700 });
        await show(page, 'page', { dir });
        await page.addStyleTag({
          content: `.incipit-popup { min-width: ${minWidth}px } #frame { float: ${side}; margin: 0 !important }`,
        });
        await openList(page);
        const { x, width } = await page.locator('.incipit-popup').boundingBox();
        expect({ left: x, right: x + width }).toEqual(edges);
      });
    }

    for (const host of ['iframe', 'window']) {
      test(`in another ${host}, the list fits that view and follows the field`, async ({
        page,
      }) => {
        const view = await show(page, host);
        await openList(view);
        await expectPlace(view, 'above');
        await view.evaluate(() => scrollBy(0, 120));
        await expectPlace(view, 'below');
        await restyle(view, '#banner', { height: '150px' });
        await expectPlace(view, 'below');
        await restyle(view, '#frame', { width: '200px' });
        await expectPlace(view, 'below');
        await view.getByRole('option', { name: 'Town 102', exact: true }).click();
        await expect(view.getByRole('combobox')).toHaveValue('Town 102');
      });
    }

    for (const selector of ['#frame', 'html']) {
      for (const zoom of [0.5, 1.5]) {
        test(`with a zoom of ${zoom} on ${selector}, the list is by the field`, async ({
          page,
        }) => {
          const view = await show(page, 'page');
          await restyle(view, selector, { zoom });
          await openList(view);
          await expectPlace(view, 'below', zoom);
          await restyle(view, '#banner', { height: '170px' });
          await expectPlace(view, 'below', zoom);
          await restyle(view, '#banner', { height: `${610 / (selector === 'html' ? zoom : 1)}px` });
          await expectPlace(view, 'above', zoom);
        });
      }
    }

    test('the list follows a scroller in a shadow root', async ({ page }) => {
      const view = await show(page, 'shadowRoot');
      await openList(view);
      await view.locator('section').evaluate((scroller) => scroller.scrollBy(0, 100));
      await expectPlace(view, 'below');
    });

    test('the list follows a field that is pushed aside', async ({ page }) => {
      const view = await show(page, 'page');
      await restyle(view, 'body', { height: '600px' });
      await openList(view);
      for (const [selector, style] of [
        ['#banner', { height: '240px' }],
        ['#frame', { marginInlineStart: '90px' }],
      ]) {
        await restyle(view, selector, style);
        await expectPlace(view, 'below');
      }
    });

    test('the list follows a field that a transition shrinks', async ({ page }) => {
      const view = await show(page, 'page');
      await openList(view);
      await restyle(view, '#frame', { transition: 'scale 0.1s', scale: '0.8' });
      await expectPlace(view, 'below');
    });

    test('the list changes sides as a field slides away by a transition', async ({ page }) => {
      const view = await show(page, 'page');
      await openList(view);
      await restyle(view, '#banner', { transition: 'height 0.4s linear', height: '610px' });
      await expectPlace(view, 'above');
    });

    test('the list changes sides as a script slides the field away', async ({ page }) => {
      const view = await show(page, 'page');
      await openList(view);
      await view
        .locator('#banner')
        .evaluate((e) => e.animate({ height: '610px' }, { duration: 400, fill: 'both' }).finished);
      await expectPlace(view, 'above');
    });

    test('a list that opens in a sheet below the view ends up in it', async ({ page }) => {
      const view = await show(page, 'page', { openOnFocus: true });
      await openList(view);
      await view.getByRole('combobox').blur();
      await page.addStyleTag({ content: '@keyframes rise { from { translate: 0 700px } }' });
      await view.locator('#frame').evaluate((frame) => {
        // In one step, so that the list is never wholly in view on the way.
        frame.style.animation = 'rise 0.4s step-end';
        frame.querySelector('input[role]').focus({ preventScroll: true });
      });
      await view.waitForTimeout(500);
      await expectPlace(view, 'below');
    });

    test('the list takes back the room that a shrinking field frees', async ({ page }) => {
      const view = await show(page, 'page');
      await restyle(view, '.incipit-control', { height: '400px' });
      await restyle(view, '#banner', { height: '300px' });
      await openList(view);
      await expectPlace(view, 'above');
      await restyle(view, '.incipit-control', { height: '' });
      await expectPlace(view, 'below');
    });

    test('a list that keys can choose from is seen, though its field is not', async ({ page }) => {
      const view = await show(page, 'shadowRoot');
      await restyle(view, 'body', { marginTop: '200px' });
      await openList(view);
      await view.locator('section').evaluate((scroller) => scroller.scrollBy(0, 260));
      await view.waitForTimeout(100);
      const { x, y } = await view.getByRole('option').nth(2).boundingBox();
      await page.mouse.click(x + 20, y + 10);
      await expect(view.getByRole('combobox')).toHaveValue('Town 103');
    });

    test('the list is in place in every frame, and keeps its side as it shortens', async ({
      page,
    }) => {
      const view = await show(page, 'page');
      await restyle(view, '#banner', { height: '510px' });
      await view.locator('.incipit').evaluate((root) => {
        const [field, list] = root.querySelectorAll('.incipit-control, .incipit-popup');
        window.gaps = new Set();
        requestAnimationFrame(function record() {
          const gap = field.getBoundingClientRect().top - list.getBoundingClientRect().bottom;
          if (!list.hidden) window.gaps.add(Math.round(gap));
          requestAnimationFrame(record);
        });
      });
      await openList(view);
      await openList(view, 'town 200');
      expect(await view.evaluate(() => [...window.gaps])).toEqual([GAP]);
    });

    test('a list that opens on its last row shows it, however little room there is', async ({
      page,
    }) => {
      const view = await show(page, 'iframe');
      await openList(view);
      const input = view.getByRole('combobox');
      await input.press('Escape');
      await input.press('ArrowUp');
      await expect(view.locator('[data-active]')).toHaveText('Town 300');
      await expect(view.locator('[data-active]')).toBeInViewport({ ratio: 0.98 });
      const top = await view
        .locator('.incipit-popup')
        .evaluate((e) => e.getBoundingClientRect().top);
      expect(top).toBeCloseTo(MARGIN, 0);
    });

    test('the list opens by a field that is scrolled, moved and scaled', async ({ page }) => {
      const view = await show(page, 'shadowRoot');
      await restyle(view, 'body', { height: '200vh' });
      await restyle(view, '#frame', { transform: 'translate(30px, -10px) scale(0.8)' });
      await view.locator('section').evaluate((scroller) => scroller.scrollBy(0, 60));
      await view.evaluate(() => scrollBy(0, 40));
      await openList(view);
      await expectPlace(view, 'below');
    });

    test('the list changes sides as a scroller in a shadow root takes its room', async ({
      page,
    }) => {
      await page.setViewportSize({ width: 500, height: 320 });
      const view = await show(page, 'shadowRoot');
      await view.locator('section').evaluate((scroller) => scroller.scrollBy(0, 170));
      await openList(view);
      await expectPlace(view, 'below');
      await view.locator('section').evaluate((scroller) => scroller.scrollTo(0, 0));
      await expectPlace(view, 'above');
    });
  });
}

test('with no Popover, the list is placed within a transformed ancestor', async ({ page }) => {
  await page.addInitScript(() => delete HTMLElement.prototype.showPopover);
  const view = await show(page, 'page');
  await restyle(view, '#frame', { transform: 'translateX(30px)' });
  await openList(view);
  await expectPlace(view, 'below');
});

test('where the anchor does not hold, Floating UI takes over', async ({ page }) => {
  const view = await show(page, 'page');
  await page.addStyleTag({ content: '* { anchor-name: none !important }' });
  await restyle(view, '#frame', { overflow: 'hidden', transform: 'translateX(30px)' });
  for (const height of ['180px', '610px']) {
    await restyle(view, '#banner', { height });
    await openList(view);
    await expectPlace(view, height === '180px' ? 'below' : 'above');
    await view.getByRole('option', { name: 'Town 102', exact: true }).click();
  }
});

test('a list whose Floating UI never comes hangs below the field', async ({ page, context }) => {
  await hideAnchors(context);
  await context.route(FLOATING_UI, () => {});
  const view = await show(page, 'page');
  await restyle(view, 'body', { height: '200vh' });
  await view.evaluate(() => scrollBy(0, 100));
  await openList(view);
  await expect.poll(() => placeIn(view)).toEqual({ ...placed('below'), gap: 0 });
});

for (const host of ['iframe', 'window']) {
  test(`in another ${host}, a resting pointer never takes the highlight`, async ({ page }) => {
    const view = await show(page, host);
    await openList(view);
    const active = view.locator('[data-active]');
    // Safari sends a move to each row that slides under the pointer.
    const moveOn = (target, clientX) => target.dispatchEvent('mousemove', { clientX, clientY: 9 });
    const row = (index) => view.getByRole('option').nth(index);
    await moveOn(view.locator('body'), 50);
    await moveOn(row(0), 50);
    await expect(active).toHaveCount(0);
    await moveOn(row(1), 51);
    await moveOn(row(2), 51);
    await expect(active).toHaveText('Town 102');
  });
}

test('a frame that follows its content grows with the list, and shrinks again', async ({
  page,
}) => {
  const view = await show(page, 'growingFrame');
  await openList(view);
  await expect(view.getByRole('option').nth(7)).toBeInViewport({ ratio: 0.9 });
  await view.getByRole('option').nth(7).click();
  await expect.poll(() => view.evaluate(() => innerHeight)).toBeLessThan(70);
});

test('a frame that cannot grow scrolls to the highlighted row', async ({ page }) => {
  const view = await show(page, 'tightFrame');
  await openList(view);
  for (let row = 0; row < 3; row++) {
    await page.keyboard.press('ArrowDown');
    await expect(view.locator('[role=option][data-active]')).toBeInViewport({ ratio: 0.9 });
  }
});
