import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { IncipitError } from '../core/errors.js';
import { LiveIndex } from '../core/live-index.js';
import { toPrefixIndex } from '../core/prefix-index.js';
import { HEAD_FILE } from '../core/split/format.js';
import { readTable } from '../read/read-table.js';
import type { BuildCommand } from './arguments.js';
import { explain, openInput, writeWhole } from './files.js';
import { Progress } from './progress.js';
import { count, formatReport } from './report.js';
import { writeFolder } from './split-folder.js';

export async function build(command: BuildCommand): Promise<void> {
  const progress = new Progress();
  const { index, report } = await readAndIndex(command, progress)
    .catch((error: unknown) => Promise.reject(explain(error)))
    .finally(() => progress.clear());

  const written = await (command.split ? writeParts : writeFile)(command.output, index);
  console.log(`${formatReport(report)}\n\nWrote ${written}.`);
}

function writeFile(path: string, index: LiveIndex): string {
  const saved = toPrefixIndex(index).toBytes();
  const bytes = path.endsWith('.gz') ? gzipSync(saved) : saved;
  writeWhole(path, bytes);
  return `${path} (${count(bytes.length)} bytes)`;
}

async function writeParts(folder: string, { segments }: LiveIndex): Promise<string> {
  const { headPath, files, bytes } = await writeFolder(folder, segments[0]);
  return `${headPath} and its parts (${count(files)} files, ${count(bytes)} bytes)`;
}

async function readAndIndex(
  { inputs: paths, output, split, options }: BuildCommand,
  progress: Progress,
) {
  const inputs = paths.map((path) => openInput(path, split ? join(output, HEAD_FILE) : output));
  const size = inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
  const result = await readTable(inputs, options, ({ bytesRead }) =>
    progress.show('Reading', size ? bytesRead / size : undefined),
  );
  if ('saved' in result) {
    throw new IncipitError('argument', `${paths[0]} is already an index. Name the list itself.`);
  }
  const steps = LiveIndex.build(result.table);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return { index: step.value, report: result.report };
    progress.show('Indexing', step.value);
  }
}
