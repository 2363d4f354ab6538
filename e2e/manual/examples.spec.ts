// The examples that are meant to run as they are pasted.
import { expect, test } from '@playwright/test';
import { blockOf, recipe, startProject } from './project.js';

const submitted = (page, name) =>
  page.locator('form').evaluate((form, name) => new FormData(form).getAll(name), name);

let project;
test.beforeEach(async () => void (project = await startProject()));
test.afterEach(() => project.close());

test("the README's first example gives the chosen row's id", async ({ page }) => {
  project.publish(blockOf('README.md', '# Incipit', 'tsx'));
  const logged = [];
  page.on('console', (message) => logged.push(message.text()));
  await page.goto(project.url);
  await page.getByRole('combobox').fill('zur');
  await page.getByRole('option', { name: 'Zürich' }).click();
  await expect.poll(() => logged).toContain('ZRH');
});

test('the page with no framework searches', async ({ page }) => {
  project.link('public/incipit', 'dist');
  project.write('public/index.html', recipe('no-framework.html'));
  await page.goto(project.url);
  await expect(page.getByRole('listitem')).toHaveCount(4);
  await page.getByLabel('City').fill('zur');
  await expect(page.getByRole('listitem')).toHaveText(['Zürich']);
});

test.describe('for a German visitor', () => {
  test.use({ locale: 'de-DE' });

  test('the country picker shows German names, and submits a code', async ({ page }) => {
    const code = recipe('country-picker.tsx');
    project.publish(code, '<form><app.CountryPicker /></form>');
    await page.goto(project.url);
    const first = page.getByRole('option').first();
    for (const [text, name] of [
      ['oster', /^Österreich/],
      ['ch', /^Schweiz/],
      ['england', /^Vereinigtes Königreich/],
      ['usa', /^Vereinigte Staaten/],
      ['germany', /^Deutschland/],
    ]) {
      await page.getByRole('combobox').fill(text);
      await expect(first).toHaveText(name);
    }
    await first.click();
    expect(await submitted(page, 'country')).toEqual(['DE']);
  });
});

test('a city stays while it belongs to the country', async ({ page }) => {
  project.publish(recipe('country-and-city.tsx'), '<form><app.Address /></form>');
  project.write('public/cities.csv', 'code,name,country\nLYS,Lyon,FR\nMAD,Madrid,ES\n');
  let send;
  const asked = new Promise((resolve) => (send = resolve));
  await page.route('**/countries.csv', async (route) => {
    await asked;
    await route.fulfill({ body: 'code,name\nFR,France\nES,Spain\n' });
  });
  await page.goto(project.url);
  const [country, city] = ['Country', 'City'].map((name) => page.getByRole('combobox', { name }));
  await country.fill('france');
  await city.fill('lyon');
  await city.press('Tab');
  await expect(city).toHaveValue('Lyon');
  send();
  await expect(country).toHaveValue('France');
  await country.press('End');
  await country.press('x');
  await country.press('Backspace');
  expect([await submitted(page, 'country'), await submitted(page, 'city')]).toEqual([
    ['FR'],
    ['LYS'],
  ]);

  await country.fill('spain');
  await country.press('Tab');
  await expect(city).toHaveAccessibleDescription('Lyon is not in Spain.');
  expect(await submitted(page, 'city')).toEqual(['']);
});

test('a created tag is saved, chosen and listed, and a failure is shown', async ({ page }) => {
  const code = recipe('create-tags.tsx');
  project.publish(code, "<form><app.Tags initialTags={[{ id: 1, name: 'bug' }]} /></form>");
  let status = 500;
  await page.route('**/api/tags', (route) =>
    route.fulfill({ status, json: { id: 7, ...route.request().postDataJSON() } }),
  );
  await page.goto(project.url);
  const input = page.getByRole('combobox');
  async function create() {
    await input.fill('urgent');
    await page.getByRole('option', { name: 'Create “urgent”' }).click();
  }

  await create();
  await expect(input).toHaveAccessibleDescription(/Could not save “urgent”/);
  expect(await submitted(page, 'tags')).toEqual([]);

  status = 201;
  await create();
  await expect.poll(() => submitted(page, 'tags')).toEqual(['7']);
  await input.fill('urg');
  await expect(page.getByRole('option', { selected: true })).toHaveText('urgent');
});
