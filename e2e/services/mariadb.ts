import { userInfo } from 'node:os';
import { makeDirectory } from './directory.ts';
import { systemPath } from './installed.ts';
import { freePort, host } from './ports.ts';
import { type Database, launch, run } from './process.ts';

const password = 'secret-password';

/** Starts MariaDB. */
export async function startMariadb(): Promise<Database> {
  const command = systemPath('mariadb', 'mariadbd');
  const directory = makeDirectory('mariadb');
  const common = [
    ...['--no-defaults', `--datadir=${directory.path}/data`, `--user=${userInfo().username}`],
    ...['--innodb-log-file-size=4M', '--innodb-flush-method=nosync', '--skip-name-resolve'],
  ];
  await run(systemPath('mariadb', 'mariadb-install-db'), [...common, '--skip-test-db'], directory.path);
  const setup = directory.write(
    'setup.sql',
    `CREATE DATABASE shop;\nGRANT ALL ON *.* TO app@'${host}' IDENTIFIED BY '${password}';\n`,
  );

  const port = await freePort();
  const listen = [`--bind-address=${host}`, `--port=${port}`, `--socket=${directory.path}/socket`];
  const args = [...common, ...listen, `--init-file=${setup}`];
  const server = await launch({ name: 'MariaDB', command, args, directory, ready: /ready for connections/ });
  return { ...server, host, port, url: `mysql://app:${password}@${host}:${port}/shop` };
}
