// Throwaway PostgreSQL servers on loopback, for tests and benchmarks.
import { randomUUID } from 'node:crypto';
import {
  appendFileSync,
  chownSync,
  existsSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { findProgram, installDebianPackage, isRootOnDebian } from './browsers.js';
import { run } from './run.js';
import { freePort } from './serve.js';

/** Debian keeps the server's programs off the PATH, in a folder for each version. */
const DEBIAN = '/usr/lib/postgresql';

/** The folder of the initdb in INITDB_PATH, of one on this machine, or of one installed now. */
function postgresFolder() {
  const versions = () => (existsSync(DEBIAN) ? readdirSync(DEBIAN).sort((a, b) => b - a) : []);
  const onDebian = () => versions().map((version) => join(DEBIAN, version, 'bin/initdb'));
  const find = () => findProgram('INITDB_PATH', ['initdb'], onDebian());
  if (!find()) {
    if (!isRootOnDebian())
      throw new Error('PostgreSQL is missing. Install it, or set INITDB_PATH.');
    installDebianPackage('postgresql');
  }
  return dirname(realpathSync(find()));
}

/** PostgreSQL refuses to run as root. */
function account() {
  if (process.getuid?.() !== 0) return {};
  const idOf = (flag) => Number(run('id', [flag, 'nobody'], { stdio: 'pipe' }));
  return { uid: idOf('-u'), gid: idOf('-g') };
}

// A server outlives the process that started it, unless that gets to run its exit handlers.
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(1));

/** Starts a new server, which is stopped and deleted when the process ends. */
async function startPostgres(settings = {}) {
  const programs = postgresFolder();
  const owner = account();
  const folder = mkdtempSync(join(tmpdir(), 'incipit-postgres-'));
  if (owner.uid) chownSync(folder, owner.uid, owner.gid);
  const call = (program, ...args) =>
    run(join(programs, program), ['-D', 'data', ...args], { ...owner, cwd: folder, stdio: 'pipe' });
  const start = () => call('pg_ctl', '--log=log', 'start');
  const stop = () => call('pg_ctl', '--mode=immediate', 'stop');
  const remove = () => {
    if (existsSync(join(folder, 'data/postmaster.pid'))) stop();
    rmSync(folder, { recursive: true, force: true });
  };
  process.on('exit', remove);
  /** Stops its processes where they are, with their sockets open. Returns a way to let them go on. */
  const freeze = () => {
    const [main] = readFileSync(join(folder, 'data/postmaster.pid'), 'utf8').split('\n');
    const children = String(run('pgrep', ['-P', main], { stdio: 'pipe' }))
      .trim()
      .split('\n');
    const signal = (name) => [main, ...children].forEach((pid) => process.kill(Number(pid), name));
    signal('SIGSTOP');
    return () => signal('SIGCONT');
  };

  const [host, port, user, password] = ['127.0.0.1', await freePort(), 'incipit', randomUUID()];
  writeFileSync(join(folder, 'password'), password, { mode: 0o644 });
  const locale = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';
  const access = ['--auth=scram-sha-256', `--username=${user}`, '--pwfile=password'];
  call('initdb', ...access, '--encoding=UTF8', `--locale=${locale}`, '--no-sync');
  const all = { listen_addresses: host, port, unix_socket_directories: '', ...settings };
  const lines = Object.entries(all).map(([name, value]) => `${name} = '${value}'\n`);
  appendFileSync(join(folder, 'data/postgresql.conf'), lines.join(''));
  start();
  return {
    config: { host, port, database: 'postgres', user, password },
    start,
    stop,
    freeze,
    remove,
  };
}

/** Two shards and their coordinator. */
export async function startCluster(settings) {
  const servers = [];
  for (let i = 0; i < 3; i++) servers.push(await startPostgres(settings));
  const [coordinator, ...shards] = servers;
  return { coordinator, shards, remove: () => servers.forEach((server) => server.remove()) };
}
