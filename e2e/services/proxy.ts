import { makeDirectory } from './directory.ts';
import { systemPath } from './installed.ts';
import { freePort, host } from './ports.ts';
import { launch, type Service } from './process.ts';

const user = 'app';
const password = 'secret-password';

/** Starts Tinyproxy. Its `url` holds the credentials that it asks for, and its logs name each request. */
export async function startProxy(): Promise<Service & { readonly url: string }> {
  const command = systemPath('tinyproxy', 'tinyproxy');
  const directory = makeDirectory('tinyproxy');
  const port = await freePort();
  const config = directory.write(
    'tinyproxy.conf',
    `Listen ${host}\nPort ${port}\nTimeout 60\nLogLevel Info\nBasicAuth ${user} ${password}\n`,
  );
  const args = ['-d', '-c', config];
  const server = await launch({
    name: 'Tinyproxy',
    command,
    args,
    directory,
    ready: /Accepting connections/,
  });
  return { ...server, url: `http://${user}:${password}@${host}:${port}` };
}
