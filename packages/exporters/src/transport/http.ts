import type { Reply } from '@spanlight/otlp';
import type { ExportResult } from '@spanlight/sdk';
import { gunzipResponse } from './gzip.ts';
import { retryAdvice } from './http-status.ts';
import { Http1Connection } from './http1-connection.ts';
import { type Http1Response, Http1ResponseReader } from './http1-response.ts';
import { type TransportOptions, transportSettings, urlOption } from './options.ts';
import { type Call, Transport } from './transport.ts';

/** What an exporter sends over HTTP, and how it reads the answers. */
export interface HttpFormat {
  readonly contentType: string;
  /** Never throws. Without it, the body of a success is ignored and that of a refusal is read as text. */
  readReply?(body: Buffer, contentType: string, accepted: boolean): Reply | Promise<Reply>;
}

/** Posts bodies to one URL over kept-alive connections. `send` makes one attempt; the caller owns retries. */
export class HttpTransport extends Transport {
  private readonly idle: Http1Connection[] = [];
  private readonly busy = new Set<Http1Connection>();

  /** Throws, naming the option, if `url` or one of `options` is wrong. */
  constructor(
    url: string | URL,
    private readonly format: HttpFormat,
    options: TransportOptions = {},
  ) {
    const parsed = urlOption('url', url);
    super(parsed, transportSettings(parsed, options));
  }

  close(): void {
    for (const connection of [...this.idle.splice(0), ...this.busy]) connection.destroy();
    this.busy.clear();
  }

  protected async exchange(call: Call): Promise<ExportResult> {
    const { status, reason, headers, body: sent } = await this.post(call);
    const isPacked = sent !== undefined && headers.get('content-encoding') === 'gzip';
    const body = isPacked ? await gunzipResponse(sent, this.settings.maxResponseBytes) : sent;
    if (body === undefined) return this.oversized();
    const accepted = status < 300;
    const reply =
      (await this.format.readReply?.(body, headers.get('content-type') ?? '', accepted)) ??
      (accepted ? {} : { message: body.toString() });
    if (accepted) return this.accepted(reply, call);
    const message = this.quote(reply.message ?? '', call);
    const retry = retryAdvice(status, headers.get('retry-after'));
    return this.refused(this.quote(`${status} ${reason}`, call), message, retry, status);
  }

  private async post(call: Call): Promise<Http1Response> {
    const { secureContext, maxResponseBytes } = this.settings;
    const reused = this.takeIdle();
    const onConnected = (): void => {
      call.connected = true;
    };
    const connection = reused ?? new Http1Connection(this.url, secureContext, onConnected);
    const reader = new Http1ResponseReader(maxResponseBytes);
    this.busy.add(connection);
    call.connected = reused !== undefined;
    // Once the answer has come, the connection is no longer this call's to close.
    let isOurs = true;
    call.cancel = (): void => {
      if (isOurs && this.busy.delete(connection)) connection.destroy();
    };
    try {
      const response = await connection.request(this.head(call), call.body, reader);
      isOurs = false;
      if (this.busy.delete(connection)) this.idle.push(connection);
      return response;
    } catch (error) {
      const isWanted = this.busy.delete(connection);
      // The server closed an idle connection just as it was reused. That is no outage: take the next one.
      if (isWanted && reused !== undefined && !reader.hasBegun) return this.post(call);
      throw error;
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
  private head({ headers, body }: Call): string {
    const { url } = this;
    let head = `POST ${url.pathname}${url.search} HTTP/1.1\r\nhost: ${headers.host ?? url.host}\r\n`;
    for (const name of Object.keys(headers)) if (name !== 'host') head += `${name}: ${headers[name]}\r\n`;
    if (this.settings.gzip) head += 'content-encoding: gzip\r\n';
    return `${head}content-type: ${this.format.contentType}\r\ncontent-length: ${body.length}\r\n\r\n`;
  }
}
