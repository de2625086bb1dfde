import { randomInt } from 'node:crypto';
import { createServer } from 'node:net';

/** The only address that a service listens on. */
export const host = '127.0.0.1';

const handedOut = new Set<number>();

/**
 * A loopback port that nothing listens on, different at each call. It lies below the range from which the
 * kernel serves port 0 and outgoing connections, so neither can take it while a service starts or restarts.
 */
export async function freePort(): Promise<number> {
  for (let attempt = 0; attempt < 100; attempt++) {
    const port = randomInt(15_000, 32_768);
    if (handedOut.has(port)) continue;
    handedOut.add(port);
    if (await canListen(port)) return port;
  }
  throw new Error(`Found no free port on ${host}`);
}

/** A free port under each name. */
export async function freePorts<Name extends string>(...names: Name[]): Promise<Record<Name, number>> {
  const ports = {} as Record<Name, number>;
  for (const name of names) ports[name] = await freePort();
  return ports;
}

function canListen(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const server = createServer();
    server.once('error', () => resolve(false));
    server.listen(port, host, () => server.close(() => resolve(true)));
  });
}
