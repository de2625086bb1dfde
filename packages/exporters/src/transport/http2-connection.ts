import type { ClientHttp2Session, ClientHttp2Stream, OutgoingHttpHeaders } from 'node:http2';
import type { SecureContext } from 'node:tls';

/** Shorter than the time after which load balancers forget a quiet connection without a word. */
const IDLE_MILLIS = 120_000;

/** One HTTP/2 connection, which never keeps the process alive. */
export class Http2Connection {
  connected = false;
  /** Whether it takes new requests. */
  usable = true;
  private readonly session: ClientHttp2Session;
  private streams = 0;

  constructor(origin: string, secureContext: SecureContext | undefined, onClose: () => void) {
    const session = process
      .getBuiltinModule('node:http2')
      .connect(origin, { secureContext, settings: { enablePush: false } });
    this.session = session;
    session.unref();
    session.once('connect', () => {
      this.connected = true;
      // Trying a host's second address gives the socket a new handle, which holds the process again.
      session.unref();
    });
    // Each stream hears of an error by itself.
    for (const event of ['error', 'goaway', 'close']) session.on(event, () => this.retire());
    session.once('close', onClose);
    session.setTimeout(IDLE_MILLIS, () => this.retire());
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
  }
}
