import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import AxeBuilder from '@axe-core/playwright';
import { expect, test } from '@playwright/test';
import { buildIndex } from '../src/core.js';

const fixture = (name) => resolve('test/fixtures', name);
const CITIES = fixture('files/title-row-semicolons.csv');
const LIST = fixture('files/cr-only.txt');

function saved(name, content) {
  const path = test.info().outputPath(name);
  writeFileSync(path, content);
  return path;
}

/** Drags files from the disk through the browser's own input handling, as a person's drag goes. */
async function drag(page, files, over = '.incipit-drop-target') {
  const session = await page.context().newCDPSession(page);
  const box = await page.locator(over).boundingBox();
  const data = { items: [], files, dragOperationsMask: 1 };
  const send = (type, x = box.x + 10) =>
    session.send('Input.dispatchDragEvent', { type, x, y: box.y + 10, data });
  await send('dragEnter');
  await send('dragOver');
  return send;
}

const drop = async (page, files, over) => (await drag(page, files, over))('drop');
const status = (page) => page.locator('.incipit-drop').getByRole('status');
const alert = (page) => page.locator('.incipit-drop').getByRole('alert');
const labels = (page, query = '') =>
  page.evaluate(async (q) => (await client.search(q)).hits.map((hit) => hit.label), query);

async function paste(page, text) {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.evaluate((copied) => navigator.clipboard.writeText(copied), text);
  await page.keyboard.press('ControlOrMeta+V');
}

test.describe('in place', () => {
  test.beforeEach(({ page }) => page.goto('/e2e/pages/drop-zone.html'));

  test('a dropped file is searchable, and the report says how it was read @quick', async ({
    page,
  }) => {
    await drop(page, [CITIES]);
    await expect(status(page)).toHaveText('3 names from title-row-semicolons.csv');
    await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');
    await expect(page.getByLabel('Separator')).toHaveValue(';');
    await expect(page.getByLabel('Use of Einwohner')).toHaveValue('weight');
    await expect(page.getByRole('cell', { name: '1.084.000' })).toBeVisible();
    await page.getByText('1 row skipped').click();
    await expect(page.getByText('Line 1: title')).toBeVisible();

    await page.getByRole('combobox', { name: 'Name', exact: true }).fill('kol');
    await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Köln', 'Kölleda']);
  });

  test('every sample is read in the browser as in Node', async ({ page }) => {
    const cases = JSON.parse(readFileSync(fixture('files.json'), 'utf8'));
    const more = JSON.parse(readFileSync(fixture('written.json'), 'utf8'));
    for (const [folder, group] of [
      ['files', cases],
      ['written', more],
    ]) {
      for (const [name, expected] of Object.entries(group)) {
        await drop(page, [fixture(`${folder}/${name}`)]);
        if (expected.error) {
          await expect(alert(page)).toContainText(name);
          expect(await page.evaluate(() => client.getStatus().error.code)).toBe(expected.error);
        } else {
          await expect(status(page)).toContainText(`from ${name}`);
          expect((await labels(page)).sort(), name).toEqual(expected.labels.toSorted());
        }
      }
    }
  });

  test('encoding, header and columns are corrected without dropping again', async ({ page }) => {
    await drop(page, [
      saved('towns.csv', Buffer.from('Ry,Jylland,5\nKøge,Sjælland,38\n', 'latin1')),
    ]);
    await expect.poll(() => labels(page)).toEqual(['Køge', 'Ry']);

    await page.getByLabel('Use of Column 3').selectOption('search');
    await expect.poll(() => labels(page, '38')).toEqual(['Køge']);
    await page.getByLabel('Use of Column 2').selectOption('labelPart');
    await expect.poll(() => labels(page)).toEqual(['Køge Sjælland', 'Ry Jylland']);
    await page.getByLabel('Use of Column 2').selectOption('label');
    await page.getByLabel('Use of Column 3').selectOption('weight');
    await expect.poll(() => labels(page)).toEqual(['Sjælland', 'Jylland']);

    await page.getByLabel('Encoding').focus();
    await page.getByLabel('Encoding').selectOption('windows-1250');
    await expect.poll(() => labels(page)).toEqual(['Sjćlland', 'Jylland']);
    await expect(page.getByLabel('Encoding')).toBeFocused();

    await page.getByLabel('First row is a header').check();
    await expect(status(page)).toHaveText('1 name from towns.csv');
    const last = await page.evaluate(() => loads.at(-1));
    expect(last).toEqual([1, 1, { encoding: 'windows-1250', header: true }]);
  });

  test('a total is kept, and another list is read, on request', async ({ page }) => {
    await drop(page, [fixture('more-files/total-row.csv')]);
    await page.getByLabel('Leave out totals and notes').uncheck();
    await expect.poll(() => labels(page)).toContain('Total');

    await drop(page, [fixture('more-files/two-arrays.json')]);
    const menu = page.getByLabel('List to read');
    await expect(menu).toHaveValue('towns');
    await expect(page.getByText('Use the menu “List to read” to read another.')).toBeVisible();
    await menu.selectOption('cities');
    await expect.poll(() => labels(page)).toEqual(['Orlith', 'Torvik']);
    await expect(menu).toHaveValue('cities');
    await menu.selectOption('towns');
    await expect.poll(() => labels(page)).not.toContain('Orlith');
  });

  test('a nested field can be the name, and only what would work is offered', async ({ page }) => {
    await drop(page, [fixture('side-columns/nested-description.json')]);
    const description = page.getByLabel('Use of details.description');
    await description.selectOption('label');
    await expect.poll(() => labels(page, 'ham')).toEqual(['Steel hammer']);
    await page.getByLabel('Use of price').selectOption('weight');
    await expect.poll(async () => (await labels(page))[0]).toBe('Zinc bucket');
    await expect(page.getByLabel('Use of details', { exact: true })).toHaveCount(0);
    await expect(description.locator('[value=weight]')).toHaveCount(0);
  });

  test('another row is made the header, and headings are kept', async ({ page }) => {
    await drop(page, [saved('club.csv', 'Name,Club list\n\nMember,Home\nAnn,Oslo\nBo,Bern')]);
    await expect(page.getByLabel('Header row')).toHaveValue('1');
    await page.getByLabel('Header row').selectOption({ label: 'Line 3: Member, Home' });
    await expect.poll(() => labels(page)).toEqual(['Ann', 'Bo']);
    await page.getByLabel('Use of Home').selectOption('label');
    await expect.poll(() => labels(page)).toEqual(['Bern', 'Oslo']);

    await drop(page, [fixture('side-columns/section-rows.csv')]);
    await expect(page.getByText(/"GRAINS".*untick “Leave out totals and notes”/)).toBeVisible();
    await page.getByRole('checkbox', { name: 'Leave out totals and notes' }).uncheck();
    await expect.poll(() => labels(page)).toContain('GRAINS');
  });

  test('a web page is refused with no word of a server', async ({ page }) => {
    await drop(page, [saved('page.html', '<!doctype html><p>Oslo')]);
    await expect(alert(page)).toHaveText(/not a list\. Save the list as CSV\.$/);
  });

  test('laid-out lists and Korean are read in the worker', async ({ page }) => {
    const korean = Buffer.from('bcadbfef0abacebbea0a8c63b9e6b0a2c7cf0ab4ebb1b80ac0cec3b50a', 'hex');
    for (const [file, label] of [
      [fixture('more-files/fixed-width.txt'), 'THORNBY'],
      [fixture('more-files/one-line.txt'), 'Orlith'],
      [saved('korean.txt', korean), '똠방각하'],
    ]) {
      await drop(page, [file]);
      await expect.poll(() => labels(page)).toContain(label);
    }
  });

  test('a guessed detail outlasts other corrections, and can be changed', async ({ page }) => {
    await drop(page, [saved('towns.csv', 'name,country,note,pop\nOslo,Norway,capital,7')]);
    const detail = () => page.evaluate(async () => (await client.search('')).hits[0].detail?.label);
    await expect(page.getByLabel('Use of country')).toHaveValue('detail');
    await page.getByLabel('Use of note').selectOption({ label: 'Beside the name' });
    await expect.poll(detail).toBe('Norway, capital');
    await page.getByLabel('Use of country').selectOption('unused');
    await page.getByLabel('Use of note').selectOption('search');
    await expect.poll(detail).toBeUndefined();
  });

  test('a correction that fails is taken back', async ({ page }) => {
    await drop(page, [CITIES]);
    await page.getByLabel('Encoding').selectOption('utf-8');
    await expect(alert(page)).toContainText('Line 1 is not valid UTF-8');
    await expect(page.getByLabel('Encoding')).toHaveValue('windows-1252');
  });

  test('a folder or a wrong file gets a message, and the list stays', async ({ page }) => {
    await drop(page, [LIST]);
    await expect(status(page)).toContainText('3 names');
    mkdirSync(test.info().outputPath('folder'));
    await drop(page, [test.info().outputPath('folder')]);
    await expect(alert(page)).toContainText('That is a folder');
    await drop(page, [fixture('files/picture.txt')]);
    await expect(alert(page)).toContainText('not a list of names');
    await expect(status(page)).toContainText('3 names');
    expect(await labels(page, 'mal')).toEqual(['Malmö']);
  });

  test('several files make one list', async ({ page }) => {
    await drop(page, [saved('a.csv', 'name,pop\nOslo,7'), saved('b.csv', 'Pop;Name\n9;Rome')]);
    await expect(status(page)).toHaveText('2 names from a.csv, b.csv');
    expect(await labels(page)).toEqual(['Rome', 'Oslo']);
  });

  test('a saved index is recognised in gzip', async ({ page }) => {
    await drop(page, [saved('index.gz', gzipSync(buildIndex(['Oslo']).toBytes()))]);
    await expect(page.getByText('Saved index')).toBeVisible();
    expect(await labels(page)).toEqual(['Oslo']);
  });

  test('the keyboard reaches the file button and the paste field', async ({ page }) => {
    const chooser = page.waitForEvent('filechooser');
    await page.getByRole('combobox').focus();
    await page.keyboard.press('Tab');
    await expect(page.getByRole('button', { name: 'Choose files' })).toBeFocused();
    await page.keyboard.press('Enter');
    await (await chooser).setFiles(LIST);
    await expect(status(page)).toHaveText('3 names from cr-only.txt');

    await page.keyboard.press('Tab');
    await paste(page, 'City\tPopulation\nVik\t300\n<b>Oslo</b>\t700,000\n');
    await expect(status(page)).toHaveText('2 names from Pasted text');
    await expect(page.getByRole('cell', { name: '<b>Oslo</b>' })).toBeVisible();
  });

  test('a long load shows progress and can be cancelled', async ({ page }) => {
    await drop(page, [LIST]);
    await expect(status(page)).toContainText('3 names');
    await drop(page, [saved('long.txt', 'Some name\nAnother name\n'.repeat(4e6))]);
    await expect(page.locator('.incipit-drop progress')).toHaveAttribute('value', /^0\.\d/);
    await page.getByRole('button', { name: 'Cancel' }).click();
    await expect(status(page)).toHaveText('3 names from cr-only.txt');
    await expect(alert(page)).toBeEmpty();
    await expect(page.getByRole('button', { name: 'Choose files' })).toBeFocused();
    expect(await labels(page)).toHaveLength(3);
  });

  for (const colorScheme of ['light', 'dark']) {
    test(`axe finds nothing, and a phone does not scroll sideways: ${colorScheme}`, async ({
      page,
    }) => {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width: 340, height: 900 });
      const violations = async () => (await new AxeBuilder({ page }).analyze()).violations;
      expect(await violations()).toEqual([]);
      await drop(page, [
        saved('wide.csv', 'Title\nname,country,pop,note\nA, B,US,5,x\n,NO,1,y\nOslo,NO,7,z'),
      ]);
      await page.getByText('2 rows skipped').click();
      await drop(page, [fixture('files/picture.txt')]);
      await expect(alert(page)).not.toBeEmpty();
      expect(await violations()).toEqual([]);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(340);
    });
  }
});

test.describe('for the whole page', () => {
  test.beforeEach(({ page }) => page.goto('/e2e/pages/drop-zone.html?global'));

  test('the overlay shows while the zone is hidden, and a drop reveals it', async ({ page }) => {
    const overlay = page.getByText('Drop to search this list');
    const send = await drag(page, [LIST], 'h1');
    await expect(overlay).toBeVisible();
    await send('dragOver', -50);
    await expect(overlay).toBeHidden();
    await send('dragOver');
    await send('dragOver');
    await send('drop');
    await expect(status(page)).toHaveText('3 names from cr-only.txt');
    await expect(overlay).toBeHidden();
  });

  test('a refusal is brought into view', async ({ page }) => {
    await page.addStyleTag({ content: '#panel { padding-top: 200vh }' });
    await drop(page, [fixture('files/picture.txt')], 'h1');
    await expect(alert(page)).toContainText('picture.txt');
    await expect(alert(page)).toBeInViewport();
  });

  test('the progress of a long load is brought into view', async ({ page }) => {
    await page.addStyleTag({ content: '#panel { padding-top: 200vh }' });
    await drop(page, [saved('long.txt', 'Some name\nAnother name\n'.repeat(4e6))], 'h1');
    await expect(page.getByRole('button', { name: 'Cancel' })).toBeInViewport();
  });

  test('a paste on the page is a list, and one in a field is not', async ({ page }) => {
    await page.getByRole('combobox').focus();
    await paste(page, 'Oslo');
    await expect(page.getByRole('combobox')).toHaveValue('Oslo');
    await expect(page.locator('#panel')).toBeHidden();
    await page.keyboard.press('Escape');
    await page.locator('h1').click();
    await paste(page, 'Oslo\nBern');
    await expect(status(page)).toHaveText('2 names from Pasted text');
  });
});
