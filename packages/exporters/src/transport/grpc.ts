import type { IncomingHttpHeaders } from 'node:http2';
import type { Reply } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import { readRefusal } from './grpc-status.ts';
import { gunzipResponse } from './gzip.ts';
import { retryAdvice } from './http-status.ts';
import { Http2Connection } from './http2-connection.ts';
import type { TransportSettings } from './options.ts';
import { type Attempt, NetworkTransport } from './transport.ts';

interface Response {
  /** Headers and trailers together: a refusal may come as either. */
  readonly headers: IncomingHttpHeaders;
  /** Undefined if it is too large. */
  readonly body: Buffer | undefined;
}

/** A byte that says whether the message is compressed, and four for its length. */
const PREFIX_BYTES = 5;
/** `grpc-timeout` has at most eight digits. */
const LONGEST_TIMEOUT_MILLIS = 99_999_999;
const CANCEL = 8;

/** Makes unary gRPC calls to the method that its URL names, over one HTTP/2 connection at a time. */
export class GrpcTransport extends NetworkTransport {
  private readonly connections = new Set<Http2Connection>();
  private current: Http2Connection | undefined = undefined;

  constructor(
    url: URL,
    settings: TransportSettings,
    private readonly readReply: (message: Buffer) => Reply,
  ) {
    super(url, settings);
  }

  close(): void {
    this.current = undefined;
    for (const connection of this.connections) connection.destroy();
  }

  protected async exchange(attempt: Attempt): Promise<ExportResult> {
    const { headers, body } = await this.post(attempt);
    if (body === undefined) return this.oversized();
    if (headers['grpc-status'] === undefined) {
      const status = Number(headers[':status']);
      const retry = status === 413 ? { tooLarge: true } : retryAdvice(status, headers['retry-after']);
      return this.refused(`HTTP ${status}, and not in gRPC`, this.quote(body.toString(), attempt), retry);
    }
    if (headers['grpc-status'] !== '0') {
      const { name, message, ...retry } = readRefusal(headers);
      return this.refused(this.quote(name, attempt), this.quote(message, attempt), retry, name);
    }
    const sent = body.subarray(PREFIX_BYTES);
    const message = body[0] === 1 ? await gunzipResponse(sent, this.settings.maxResponseBytes) : sent;
    return message === undefined ? this.oversized() : this.accepted(this.readReply(message), attempt);
  }

  private connection(): Http2Connection {
    if (this.current?.usable) return this.current;
    const connection = new Http2Connection(this.url, this.settings.secureContext, () =>
      this.connections.delete(connection),
    );
    this.connections.add(connection);
    this.current = connection;
    return connection;
  }

  private post(attempt: Attempt, mayRepeat = true): Promise<Response> {
    const { gzip, timeoutMillis, maxResponseBytes } = this.settings;
    const connection = this.connection();
    const reused = connection.connected;
    const stream = connection.request({
      ...attempt.headers,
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
      attempt.connected = reused;
      stream.once('ready', () => {
        attempt.connected = true;
      });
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
        const answered = headers[':status'] !== undefined;
        const complete =
          stream.rstCode === 0 && !String(headers['content-type']).startsWith('application/grpc');
        if (headers['grpc-status'] !== undefined || (answered && complete))
          return resolve({ headers, body: Buffer.concat(chunks) });
        connection.retire();
        attempt.signal.removeEventListener('abort', cancel);
        // The server closed an idle connection just as it was reused. That is no outage: open a new one.
        const stale = reused && !answered && !cancelled && this.current !== undefined;
        if (stale && mayRepeat) resolve(Promise.resolve().then(() => this.post(attempt, false)));
        else reject(problem ?? new Error('the connection closed without an answer'));
      });
      const prefix = Buffer.of(gzip ? 1 : 0, 0, 0, 0, 0);
      prefix.writeUInt32BE(attempt.body.length, 1);
      stream.write(prefix);
      stream.end(attempt.body);
    });
  }
}
