import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { IncipitError } from '../core/errors.js';
import { LiveIndex } from '../core/live-index.js';
import { toPrefixIndex } from '../core/prefix-index.js';
import { HEAD_FILE } from '../core/split/format.js';
import { readTable, type ReadProgress } from '../read/read-table.js';
import { describeLayout } from '../read/table/describe-layout.js';
import type { BuildCommand } from './arguments.js';
import { chooseColumns, type HoldsMore } from './columns.js';
import { explain, openInput, writeWhole } from './files.js';
import { printable } from './printable.js';
import { Progress } from './progress.js';
import { count, formatReport } from './report.js';
import { writeFolder } from './split-folder.js';
import { warningsFor } from './warnings.js';

export async function build(command: BuildCommand): Promise<void> {
  const { output, split } = command;
  const progress = new Progress();
  const { index, report, asRead, filters, kept, holdsMore } = await readAndIndex(command, progress)
    .catch((error: unknown) => Promise.reject(explain(error)))
    .finally(() => progress.clear());

  const written = split
    ? await writeParts(output, index, filters, holdsMore)
    : writeFile(output, index);
  console.log(`${formatReport(report, kept)}\n\nWrote ${written}.`);
  for (const warning of warningsFor(asRead, kept, filters)) {
    console.error(`incipit: warning: ${printable(warning)}`);
  }
}

function writeFile(path: string, index: LiveIndex): string {
  const saved = toPrefixIndex(index).toBytes();
  const bytes = path.endsWith('.gz') ? gzipSync(saved) : saved;
  writeWhole(path, bytes);
  return `${path} (${count(bytes.length)} bytes)`;
}

async function writeParts(
  folder: string,
  { segments }: LiveIndex,
  filters: string[],
  holdsMore?: HoldsMore,
): Promise<string> {
  const { headPath, files, bytes } = await writeFolder(folder, segments[0], filters, holdsMore);
  return `${headPath} and its parts (${count(files)} files, ${count(bytes)} bytes)`;
}

async function readAndIndex(command: BuildCommand, progress: Progress) {
  const { inputs: paths, output, split, options } = command;
  const inputs = paths.map((path) => openInput(path, split ? join(output, HEAD_FILE) : output));
  const size = inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
  const onChunk = ({ bytesRead }: ReadProgress) =>
    progress.show('Reading', size ? bytesRead / size : undefined);
  const result = await readTable(inputs, options, onChunk, { isPublic: true });
  if ('saved' in result) {
    throw new IncipitError('argument', `${paths[0]} is already an index. Name the list itself.`);
  }
  const { table, ...chosen } = chooseColumns(result.table, command);
  const report = { ...result.report, schema: describeLayout(table.layout).schema };
  const steps = LiveIndex.build(table);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return { index: step.value, report, asRead: result.table.layout, ...chosen };
    progress.show('Indexing', step.value);
  }
}
