// Stryker cannot take a sample. This checker turns away the mutants outside of one, and Stryker
// then counts them as errors, which are no part of the score.
import { createHash } from 'node:crypto';
import { basename } from 'node:path';
import { declareValuePlugin, PluginKind } from '@stryker-mutator/api/plugin';

export const share = Number(process.env.SAMPLE ?? 1);
export const seed = process.env.SAMPLE_SEED ?? '1';

function isInSample({ fileName, location, replacement }) {
  const key = JSON.stringify([seed, basename(fileName), location, replacement]);
  return createHash('sha256').update(key).digest().readUInt32BE() / 2 ** 32 < share;
}

const verdictOn = (mutant) =>
  isInSample(mutant) ? { status: 'passed' } : { status: 'compileError', reason: 'Not sampled.' };

export const strykerPlugins = [
  declareValuePlugin(PluginKind.Checker, 'sample', {
    async init() {},
    check: async (mutants) => Object.fromEntries(mutants.map((m) => [m.id, verdictOn(m)])),
  }),
];
