import { join } from 'node:path';
import { checkOut } from '../../compat/checkout.js';
import { run } from '../../scripts/lib/run.js';

/**
 * The folder of a released commit's built package. It comes from the tarball, since the
 * compatibility check points a checkout's own `dist` at today's code.
 */
export function releasedPackage(commit) {
  const { folder, tarball } = checkOut(commit);
  run('tar', ['-xzf', tarball, '-C', folder]);
  return join(folder, 'package');
}
