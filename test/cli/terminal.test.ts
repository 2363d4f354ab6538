import { afterEach, expect, test, vi } from 'vitest';
import { formatReport } from '../../src/cli/report.js';
import { read } from '../read/helpers.js';

const STEERING = '\x1b[2J\x7f\x9b\u202e\u2066\u2028';
const steeringIn = (text) =>
  [...text].filter((char) => !'[2J'.includes(char) && STEERING.includes(char));

afterEach(() => {
  vi.restoreAllMocks();
  process.exitCode = undefined;
});

test("a report prints none of a file's control characters", async () => {
  const { report } = await read(
    `name,a${STEERING}b,count\nOslo,x,1\nBern,x,2\nVik,x,c${STEERING}d`,
  );
  const printed = formatReport(report);
  expect(printed).toMatch(/Columns +name, a.*b[^]*Warning .*"c.*d"/);
  expect(steeringIn(printed)).toEqual([]);
});

test('nor does an error', async () => {
  const print = vi.spyOn(console, 'error').mockImplementation(() => {});
  vi.spyOn(process, 'argv', 'get').mockReturnValue(['', '', 'build', `a${STEERING}b`, '-o', 'x']);
  await import('../../src/cli/main.js');
  const [printed] = print.mock.calls[0];
  expect(printed).toMatch(/Cannot read a.*b/);
  expect(steeringIn(printed)).toEqual([]);
});
