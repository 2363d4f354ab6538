#!/usr/bin/env node
import { IncipitError } from '../core/errors.js';
import { HELP, parseCommand, UsageError } from './arguments.js';
import { build } from './build.js';
import { printable } from './printable.js';

try {
  const command = parseCommand(process.argv.slice(2));
  if (command) await build(command);
  else console.log(HELP);
} catch (error) {
  if (!(error instanceof IncipitError || error instanceof UsageError)) throw error;
  console.error(`incipit: ${printable(error.message)}`);
  process.exitCode = error instanceof UsageError ? 2 : 1;
}
