import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { type Address, messageOf, warn } from '@spanlight/common';

/** A server of either protocol. */
export interface Receiver {
  readonly name: string;
  readonly server: Server;
  /** Takes no new requests, and ends each connection once it is idle. */
  close(): void;
}

/** Gives the address, with the port that the system chose if it was 0. */
export async function listen({ name, server }: Receiver, { host, port }: Address): Promise<AddressInfo> {
  try {
    await once(server.listen(port, host), 'listening');
  } catch (error) {
    throw new Error(`Cannot listen for ${name}: ${messageOf(error)}`);
  }
  server.on('error', (error) => warn(name, `The ${name} server failed to accept a connection`, error));
  server.on('drop', () => warn('connections', 'Turned a connection away: limits.max-connections is reached'));
  return server.address() as AddressInfo;
}
