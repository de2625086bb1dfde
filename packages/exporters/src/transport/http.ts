import type { Agent, IncomingMessage } from 'node:http';
import type { ExportResult } from '@spanlight/sdk';
import { gunzipResponse } from './gzip.ts';
import { retryAdvice } from './http-status.ts';
import { type TransportOptions, transportSettings, urlOption } from './options.ts';
import { type Call, type Reply, Transport } from './transport.ts';

export type { TlsOptions, TransportOptions } from './options.ts';
export type { Reply } from './transport.ts';

/** What an exporter sends over HTTP, and how it reads the answers. */
export interface HttpFormat {
  readonly contentType: string;
  /** Never throws. Without it, the body of a success is ignored and that of a refusal is read as text. */
  readReply?(body: Buffer, contentType: string, accepted: boolean): Reply | Promise<Reply>;
}

/** Node shortens this to what the server announces. */
const IDLE_MILLIS = 30_000;

/** Gives undefined if the body is too large. One that breaks off is empty: the status has said what matters. */
function readBody(response: IncomingMessage, maxBytes: number): Promise<Buffer | undefined> {
  return new Promise((resolve) => {
    const chunks: Buffer[] = [];
    let size = 0;
    response.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size <= maxBytes) return void chunks.push(chunk);
      resolve(undefined);
      response.destroy();
    });
    response.on('error', () => resolve(Buffer.alloc(0)));
    response.on('end', () => {
      const body = Buffer.concat(chunks);
      resolve(response.headers['content-encoding'] === 'gzip' ? gunzipResponse(body, maxBytes) : body);
    });
  });
}

/** Posts bodies to one URL over kept-alive connections. `send` makes one attempt; the caller owns retries. */
export class HttpTransport extends Transport {
  private agent: Agent | undefined = undefined;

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
    this.agent?.destroy();
    this.agent = undefined;
  }

  protected async exchange(call: Call): Promise<ExportResult> {
    const response = await this.post(call);
    const body = await readBody(response, this.settings.maxResponseBytes);
    if (body === undefined) return this.oversized();
    const { statusCode = 0, statusMessage = '', headers } = response;
    const accepted = statusCode >= 200 && statusCode < 300;
    const reply =
      (await this.format.readReply?.(body, headers['content-type'] ?? '', accepted)) ??
      (accepted ? {} : { message: body.toString() });
    if (accepted) return this.accepted(reply, call);
    const message = this.quote(reply.message ?? '', call);
    const retry = retryAdvice(statusCode, headers['retry-after']);
    return this.refused(this.quote(`${statusCode} ${statusMessage}`, call), message, retry);
  }

  private post(call: Call): Promise<IncomingMessage> {
    const { url, settings } = this;
    const secure = url.protocol === 'https:';
    const http = secure ? process.getBuiltinModule('node:https') : process.getBuiltinModule('node:http');
    const { secureContext } = settings;
    this.agent ??= new http.Agent({ keepAlive: true, timeout: IDLE_MILLIS, ...{ secureContext } });
    const { agent } = this;
    const headers = {
      ...call.headers,
      'content-type': this.format.contentType,
      'content-length': call.body.length,
      ...(settings.gzip && { 'content-encoding': 'gzip' }),
    };
    return new Promise((resolve, reject) => {
      let settled = false;
      const request = http.request(url.origin + url.pathname + url.search, {
        method: 'POST',
        agent,
        headers,
      });
      call.connected = false;
      call.cancel = (): void => {
        settled = true;
        request.destroy();
      };
      request.on('socket', (socket) => {
        socket.unref();
        const onConnected = (): void => {
          call.connected = true;
          // Trying a host's second address gives the socket a new handle, which holds the process again.
          socket.unref();
        };
        if (request.reusedSocket) onConnected();
        else socket.once(secure ? 'secureConnect' : 'connect', onConnected);
      });
      request.on('response', (response) => {
        settled = true;
        // A server may answer before it has read the request, and then never read the rest.
        response.on('end', () => request.writableFinished || request.destroy());
        resolve(response);
      });
      request.on('error', (error: NodeJS.ErrnoException) => {
        // The server closed an idle connection just as it was reused. That is no outage: take the next one.
        const stale = request.reusedSocket && (error.code === 'ECONNRESET' || error.code === 'EPIPE');
        if (stale && !settled && this.agent === agent) resolve(this.post(call));
        else reject(error);
        settled = true;
      });
      request.on('close', () => settled || reject(new Error('the connection closed without an answer')));
      request.end(call.body);
    });
  }
}
