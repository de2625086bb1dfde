import type { Socket } from 'node:net';
import type { SecureContext } from 'node:tls';

/** Opens a connection, with TLS for an `https:` URL, that does not keep the process alive. */
export function connect(
  url: URL,
  secureContext: SecureContext | undefined,
  protocol: 'http/1.1' | 'h2',
): Socket {
  const net = process.getBuiltinModule('node:net');
  const host = url.hostname.replace(/^\[|\]$/g, '');
  const socket =
    url.protocol === 'http:'
      ? net.connect({ host, port: Number(url.port || 80) })
      : process.getBuiltinModule('node:tls').connect({
          host,
          port: Number(url.port || 443),
          servername: net.isIP(host) ? undefined : host,
          secureContext,
          ALPNProtocols: [protocol],
        });
  // Trying a host's second address gives the socket a new handle, which holds the process again.
  socket.once('connect', () => socket.unref());
  return socket.setNoDelay().unref();
}
