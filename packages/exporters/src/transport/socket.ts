import type { NetConnectOpts, Socket } from 'node:net';
import type { ConnectionOptions } from 'node:tls';
import { backgroundTimer, clearTimer } from '@spanlight/common';
import { proxyHeaders } from './headers.ts';
import { Http1ResponseReader } from './http1-response.ts';
import { hostOf, portOf } from './url.ts';

// The steps of opening a connection. No socket keeps the process alive, and a step that fails destroys its socket.

const TICK_MILLIS = 250;

/** nock 15 catches every socket of the process, except those that are opened through this. */
const mocks = globalThis as { __MSW_INTERNAL_CONNECTION_CONTEXT?: { run?(open: () => Socket): Socket } };

/** Waits until `event` comes and `isDone` agrees. */
function until(
  socket: Socket,
  event: string,
  signal: AbortSignal,
  isDone: (bytes: Buffer) => boolean = () => true,
): Promise<Socket> {
  return new Promise((resolve, reject) => {
    const stop = (): void => {
      socket.off(event, check).off('close', close);
      signal.removeEventListener('abort', cancel);
    };
    const fail = (error: unknown): void => {
      stop();
      socket.destroy();
      reject(error);
    };
    const check = (bytes: Buffer): void => {
      try {
        if (!isDone(bytes)) return;
        stop();
        // Trying a host's second address gives the socket a new handle, which holds the process again.
        resolve(socket.unref());
      } catch (error) {
        fail(error);
      }
    };
    const close = (): void => fail(new Error('the connection closed without an answer'));
    const cancel = (): void => fail(signal.reason);
    // The listener for errors stays, so that none is uncaught before the socket's next user listens.
    socket.on(event, check).on('close', close).on('error', fail).unref();
    signal.addEventListener('abort', cancel);
    if (signal.aborted) cancel();
  });
}

export function connect(options: NetConnectOpts, signal: AbortSignal): Promise<Socket> {
  const open = (): Socket => process.getBuiltinModule('node:net').connect(options);
  const socket = mocks.__MSW_INTERNAL_CONNECTION_CONTEXT?.run?.(open) ?? open();
  return until(socket.setNoDelay(), 'connect', signal);
}

/** Asks the proxy at the other end of `socket` to pass all further bytes to the host of `url`. */
export function tunnel(socket: Socket, proxy: URL, url: URL, signal: AbortSignal): Promise<Socket> {
  const authority = `${url.hostname}:${portOf(url)}`;
  const headers = Object.entries({ host: authority, ...proxyHeaders(proxy) });
  socket.write(
    `CONNECT ${authority} HTTP/1.1\r\n${headers.map((one) => `${one.join(': ')}\r\n`).join('')}\r\n`,
  );
  const reader = new Http1ResponseReader(0, 'CONNECT');
  return until(socket, 'data', signal, (bytes) => {
    const response = reader.read(bytes);
    if (response === undefined) return false;
    if (response.status >= 300) throw new Error(`it answered ${response.status}`);
    // An HTTP/2 server speaks first, and its words may have come with the proxy's.
    socket.pause().unshift(reader.surplus);
    return true;
  });
}

export class StalledHandshake extends Error {}

/**
 * Starts TLS with the server of `url`. A `host` header gives the server name, and the certificate may be for either.
 * The limit is counted in ticks, so that a blocked event loop does not pass for a silent server.
 */
export async function secure(
  socket: Socket,
  url: URL,
  {
    hostHeader,
    limitMillis,
    ...options
  }: ConnectionOptions & { hostHeader?: string | undefined; limitMillis: number },
  signal: AbortSignal,
): Promise<Socket> {
  const tls = process.getBuiltinModule('node:tls');
  const host = hostOf(url);
  const asked = `https://${hostHeader ?? url.host}`;
  // RFC 6066 allows neither an address nor a trailing dot.
  const servername = [URL.canParse(asked) ? hostOf(new URL(asked)) : host, host]
    .find((name) => !process.getBuiltinModule('node:net').isIP(name))
    ?.replace(/\.$/, '');
  const secured = tls.connect({
    ...options,
    socket,
    host,
    servername,
    checkServerIdentity: (name, certificate) =>
      tls.checkServerIdentity(host, certificate) && tls.checkServerIdentity(name, certificate),
  });
  let waited = 0;
  const tick = (): void => {
    waited += TICK_MILLIS;
    if (waited < limitMillis) timer = backgroundTimer(TICK_MILLIS, tick);
    else secured.destroy(new StalledHandshake(`no TLS handshake within ${limitMillis} ms`));
  };
  let timer = backgroundTimer(TICK_MILLIS, tick);
  try {
    return await until(secured, 'secureConnect', signal);
  } finally {
    clearTimer(timer);
  }
}
