import { makeDirectory } from './directory.ts';
import { cachedPath } from './installed.ts';
import { freePort, host } from './ports.ts';
import { type Database, launch } from './process.ts';

/** Starts SecantusDB, which speaks MongoDB's protocol. It asks for no password. */
export async function startMongodb(): Promise<Database> {
  const port = await freePort();
  const server = await launch({
    name: 'SecantusDB',
    command: cachedPath('mongodb', 'bin/secantusd-py'),
    args: ['--host', host, '--port', String(port)],
    directory: makeDirectory('mongodb'),
    ready: /listening on/i,
  });
  return { ...server, host, port, url: `mongodb://${host}:${port}/shop?directConnection=true` };
}
