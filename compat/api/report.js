// Writes the report of the public API from dist/. With --check, fails if the report is stale.
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { root } from '../../scripts/lib/run.js';
import { loadPackage } from '../package.js';
import { namesOf } from './names.js';
import { typesOf } from './types.js';

const REPORT = join(root, 'compat/api-report.md');

const block = (language, lines) => ['```' + language, ...lines, '```'].join('\n');
const listed = (lists) =>
  Object.entries(lists).flatMap(([title, names]) => [
    `## ${title}`,
    names.length > 0 ? block('text', names) : 'No names.',
  ]);

const incipit = await loadPackage(root);
const { exports, declarations } = typesOf(incipit);
const paragraphs = [
  '# The public API',
  '`npm run api` writes this report from the built package, so that a change shows in the diff.',
  ...listed({ ...exports, ...(await namesOf(incipit)) }),
  '## Types',
  'These are the exports, and the types that they lead to.',
  block('ts', [declarations.join('\n\n')]),
];
const options = { ...(await resolveConfig(REPORT)), filepath: REPORT };
const report = await format(paragraphs.join('\n\n'), options);

if (!process.argv.includes('--check')) writeFileSync(REPORT, report);
const remedy = 'The API has changed. Run "npm run api", read the diff, and commit the report.';
assert.ok(readFileSync(REPORT, 'utf8') === report, remedy);
