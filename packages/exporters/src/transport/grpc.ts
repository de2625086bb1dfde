import type { IncomingHttpHeaders } from 'node:http2';
import type { GrpcTarget } from '@spanlight/common';
import type { Reply } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import { decompress } from './compression.ts';
import { Dialer } from './dialer.ts';
import { readRefusal, readReset } from './grpc-status.ts';
import { grpcMetadata } from './headers.ts';
import { retryAdvice } from './http-status.ts';
import { Http2Connection } from './http2-connection.ts';
import type { TransportSettings } from './options.ts';
import { type Attempt, NetworkTransport, UNREADABLE } from './transport.ts';

interface Response {
  /** Headers and trailers together: a refusal may come as either. */
  readonly headers: IncomingHttpHeaders;
  /** Undefined if it is too large. */
  readonly body: Buffer | undefined;
  /** The HTTP/2 error with which the server reset the stream. */
  readonly reset?: number | undefined;
}

/** A byte that says whether the message is compressed, and four for its length. */
const PREFIX_BYTES = 5;
/** `grpc-timeout` has at most eight digits. */
const LONGEST_TIMEOUT_MILLIS = 99_999_999;
const REFUSED_STREAM = 7;
const CANCEL = 8;

/** Whether the server has said how the call went, in gRPC or with an HTTP error. */
function hasStatus(headers: IncomingHttpHeaders): boolean {
  return headers['grpc-status'] !== undefined || Number(headers[':status'] ?? 200) !== 200;
}

/** Makes unary gRPC calls to the method that its URL names, over one HTTP/2 connection at a time. */
export class GrpcTransport extends NetworkTransport {
  private readonly connections = new Set<Http2Connection>();
  private current: Http2Connection | undefined = undefined;
  /** Other calls wait for this connection instead of opening their own. */
  private opening: Promise<unknown> | undefined = undefined;

  constructor(
    url: URL,
    target: GrpcTarget,
    settings: TransportSettings,
    private readonly readReply: (message: Buffer) => Reply,
  ) {
    const socket = target.socketPath && `unix:${target.socketPath.replace('\0', '@')} `;
    super(url, settings, new Dialer(target, settings, 'h2'), socket);
  }

  close(): void {
    this.dialer.cancel();
    this.current = undefined;
    for (const connection of this.connections) connection.destroy();
  }

  protected retireConnections(): void {
    this.current?.retire();
  }

  protected async exchange(attempt: Attempt): Promise<ExportResult> {
    const response = await this.post(attempt);
    const { headers, body } = response;
    if (body === undefined) return this.oversized();
    if (headers['grpc-status'] !== '0') return this.refusal(response, attempt);
    const length = body.length < PREFIX_BYTES ? 0 : body.readUInt32BE(1);
    const sent = body.subarray(PREFIX_BYTES, PREFIX_BYTES + length);
    const coding = body[0] === 1 ? String(headers['grpc-encoding'] ?? 'gzip') : '';
    const message = await decompress(sent, coding, this.settings.maxResponseBytes);
    if (message === 'oversized') return this.oversized();
    return this.accepted(message === 'unreadable' ? UNREADABLE : this.readReply(message), attempt);
  }

  private refusal({ headers, body, reset = 0 }: Response, attempt: Attempt): ExportResult {
    if (headers['grpc-status'] !== undefined) {
      const { name, message, ...retry } = readRefusal(headers);
      return this.refused(this.quote(name, attempt), this.quote(message, attempt), retry, name);
    }
    const status = Number(headers[':status'] ?? 0);
    const isGrpc = String(headers['content-type']).startsWith('application/grpc');
    if (status === 0 || (status === 200 && isGrpc)) {
      const { name, message, ...retry } = readReset(reset, Boolean(body?.length));
      // It is given no status, since only a server's own RESOURCE_EXHAUSTED can mean that a request is too large.
      return this.refused(name, message, retry);
    }
    const retry = status === 413 ? { tooLarge: true } : retryAdvice(status, headers['retry-after']);
    return this.refused(
      `HTTP ${status}, and not in gRPC`,
      this.quote(body?.toString() ?? '', attempt),
      retry,
    );
  }

  private async connect({ signal, headers }: Attempt): Promise<Http2Connection> {
    this.opening ??= this.dialer
      .open(signal, headers.host)
      .then((link) => {
        const connection = new Http2Connection(link, () => this.connections.delete(connection));
        this.connections.add(connection);
        this.current = connection;
      })
      .finally(() => {
        this.opening = undefined;
      });
    await this.opening;
    signal.throwIfAborted();
    if (this.current?.usable) return this.current;
    throw new Error('the connection closed without an answer');
  }

  private async post(attempt: Attempt, mayRepeat = true): Promise<Response> {
    const { gzip, maxResponseBytes } = this.settings;
    const { timeoutMillis } = this;
    attempt.connected = false;
    const reused = this.current?.usable ? this.current : undefined;
    const connection = reused ?? (await this.connect(attempt));
    attempt.connected = true;
    attempt.secrets = grpcMetadata(attempt.headers);
    const stream = connection.request({
      ...attempt.secrets,
      ':authority': attempt.headers.host ?? connection.authority,
      ':method': 'POST',
      ':path': this.url.pathname,
      'content-type': 'application/grpc',
      te: 'trailers',
      'grpc-accept-encoding': 'gzip',
      ...(gzip && { 'grpc-encoding': 'gzip' }),
      ...(timeoutMillis <= LONGEST_TIMEOUT_MILLIS && { 'grpc-timeout': `${Math.ceil(timeoutMillis)}m` }),
    });
    return new Promise((resolve, reject) => {
      const headers: IncomingHttpHeaders = {};
      const chunks: Buffer[] = [];
      let size = 0;
      let problem: Error | undefined;
      let cancelled = false;
      const cancel = (): void => {
        cancelled = true;
        // A connection that died without a word looks just like a slow server, so it is not used again.
        connection.retire();
        stream.close(CANCEL);
        stream.destroy();
      };
      attempt.signal.addEventListener('abort', cancel);
      attempt.soFar = () => {
        if (headers['grpc-status'] === '0') return this.accepted({}, attempt);
        return hasStatus(headers) ? this.refusal({ headers, body: undefined }, attempt) : undefined;
      };
      stream.on('response', (received) => Object.assign(headers, received));
      stream.on('trailers', (received) => Object.assign(headers, received));
      stream.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= PREFIX_BYTES + maxResponseBytes) return void chunks.push(chunk);
        resolve({ headers, body: undefined });
        cancel();
      });
      stream.on('error', (error) => {
        problem = error.cause instanceof Error ? error.cause : error;
      });
      stream.on('end', () => {
        // A server may answer before it has read the request, and then never read the rest.
        if (!stream.writableFinished) stream.destroy();
      });
      stream.on('close', () => {
        attempt.signal.removeEventListener('abort', cancel);
        const response = { headers, body: Buffer.concat(chunks), reset: stream.rstCode };
        if (hasStatus(headers)) return resolve(response);
        const answered = headers[':status'] !== undefined;
        const isReset = !cancelled && connection.isAlive;
        const isUnread = !isReset || stream.rstCode === REFUSED_STREAM;
        if (isUnread) connection.retire();
        // The server closed an idle connection just as it was reused. That is no outage: open a new one.
        const stale = isUnread && reused && !answered && !cancelled && this.current !== undefined;
        if (stale && mayRepeat) resolve(this.post(attempt, false));
        else if (isReset) resolve(response);
        else reject(problem ?? new Error('the connection closed without an answer'));
      });
      const prefix = Buffer.of(gzip ? 1 : 0, 0, 0, 0, 0);
      prefix.writeUInt32BE(attempt.body.length, 1);
      stream.write(prefix);
      stream.end(attempt.body);
    });
  }
}
