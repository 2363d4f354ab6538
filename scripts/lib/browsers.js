import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from '@playwright/test';
import { run } from './run.js';

export function findProgram(setting, names, otherPlaces) {
  const chosen = setting && process.env[setting];
  if (chosen && !existsSync(chosen)) throw new Error(`${setting} is ${chosen}: no such file.`);
  const folders = process.env.PATH.split(delimiter);
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return chosen || [...onPath, ...otherPlaces].find((path) => existsSync(path));
}

export function isRootOnDebian() {
  if (process.getuid?.() !== 0 || !existsSync('/etc/os-release')) return false;
  return /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'));
}

export function installDebianPackage(...names) {
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  run('apt-get', ['update', '-qq'], { env });
  run('apt-get', ['install', '-qq', '-y', ...names], { env });
}

/** The path of a Chromium: the one in CHROMIUM_PATH, one on the PATH, or one installed now. */
export function chromiumPath() {
  const names = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
  const find = () => findProgram('CHROMIUM_PATH', names, [chromium.executablePath()]);
  if (find()) return find();
  console.log('No Chromium in CHROMIUM_PATH or on the PATH. Installing one.');
  if (isRootOnDebian()) installDebianPackage('chromium');
  else run('npx', ['playwright', 'install', 'chromium']);
  return find();
}

/** The path of a Firefox: the one in FIREFOX_PATH, one on the PATH, or one installed now. */
export function firefoxPath() {
  const onMac = '/Applications/Firefox.app/Contents/MacOS/firefox';
  const find = () => findProgram('FIREFOX_PATH', ['firefox-esr', 'firefox'], [onMac]);
  if (find()) return find();
  if (!isRootOnDebian()) throw new Error('Firefox is missing. Install it, or set FIREFOX_PATH.');
  installDebianPackage('firefox-esr');
  return find();
}

/** Makes sure of Orca, and of the desktop that it needs. */
export function installOrca() {
  const programs = 'orca Xvfb dbus-daemon openbox xdotool speech-dispatcher xkbcomp'.split(' ');
  const packages = `orca xvfb dbus-x11 at-spi2-core xdotool speech-dispatcher openbox xkbset procps
    speech-dispatcher-espeak-ng x11-xkb-utils gsettings-desktop-schemas`.split(/\s+/);
  if (programs.every((name) => findProgram(undefined, [name], []))) return;
  if (!isRootOnDebian()) throw new Error(`Install these, which need Linux: ${packages.join(' ')}.`);
  installDebianPackage('--no-install-recommends', ...packages);
}

/** The command that starts WebKitGTK's WebDriver on a virtual screen, installed now if need be. */
export function webKitDriverCommand() {
  const find = () => [
    findProgram(undefined, ['xvfb-run'], []),
    '--auto-servernum',
    findProgram(undefined, ['WebKitWebDriver'], []),
  ];
  if (find().every(Boolean)) return find();
  if (!isRootOnDebian()) throw new Error('Install webkit2gtk-driver and xvfb, which need Linux.');
  installDebianPackage('webkit2gtk-driver', 'xvfb', 'xauth');
  return find();
}
