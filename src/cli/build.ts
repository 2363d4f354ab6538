import { gzipSync } from 'node:zlib';
import { buildSteps } from '../core/build-index.js';
import { IncipitError } from '../core/errors.js';
import { readTable } from '../read/read-table.js';
import type { BuildCommand } from './arguments.js';
import { explain, openInput, writeWhole } from './files.js';
import { Progress } from './progress.js';
import { count, formatReport } from './report.js';

export async function build(command: BuildCommand): Promise<void> {
  const progress = new Progress();
  const { index, report } = await readAndIndex(command, progress)
    .catch((error: unknown) => Promise.reject(explain(error)))
    .finally(() => progress.clear());

  const { output } = command;
  const bytes = output.endsWith('.gz') ? gzipSync(index.toBytes()) : index.toBytes();
  writeWhole(output, bytes);
  console.log(`${formatReport(report)}\n\nWrote ${output} (${count(bytes.length)} bytes).`);
}

async function readAndIndex({ inputs: paths, output, options }: BuildCommand, progress: Progress) {
  const inputs = paths.map((path) => openInput(path, output));
  const size = inputs.reduce((sum, input) => sum + (input.size ?? NaN), 0);
  const result = await readTable(inputs, options, ({ bytesRead }) =>
    progress.show('Reading', size ? bytesRead / size : undefined),
  );
  if ('saved' in result) {
    throw new IncipitError('argument', `${paths[0]} is already an index. Name the list itself.`);
  }
  const steps = buildSteps(result.table);
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return { index: step.value, report: result.report };
    progress.show('Indexing', step.value);
  }
}
