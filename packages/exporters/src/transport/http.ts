import { invalidOption, warnOfPlugin } from '@spanlight/common';
import type { Reply } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import { gunzipResponse } from './gzip.ts';
import { retryAdvice } from './http-status.ts';
import { Http1Connection } from './http1-connection.ts';
import { type Http1Response, Http1ResponseReader } from './http1-response.ts';
import { type TransportOptions, transportSettings, urlOption } from './options.ts';
import { type Attempt, NetworkTransport } from './transport.ts';

/** What an exporter sends over HTTP, and how it reads the answers. */
export interface HttpFormat {
  readonly contentType: string;
  /**
   * Says how many items an accepted request lost, and the server's reason. Without it, or if it throws, the body of
   * a success is ignored and that of a refusal is read as text.
   */
  readReply?(
    body: Uint8Array,
    contentType: string,
    accepted: boolean,
  ): { rejected?: number | undefined; message?: string | undefined };
}

/** Posts bodies to one URL over kept-alive connections. `send` makes one attempt; the caller owns retries. */
export class HttpTransport extends NetworkTransport {
  private readonly idle: Http1Connection[] = [];
  private readonly busy = new Set<Http1Connection>();

  /** Throws, naming the option, if `url` or one of `options` is wrong. */
  constructor(
    url: string | URL,
    private readonly format: HttpFormat,
    options: Omit<TransportOptions, 'maxRequestBytes'> = {},
  ) {
    const parsed = urlOption('url', url);
    super(parsed, transportSettings(parsed, options));
    const type: unknown = format?.contentType;
    if (typeof type !== 'string' || !/^[ -~]+$/.test(type))
      throw invalidOption('contentType', 'a media type', type);
  }

  /** Closes the connections. A later request opens a new one. */
  close(): void {
    for (const connection of [...this.idle.splice(0), ...this.busy]) connection.destroy();
    this.busy.clear();
  }

  /** @internal */
  protected async exchange(attempt: Attempt): Promise<ExportResult> {
    const { status, reason, headers, body: sent } = await this.post(attempt);
    const isPacked = sent !== undefined && headers.get('content-encoding') === 'gzip';
    const body = isPacked ? await gunzipResponse(sent, this.settings.maxResponseBytes) : sent;
    if (body === undefined) return this.oversized();
    const accepted = status < 300;
    const reply =
      this.read(body, headers.get('content-type') ?? '', accepted) ??
      (accepted ? {} : { message: body.toString() });
    if (accepted) return this.accepted(reply, attempt);
    const message = this.quote(reply.message ?? '', attempt);
    const retry = retryAdvice(status, headers.get('retry-after'));
    return this.refused(this.quote(`${status} ${reason}`, attempt), message, retry, status);
  }

  /** A throw would pass for a broken connection, and a delivered request would be sent again. */
  private read(body: Buffer, contentType: string, accepted: boolean): Reply | undefined {
    try {
      return this.format.readReply?.(body, contentType, accepted);
    } catch (error) {
      return void warnOfPlugin(this.format, 'readReply', error);
    }
  }

  private async post(attempt: Attempt): Promise<Http1Response> {
    const { secureContext, maxResponseBytes } = this.settings;
    const reused = this.takeIdle();
    const onConnected = (): void => {
      attempt.connected = true;
    };
    const connection = reused ?? new Http1Connection(this.url, secureContext, onConnected);
    const reader = new Http1ResponseReader(maxResponseBytes);
    this.busy.add(connection);
    attempt.connected = reused !== undefined;
    const cancel = (): void => {
      if (this.busy.delete(connection)) connection.destroy();
    };
    attempt.signal.addEventListener('abort', cancel);
    try {
      const response = await connection.request(this.head(attempt), attempt.body, reader);
      if (this.busy.delete(connection)) this.idle.push(connection);
      return response;
    } catch (error) {
      const isWanted = this.busy.delete(connection);
      // The server closed an idle connection just as it was reused. That is no outage: take the next one.
      if (isWanted && reused !== undefined && !reader.hasBegun) return this.post(attempt);
      throw error;
    } finally {
      // Once the answer has come, the connection is no longer this attempt's to close.
      attempt.signal.removeEventListener('abort', cancel);
    }
  }

  private takeIdle(): Http1Connection | undefined {
    for (let connection = this.idle.pop(); connection !== undefined; connection = this.idle.pop()) {
      if (connection.isUsable()) return connection;
      connection.destroy();
    }
    return undefined;
  }

  /** A URL has escaped its path, and the names and values of headers have been checked. */
  private head({ headers, body }: Attempt): string {
    const { url } = this;
    let head = `POST ${url.pathname}${url.search} HTTP/1.1\r\nhost: ${headers.host ?? url.host}\r\n`;
    for (const name of Object.keys(headers)) if (name !== 'host') head += `${name}: ${headers[name]}\r\n`;
    if (this.settings.gzip) head += 'content-encoding: gzip\r\n';
    return `${head}content-type: ${this.format.contentType}\r\ncontent-length: ${body.length}\r\n\r\n`;
  }
}
