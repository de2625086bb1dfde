import type { Readable } from 'node:stream';
import { gunzipSync } from 'node:zlib';
import { MalformedMessage } from '@spanlight/otlp';
import { isSameSecret } from '@spanlight/sampling/internal';
import { messageOf, warn } from '@spanlight/sdk/internal';
import { type Reason, Refusal } from './refusal.ts';

export interface GateOptions {
  readonly token: string | undefined;
  readonly maxRequestBytes: number;
  /** The most bytes of all requests that are still arriving. */
  readonly maxArrivingBytes: number;
  readonly timeoutMillis: number;
}

/** A sender of one byte at a time costs far more than its bytes. */
const CHUNK_OVERHEAD_BYTES = 128;
const SCRATCH_BYTES = 1024 * 1024;

/** What a request must pass on either protocol: the token, and the limits on size and time. */
export class Gate {
  readonly refused = new Map<Reason, number>();
  private arrivingBytes = 0;
  private readonly scratch = Buffer.allocUnsafeSlow(SCRATCH_BYTES);

  constructor(readonly options: GateOptions) {}

  /** False also if no token is set. */
  hasToken(authorization = ''): boolean {
    const { token } = this.options;
    return token !== undefined && isSameSecret(/^bearer +(.*)$/i.exec(authorization)?.[1] ?? '', token);
  }

  authenticate(authorization: string | undefined): void {
    if (this.options.token !== undefined && !this.hasToken(authorization))
      throw new Refusal('unauthenticated', 'The bearer token is missing or wrong');
  }

  checkSize(bytes: number, when = ''): void {
    const { maxRequestBytes } = this.options;
    if (bytes > maxRequestBytes)
      throw new Refusal('too-large', `The request is larger than ${maxRequestBytes} bytes${when}`);
  }

  /** The whole body. `inspect` sees the chunks so far, and may refuse them by throwing. */
  read(stream: Readable, inspect: (chunks: Buffer[], size: number) => void): Promise<Buffer[]> {
    const { timeoutMillis, maxArrivingBytes } = this.options;
    return new Promise((resolve, reject) => {
      const chunks: Buffer[] = [];
      let size = 0;
      let charged = 0;
      const finish = (refusal?: unknown): void => {
        clearTimeout(timer);
        stream.off('data', take).off('end', finish).off('close', abort);
        this.arrivingBytes -= charged;
        if (refusal) reject(refusal);
        else resolve(chunks);
      };
      const take = (chunk: Buffer): void => {
        chunks.push(chunk);
        size += chunk.length;
        charged += chunk.length + CHUNK_OVERHEAD_BYTES;
        this.arrivingBytes += chunk.length + CHUNK_OVERHEAD_BYTES;
        try {
          inspect(chunks, size);
          if (this.arrivingBytes > maxArrivingBytes)
            throw new Refusal('unavailable', 'Too many requests are arriving at once');
        } catch (refusal) {
          finish(refusal);
        }
      };
      const abort = (): void => finish(new Refusal('malformed', 'The sender left in mid-request'));
      const timer = setTimeout(
        () => finish(new Refusal('too-slow', `The request did not arrive within ${timeoutMillis} ms`)),
        timeoutMillis,
      );
      stream.on('data', take).on('end', finish).on('close', abort);
    });
  }

  /** The chunks in one piece, which is valid only until the next call: a usual request leaves no garbage. */
  join(chunks: Buffer[]): Buffer {
    const size = chunks.reduce((sum, chunk) => sum + chunk.length, 0);
    if (size > this.scratch.length) return Buffer.concat(chunks, size);
    let at = 0;
    for (const chunk of chunks) at += chunk.copy(this.scratch, at);
    return this.scratch.subarray(0, size);
  }

  /** Synchronous, so that only one request at a time takes up its full size. */
  decompress(body: Buffer, encoding = 'identity'): Buffer {
    const name = encoding.trim().toLowerCase();
    if (name === 'identity' || name === '') return body;
    if (name !== 'gzip') throw new Refusal('unsupported', 'The compression must be gzip or none');
    try {
      return gunzipSync(body, { maxOutputLength: this.options.maxRequestBytes, chunkSize: 64 * 1024 });
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE')
        this.checkSize(Infinity, ' after decompression');
      throw new Refusal('malformed', `The body is not valid gzip: ${messageOf(error)}`);
    }
  }

  /** Counts and reports whatever a request ended with, and gives it as a refusal. */
  refuse(error: unknown): Refusal {
    const refusal =
      error instanceof Refusal
        ? error
        : new Refusal(error instanceof MalformedMessage ? 'malformed' : 'internal', messageOf(error));
    this.refused.set(refusal.reason, (this.refused.get(refusal.reason) ?? 0) + 1);
    warn(`refused ${refusal.reason}`, `Refused a request (${refusal.reason})`, refusal);
    return refusal;
  }
}
