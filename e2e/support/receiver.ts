import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import { createServer as createSecureServer } from 'node:https';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { decodeRequest, encodeRequest, encodeResponse, type OtlpJson, type Signal } from './otlp.ts';
import { type Answer, type ReceiverOptions, Recording } from './recording.ts';

/** An OTLP/HTTP receiver on loopback. */
export class HttpReceiver extends Recording {
  private readonly server;

  constructor(options: ReceiverOptions) {
    super(options);
    const { tls, requireClientCertificate: requestCert = false } = options;
    const handle = (request: IncomingMessage, response: ServerResponse): void => {
      this.handle(request, response).catch((error) => response.writeHead(400).end(String(error)));
    };
    this.server = tls
      ? createSecureServer({ ...tls.server, ca: tls.ca, requestCert }, handle)
      : createServer(handle);
    this.server.on('connection', () => this.connections++);
  }

  /** After `stop()`, listens on the same port again. */
  async start(): Promise<this> {
    await once(this.server.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.server.address() as AddressInfo).port;
    return this;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.server.close(resolve));
    this.server.closeAllConnections();
    await closed;
  }

  private async handle(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const { url: path = '', headers, socket } = request;
    const sent = await buffer(request);
    const bytes = headers['content-encoding'] === 'gzip' ? gunzipSync(sent) : sent;
    const json = headers['content-type']?.startsWith('application/json') === true;
    const signal = (/metrics|logs/.exec(path.split('?')[0] as string)?.[0] ?? 'traces') as Signal;
    const parsed: OtlpJson | undefined = json ? JSON.parse(bytes.toString()) : undefined;
    const body = decodeRequest(signal, parsed ? encodeRequest(signal, parsed) : bytes);
    const protocol = json ? 'http/json' : 'http/protobuf';
    const answer: Answer = await this.receive(
      { signal, protocol, path, headers, bytes, body },
      () => socket.destroyed,
    );
    if (answer === 'hang') return;
    if (answer === 'reset') return void socket.destroy();
    if (answer === 'garbage') return void socket.end('\x00\xffnot HTTP\r\n\r\n');
    const { status = 200, rejected, message } = answer;
    const type = status === 200 ? (headers['content-type'] ?? '') : 'text/plain';
    response.writeHead(status, { 'content-type': type, ...answer.headers });
    response.end(answer.body ?? (status === 200 ? encodeResponse(signal, json, rejected, message) : message));
  }
}

/** Starts a receiver for protobuf and JSON, plain or gzipped. A path that names no other signal takes traces. */
export function startReceiver(options: ReceiverOptions = {}): Promise<HttpReceiver> {
  return new HttpReceiver(options).start();
}
