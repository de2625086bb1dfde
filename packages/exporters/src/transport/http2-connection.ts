import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from 'node:http2';
import type { Socket } from 'node:net';
import type { Link } from './dialer.ts';

/** Shorter than the time after which load balancers forget a quiet connection without a word. */
const IDLE_MILLIS = 120_000;

/** One HTTP/2 connection, which never keeps the process alive. */
export class Http2Connection {
  /** Whether it takes new requests. */
  usable = true;
  /** The host and port of its server. */
  readonly authority: string;
  private readonly session: ClientHttp2Session;
  /** Our own, because a session only ever ends its socket politely. */
  private readonly socket: Socket;
  private streams = 0;

  constructor({ socket, url }: Link, onClose: () => void) {
    this.authority = url.host;
    this.socket = socket;
    const session = process
      .getBuiltinModule('node:http2')
      .connect(url.origin, { createConnection: () => socket, settings: { enablePush: false } });
    this.session = session;
    // Each stream hears of an error by itself.
    for (const event of ['error', 'goaway', 'close']) session.on(event, () => this.retire());
    session.once('close', onClose);
    session.setTimeout(IDLE_MILLIS, () => this.retire());
  }

  /** Whether it still stands, so that a stream that ended early was reset by itself. */
  get isAlive(): boolean {
    return !this.session.destroyed && !this.socket.destroyed && !this.socket.readableEnded;
  }

  request(headers: OutgoingHttpHeaders): ClientHttp2Stream {
    const stream = this.session.request(headers);
    this.streams++;
    stream.once('close', () => {
      if (--this.streams === 0 && !this.usable) this.destroy();
    });
    return stream;
  }

  /** Lets the requests under way finish, and then closes. */
  retire(): void {
    this.usable = false;
    if (this.streams === 0) this.destroy();
  }

  destroy(): void {
    this.usable = false;
    this.session.destroy();
    this.socket.destroy();
  }
}
