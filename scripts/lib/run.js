import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const root = fileURLToPath(new URL('../..', import.meta.url));

/** Runs a command to its end and throws if it fails. With `stdio: 'pipe'`, returns its output. */
export function run(command, args, options = {}) {
  const { status, error, stdout, stderr } = spawnSync(command, args, {
    cwd: root,
    stdio: 'inherit',
    encoding: 'utf8',
    // On Windows these two are batch files, which only a shell can start.
    shell: process.platform === 'win32' && ['npm', 'npx'].includes(command),
    ...options,
  });
  if (status === 0) return stdout;
  const output = `${stdout ?? ''}${stderr ?? ''}`;
  throw new Error(`"${command} ${args.join(' ')}" failed.\n${output}`, { cause: error });
}
