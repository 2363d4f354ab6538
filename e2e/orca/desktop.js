// A virtual desktop of its own with Orca on it. Keys go in through X, and speech is read from its log.
import { execFileSync, spawn } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect } from '@playwright/test';
import { installOrca } from '../../scripts/lib/browsers.js';
import { temporaryFolder } from '../../scripts/lib/pack.js';

const PATIENCE = { timeout: 90_000, intervals: [100] };

const SETTINGS = {
  // Where this portal is installed, it mounts a file system that keeps the home from being removed.
  'dbus-1/services/org.freedesktop.portal.Documents.service':
    '[D-BUS Service]\nName=org.freedesktop.portal.Documents\nExec=/bin/false',
  // There is no sound card.
  '.libao': 'default_driver=null',
  '.config/speech-dispatcher/speechd.conf': 'AudioOutputMethod "libao"',
  '.local/share/orca/orca-customizations.py':
    'import orca.debug\norca.debug.debugFile.reconfigure(line_buffering=True)',
  // Otherwise it reads each new page aloud from the top, and moves the focus as it goes.
  '.local/share/orca/user-settings.conf': JSON.stringify({
    general: { sayAllOnLoad: false, enableKeyEcho: false },
    profiles: { default: { profile: ['Default', 'default'] } },
    pronunciations: {},
    keybindings: {},
  }),
};

export async function startDesktop() {
  installOrca();
  const groups = [];
  // Registered first, so that it runs before the folder is removed. A stuck Orca ignores SIGTERM.
  process.on('exit', () => {
    for (const { pid, exitCode, signalCode, spawnfile } of groups.toReversed())
      if (exitCode === null && !signalCode)
        process.kill(-pid, spawnfile === 'orca' ? 'SIGKILL' : 'SIGTERM');
  });
  process.once('SIGINT', () => process.exit(130));

  const home = temporaryFolder();
  for (const [name, text] of Object.entries(SETTINGS)) {
    mkdirSync(dirname(join(home, name)), { recursive: true });
    writeFileSync(join(home, name), `${text}\n`);
  }
  const env = { PATH: process.env.PATH, HOME: home, XDG_RUNTIME_DIR: home, LANG: 'C.UTF-8' };

  function start(command, ...args) {
    const child = spawn(command, args, {
      env,
      detached: true,
      stdio: ['ignore', 'pipe', 'ignore'],
    });
    groups.push(child);
    child.unref();
    child.stdout.resume().unref();
    return child;
  }
  async function firstLineOf(child) {
    let output = '';
    child.stdout.on('data', (data) => (output += data));
    await expect.poll(() => output, PATIENCE).toContain('\n');
    return output.trim();
  }
  const call = (command, ...args) => execFileSync(command, args, { env, stdio: 'pipe' });

  const screen = start('Xvfb', '-displayfd', '1', '-nolisten', 'tcp', '-noreset');
  env.DISPLAY = `:${await firstLineOf(screen)}`;
  const bus = start('dbus-daemon', '--session', '--print-address');
  env.DBUS_SESSION_BUS_ADDRESS = await firstLineOf(bus);
  start(
    '/usr/libexec/at-spi-bus-launcher',
    '--launch-immediately',
    '--a11y=1',
    '--screen-reader=1',
  );
  start('openbox');
  start('speech-dispatcher', '--run-single', '--timeout', '0');
  const speechSocket = join(home, 'speech-dispatcher/speechd.sock');
  await expect.poll(() => existsSync(speechSocket), PATIENCE).toBe(true);

  const logFile = process.env.ORCA_LOG ?? join(home, 'orca.log');
  writeFileSync(logFile, '');
  const log = () => readFileSync(logFile, 'utf8');
  const orca = start('orca', '--debug-file', logFile);
  await expect
    .poll(() => orca.exitCode !== null || log().includes('Starting ATSPI registry'), PATIENCE)
    .toBe(true);
  if (orca.exitCode !== null) throw new Error('Orca did not start. Is another one running?');

  let heardUpTo = 0;
  const speech = () => [
    ...log().matchAll(/SPEECH OUTPUT: '(.*?)' ?(?:voice=\w+)? ?(?:\{|None|$)/gm),
  ];

  return {
    env,
    press: (...keys) => call('xdotool', 'key', ...keys),
    /** Waits until Orca says this, and returns all that it has said since the last call. */
    async hear(phrase) {
      let said;
      const listen = () => (said = speech().slice(heardUpTo)).map(([, text]) => text).join(' | ');
      await expect.poll(listen, PATIENCE).toMatch(phrase);
      heardUpTo += said.length;
      return said.map(([, text]) => text).join(' | ');
    },
  };
}
