import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { compile } from '@tailwindcss/node';

const STYLESHEET = './src/react/styles.css';
const ours = { url: `${STYLESHEET.slice(1)}?direct` };
const bootstrap = {
  content: readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8'),
};

async function tailwind(imports, classes = []) {
  const options = { base: process.cwd(), onDependency() {} };
  const compiler = await compile(`${imports} @plugin '@tailwindcss/forms';`, options);
  return { content: compiler.build(classes) };
}

async function show(page, sheets, props = {}) {
  page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
  await page.goto('/e2e/pages/hosts/styles.html');
  for (const sheet of sheets) await page.addStyleTag(sheet);
  await page.evaluate((props) => window.show(props), props);
  return { input: page.getByRole('combobox'), part: (name) => page.locator(`.incipit-${name}`) };
}

const styleOf = (locator, name) =>
  locator.evaluate((element, name) => getComputedStyle(element).getPropertyValue(name), name);

/** The pixels between the last marked letter of a row and the letter after it. */
const gapAfterMark = (option) =>
  option.locator('mark').evaluate((mark) => {
    const [marked, rest] = [mark.firstChild, mark.nextSibling].map((text) => {
      const range = new Range();
      range.selectNode(text);
      return range.getBoundingClientRect();
    });
    return rest.left - marked.right;
  });

for (const [order, withOurs] of Object.entries({
  before: (host) => [host, ours],
  after: (host) => [ours, host],
})) {
  test(`with Bootstrap ${order} our styles, a marked word stays whole`, async ({ page }) => {
    const { input, part } = await show(page, withOurs(bootstrap));
    await input.fill('pari');
    expect(await gapAfterMark(part('option').first())).toBeCloseTo(0, 0);
  });

  for (const [layers, imports] of Object.entries({
    'in layers': `@import 'tailwindcss';`,
    'in no layer': `@import 'tailwindcss/theme.css';`,
  })) {
    test(`Tailwind's forms, ${layers} ${order} our styles, draw no second box`, async ({
      page,
    }) => {
      const { content } = await tailwind(imports);
      // Tailwind 3 gives the same rules with no layer round them.
      const css =
        layers === 'in layers' ? content : content.replaceAll('@layer base', '@media all');
      const { input } = await show(page, withOurs({ content: css }));
      await input.focus();
      await expect(input).toHaveCSS('appearance', 'none');
      await expect(input).toHaveCSS('box-shadow', 'none');
      await expect(input).toHaveCSS('border-width', '0px');
      await expect(input).toHaveCSS('outline-width', '0px');
    });
  }
}

test('at 110 px, the text is clear of the buttons, and can be read', async ({ page }) => {
  const { input } = await show(page, [ours], { defaultValue: 'Paris', style: { width: 110 } });
  const clear = await page.getByRole('button', { name: 'Clear' }).boundingBox();
  const { x, width } = await input.boundingBox();
  expect(x + width).toBeLessThanOrEqual(clear.x);
  expect(await input.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
});

test('a Highlight alone in a row is one word, to the eye and aloud', async ({ page }) => {
  const { input, part } = await show(page, [ours], { isBare: true });
  await input.fill('lon');
  await expect(part('option')).toHaveCount(1);
  expect(await gapAfterMark(part('option'))).toBeCloseTo(0, 0);
  const session = await page.context().newCDPSession(page);
  const { nodes } = await session.send('Accessibility.getFullAXTree');
  expect(nodes.find(({ role }) => role?.value === 'option').name.value).toBe('London');
});

test('a class of the page wins over ours, whatever state the field is in', async ({ page }) => {
  const parts = ['control', 'button', 'popup', 'listbox', 'heading', 'option', 'status'];
  const classNames = Object.fromEntries(parts.map((name) => [name, 'own']));
  const own = {
    color: 'rgb(1, 2, 3)',
    'font-size': '19px',
    'margin-top': '1px',
    'min-height': '3px',
  };
  const rules = Object.entries(own).map(([name, value]) => `${name}: ${value};`);
  const { part } = await show(page, [ours, { content: `.own { ${rules.join('')} }` }], {
    classNames,
    alwaysOpen: true,
    multiple: true,
    defaultValue: ['Paris'],
    disabled: true,
    groupBy: 'country',
    rowHeight: 'auto',
  });
  await part('heading').first().waitFor();
  for (const name of parts) {
    const element = part(name).and(page.locator(':not([data-selected], [data-disabled])')).first();
    for (const [property, value] of Object.entries(own))
      expect.soft(await styleOf(element, property), `${name} ${property}`).toBe(value);
  }
});

test("Tailwind's utilities win once the app imports our styles into a layer", async ({ page }) => {
  const imports = `@import 'tailwindcss'; @import '${STYLESHEET}' layer(components);`;
  const { input, part } = await show(page, [await tailwind(imports, ['rounded-none'])], {
    classNames: { control: 'rounded-none' },
  });
  await input.focus();
  await expect(part('control')).toHaveCSS('border-radius', '0px');
  await expect(part('control')).toHaveCSS('border-width', '1px');
  await expect(input).toHaveCSS('box-shadow', 'none');
});

test("the recipe's dark class turns the field dark, and changes its accent", async ({ page }) => {
  const recipes = readFileSync('docs/recipes.md', 'utf8');
  const css = recipes.match(/```css\n([^`]+)/)[1].replace('incipit/styles.css', STYLESHEET);
  const className = recipes.match(/className="(.+)"/)[1];
  const sheet = await tailwind(css, className.split(' '));
  const { input, part } = await show(page, [sheet], { className });
  await input.fill('par');
  const lightness = (color) => Number(color.match(/[\d.]+/)[0]);
  const colors = async () => [
    await styleOf(part('popup'), 'background-color'),
    await styleOf(part('mark').first(), 'color'),
  ];
  const [paper, accent] = (await colors()).map(lightness);
  await page.evaluate(() => document.documentElement.classList.add('dark'));
  const [darkPaper, darkAccent] = (await colors()).map(lightness);
  expect(darkPaper).toBeLessThan(paper / 4);
  expect(darkAccent).toBeGreaterThan(accent);
});

for (const forcedColors of ['none', 'active']) {
  test(`each state looks like no other, with forced colours: ${forcedColors}`, async ({ page }) => {
    await page.emulateMedia({ forcedColors });
    const { input, part } = await show(page, [ours], { creates: true });
    await input.fill('par');
    const colourOf = (row) =>
      styleOf(part('option').filter({ hasText: row }).locator('mark'), 'color');
    expect(await colourOf('Parma')).not.toBe(await colourOf('Paris'));
    const create = page.locator('[data-create]');
    expect(await create.evaluate((row) => getComputedStyle(row, '::before').content)).toBe('""');

    const looks = new Set();
    for (const props of [{}, { readOnly: true }, { isFieldsetDisabled: true }]) {
      await show(page, [ours], props);
      await expect(input).toBeEditable({ editable: Object.keys(props).length === 0 });
      looks.add(`${await styleOf(part('control'), 'border')} ${await styleOf(input, 'color')}`);
    }
    expect(looks.size).toBe(3);
  });
}
