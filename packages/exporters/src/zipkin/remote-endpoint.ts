import type { Attributes } from '@spanlight/api';

/** A node of Zipkin's service graph. */
export interface Endpoint {
  serviceName?: string;
  ipv4?: string;
  ipv6?: string;
  port?: number;
}

/** The attributes that may name the other side, best first, each with that of its port. */
const PEERS: readonly (readonly [peer: string, port?: string])[] = [
  ['peer.service'],
  ['service.peer.name'],
  ['server.address', 'server.port'],
  ['net.peer.name', 'net.peer.port'],
  ['network.peer.address', 'network.peer.port'],
  ['server.socket.domain'],
  ['server.socket.address', 'server.socket.port'],
  ['net.sock.peer.name'],
  ['net.sock.peer.addr', 'net.sock.peer.port'],
  ['peer.hostname'],
  ['peer.address'],
  ['db.name'],
];

/** Without it, Zipkin draws no dependency on a service that is not traced itself. */
export function remoteEndpointOf(attributes: Attributes): Endpoint | undefined {
  for (const [peerKey, portKey] of PEERS) {
    const peer = attributes[peerKey];
    if (typeof peer !== 'string' || peer === '') continue;
    const family = process.getBuiltinModule('node:net').isIP(peer);
    const endpoint: Endpoint =
      family === 0 ? { serviceName: peer.toWellFormed() } : family === 4 ? { ipv4: peer } : { ipv6: peer };
    const port = portKey === undefined ? 0 : Number(attributes[portKey]);
    if (Number.isInteger(port) && port > 0 && port <= 65_535) endpoint.port = port;
    return endpoint;
  }
  return undefined;
}
