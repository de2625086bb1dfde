import type { Socket } from 'node:net';
import { monotonicMillis } from '@spanlight/common';
import type { Link } from './dialer.ts';
import type { Http1Response, Http1ResponseReader } from './http1-response.ts';

/** Shorter than the time after which load balancers forget a quiet connection without a word. */
const IDLE_MILLIS = 30_000;

interface Exchange {
  readonly reader: Http1ResponseReader;
  resolve(response: Http1Response): void;
  reject(error: unknown): void;
}

/** How long the server will keep the connection, less a second for a request to get there. */
function idleMillisOf({ headers }: Http1Response): number {
  const seconds = /\btimeout=(\d+)/.exec(headers.get('keep-alive') ?? '')?.[1];
  return seconds === undefined ? IDLE_MILLIS : Math.min(IDLE_MILLIS, Number(seconds) * 1000 - 1000);
}

/** One HTTP/1.1 connection, with one request at a time. docs/architecture.md says why it is not `node:http`. */
export class Http1Connection {
  private readonly socket: Socket;
  private exchange: Exchange | undefined = undefined;
  private usableUntil = 0;

  constructor(readonly link: Link) {
    this.socket = link.socket
      .on('data', (bytes: Buffer) => this.advance((reader) => reader.read(bytes)))
      .on('error', (error) => this.advance((reader) => reader.end(error)))
      .on('end', () => this.advance((reader) => reader.end(undefined)))
      .on('close', () => this.advance((reader) => reader.end(undefined)));
  }

  /** Whether it has ended a request well, and not too long ago to take another. */
  isUsable(): boolean {
    return !this.socket.destroyed && monotonicMillis() < this.usableUntil;
  }

  /** Rejects if the connection fails before the status of a response has come. */
  request(head: string, body: Uint8Array, reader: Http1ResponseReader): Promise<Http1Response> {
    return new Promise((resolve, reject) => {
      this.exchange = { reader, resolve, reject };
      const { socket } = this;
      socket.cork();
      socket.write(head, 'latin1');
      socket.write(body);
      socket.uncork();
    });
  }

  destroy(): void {
    this.socket.destroy();
  }

  private advance(step: (reader: Http1ResponseReader) => Http1Response | undefined): void {
    const { exchange, socket } = this;
    // Whatever happens on an idle connection is the end of it.
    if (exchange === undefined) {
      this.destroy();
      return;
    }
    try {
      const response = step(exchange.reader);
      if (response === undefined) return;
      // A server may answer before it has read the request, and then never read the rest.
      if (!response.keepAlive || socket.writableLength > 0) this.destroy();
      this.usableUntil = monotonicMillis() + idleMillisOf(response);
      exchange.resolve(response);
    } catch (error) {
      this.destroy();
      exchange.reject(error);
    }
    this.exchange = undefined;
  }
}
