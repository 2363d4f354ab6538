// The recipes for cell editors, in the real grids.
import { expect, test } from '@playwright/test';
import { recipe, startProject } from './project.js';

const ROWS = `const rows = [{ id: 1, city: 'MAD', note: 'First' }, { id: 2, city: 'MAD', note: 'Second' }];`;

const GRIDS = {
  'AG Grid': {
    file: 'ag-grid.tsx',
    packages: ['ag-grid-community', 'ag-grid-react'],
    cell: (row, column) => `[row-index="${row}"] [col-id=${column}]`,
    app: `
      import { AllCommunityModule } from 'ag-grid-community';
      import { AgGridReact } from 'ag-grid-react';
      const columns = [cityColumn, { field: 'note' }];
      export default () => (
        <div style={{ height: 300 }}>
          <AgGridReact modules={[AllCommunityModule]} rowData={rows} columnDefs={columns} />
        </div>
      );`,
  },
  'MUI DataGrid': {
    file: 'mui-data-grid.tsx',
    packages: ['@mui/x-data-grid'],
    cell: (row, column) => `[data-rowindex="${row}"] [data-field=${column}]`,
    app: `
      import { DataGrid } from '@mui/x-data-grid';
      const columns = [{ ...cityColumn, width: 200 }, { field: 'note' }];
      export default () => (
        <div style={{ height: 300 }}>
          <DataGrid rows={rows} columns={columns} onCellEditStop={onCellEditStop} />
        </div>
      );`,
  },
};

/** Keeps the page's messages from its workers, as if they were still starting, until `startWorkers`. */
function holdWorkers() {
  const { postMessage } = Worker.prototype;
  const started = new Promise((start) => (window.startWorkers = start));
  Worker.prototype.postMessage = function (...message) {
    void started.then(() => postMessage.apply(this, message));
  };
}

for (const [name, grid] of Object.entries(GRIDS)) {
  test.describe(name, () => {
    let project;
    test.beforeAll(async () => {
      project = await startProject();
      for (const one of grid.packages) project.link(`node_modules/${one}`, `node_modules/${one}`);
      project.publish(recipe(grid.file) + ROWS + grid.app);
    });
    test.afterAll(() => project.close());

    const cell = (page, row, column) => page.locator(grid.cell(row, column));
    const press = (key) => (page) => page.keyboard.press(key);

    test('a letter starts the edit, and is a part of the text', async ({ page }) => {
      await page.goto(project.url);
      const input = page.getByRole('combobox', { name: 'City' });
      for (const [text, saved] of Object.entries({ xyz: 'Madrid', lis: 'Lisbon' })) {
        await cell(page, 1, 'city').click();
        await page.keyboard.press(text[0]);
        await expect(input).toBeFocused();
        await page.keyboard.type(text.slice(1));
        await expect(input).toHaveValue(text);
        await page.keyboard.press('Tab');
        await expect(input).toHaveCount(0);
        await expect(cell(page, 1, 'city')).toHaveText(saved);
      }
    });

    /** Types into the first cell, and ends the edit before or after the list has answered. */
    async function edit(page, text, end, when) {
      page.on('pageerror', (error) => expect.soft(error).toBeUndefined());
      await page.addInitScript(holdWorkers);
      const startWorkers = () => page.evaluate(() => window.startWorkers());
      await page.goto(project.url);
      await cell(page, 0, 'city').click();
      await page.keyboard.press('Enter');
      const input = page.getByRole('combobox', { name: 'City' });
      await expect(input).toHaveValue('Madrid');
      await expect(input).toBeFocused();
      await page.keyboard.type(text);
      if (when === 'after') {
        await startWorkers();
        const match = page.getByRole('option').locator('mark', { hasText: text });
        await expect(match.or(page.getByText('No matches')).first()).toBeVisible();
      }
      await end(page);
      await startWorkers();
      await expect(input).toHaveCount(0);
    }

    for (const when of ['before', 'after']) {
      test.describe(`${when} the list has answered`, () => {
        for (const [way, text, end, saved, focused] of [
          ['Enter', 'lis', press('Enter'), 'Lisbon', [name === 'AG Grid' ? 0 : 1, 'city']],
          ['Tab', 'lis', press('Tab'), 'Lisbon', [0, 'note']],
          ['a click on another cell', 'lisbon', (page) => cell(page, 1, 'note').click(), 'Lisbon'],
          ['a double click on it', 'lisbon', (page) => cell(page, 1, 'note').dblclick(), 'Lisbon'],
          ['a click outside the grid', 'lisbon', (page) => page.mouse.click(600, 600), 'Lisbon'],
          ['Escape', 'lisbon', press('Escape'), 'Madrid', [0, 'city']],
          ['Enter on no match', 'xyz', press('Enter'), 'Madrid'],
        ]) {
          test(`${way} gives ${saved}`, async ({ page }) => {
            await edit(page, text, end, when);
            await expect(cell(page, 0, 'city')).toHaveText(saved);
            if (focused) await expect(cell(page, ...focused)).toBeFocused();
          });
        }

        test.describe('by thumb', () => {
          test.use({ hasTouch: true });
          test('a tap on another cell gives Lisbon', async ({ page }) => {
            await edit(page, 'lisbon', () => cell(page, 1, 'note').tap(), when);
            await expect(cell(page, 0, 'city')).toHaveText('Lisbon');
          });
        });
      });
    }
  });
}
