import { makeDirectory } from './directory.ts';
import { systemPath } from './installed.ts';
import { freePort, host } from './ports.ts';
import { type Database, launch, run } from './process.ts';

const password = 'secret-password';

/** Starts PostgreSQL. It does not wait for the disk, since nothing outlives it. */
export async function startPostgres(): Promise<Database> {
  const command = systemPath('postgres', 'postgres');
  const directory = makeDirectory('postgres');
  const passwordFile = directory.write('password', password);
  // PostgreSQL refuses to run as root.
  const user = process.getuid?.() === 0 ? 'postgres' : undefined;
  if (user) await run('chown', ['-R', user, directory.path]);
  const setup = ['-D', 'data', '-U', 'app', '-A', 'scram-sha-256', '--pwfile', passwordFile];
  const initdb = systemPath('postgres', 'initdb');
  await run(initdb, [...setup, '-E', 'UTF8', '--no-locale', '--no-sync'], directory.path, user);

  const port = await freePort();
  const server = await launch({
    name: 'PostgreSQL',
    command,
    args: ['-D', 'data', '-h', host, '-p', String(port), '-k', '', '-F'],
    directory,
    user,
    ready: /ready to accept connections/,
    // Unlike SIGKILL, this ends its children too and frees their shared memory.
    stopSignal: 'SIGQUIT',
  });
  return { ...server, host, port, url: `postgres://app:${password}@${host}:${port}/postgres` };
}
