import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { Metadata, Server, ServerCredentials, type ServerUnaryCall, type sendUnaryData } from '@grpc/grpc-js';
import { decodeRequest, encodeResponse, type Signal } from './otlp.ts';
import { type ReceiverOptions, Recording } from './recording.ts';

const PATHS: Record<Signal, string> = {
  traces: '/opentelemetry.proto.collector.trace.v1.TraceService/Export',
  metrics: '/opentelemetry.proto.collector.metrics.v1.MetricsService/Export',
  logs: '/opentelemetry.proto.collector.logs.v1.LogsService/Export',
};

/** An OTLP/gRPC receiver on loopback: the official gRPC server, behind a relay that can break connections. */
export class GrpcReceiver extends Recording {
  private readonly relay = createServer({ noDelay: true }, (socket) => this.forward(socket));
  private readonly sockets = new Set<Socket>();
  private readonly credentials: ServerCredentials;
  private server: Server | undefined;
  private serverPort = 0;

  constructor(options: ReceiverOptions) {
    super(options);
    const { tls, requireClientCertificate } = options;
    this.credentials = tls
      ? ServerCredentials.createSsl(
          Buffer.from(tls.ca),
          [{ cert_chain: Buffer.from(tls.server.cert), private_key: Buffer.from(tls.server.key) }],
          requireClientCertificate,
        )
      : ServerCredentials.createInsecure();
  }

  /** After `stop()`, listens on the same port again. */
  async start(): Promise<this> {
    const server = new Server();
    const same = (bytes: Buffer): Buffer => bytes;
    for (const [signal, path] of Object.entries(PATHS)) {
      const handle = (call: ServerUnaryCall<Buffer, Buffer>, respond: sendUnaryData<Buffer>): void => {
        this.handle(signal as Signal, call, respond).catch((error) =>
          respond({ code: 3, details: String(error) }),
        );
      };
      server.register(path, handle, same, same, 'unary');
    }
    this.server = server;
    this.serverPort = await new Promise((resolve, reject) => {
      server.bindAsync('127.0.0.1:0', this.credentials, (error, port) =>
        error ? reject(error) : resolve(port),
      );
    });
    await once(this.relay.listen(this.port, '127.0.0.1'), 'listening');
    this.port = (this.relay.address() as AddressInfo).port;
    return this;
  }

  async stop(): Promise<void> {
    const closed = new Promise((resolve) => this.relay.close(resolve));
    for (const socket of this.sockets) socket.destroy();
    this.server?.forceShutdown();
    await closed;
  }

  private forward(socket: Socket): void {
    const upstream = connect({ port: this.serverPort, host: '127.0.0.1', noDelay: true });
    const close = (): void => {
      this.sockets.delete(socket);
      socket.destroy();
      upstream.destroy();
    };
    this.connections++;
    this.sockets.add(socket);
    for (const side of [socket, upstream]) side.on('error', close).on('close', close);
    socket.pipe(upstream).pipe(socket);
  }

  private async handle(
    signal: Signal,
    call: ServerUnaryCall<Buffer, Buffer>,
    respond: sendUnaryData<Buffer>,
  ): Promise<void> {
    const { request: bytes, metadata } = call;
    const body = decodeRequest(signal, bytes);
    const answer = await this.receive(
      { signal, protocol: 'grpc', path: PATHS[signal], headers: metadata.getMap(), bytes, body },
      () => call.cancelled,
    );
    if (answer === 'hang') return;
    if (answer === 'reset' || answer === 'garbage') {
      for (const socket of this.sockets) {
        if (answer === 'reset') socket.destroy();
        else socket.unpipe().end(Buffer.alloc(64, 0xff));
      }
      return;
    }
    const { status: code, rejected, message, headers = {} } = answer;
    if (!code)
      return respond(null, Buffer.from(answer.body ?? encodeResponse(signal, false, rejected, message)));
    respond({ code, details: message ?? '', metadata: Metadata.fromHttp2Headers(headers) });
  }
}

export function startGrpcReceiver(options: ReceiverOptions = {}): Promise<GrpcReceiver> {
  return new GrpcReceiver(options).start();
}
