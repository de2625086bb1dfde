import { once } from 'node:events';
import { createServer } from 'node:net';
import { gzipSync } from 'node:zlib';
import { context, createContextKey } from '@spanlight/api';
import { otlpTransport } from '@spanlight/exporters/internal';
import { ProtobufWriter } from '@spanlight/otlp';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeCertificates } from '../services/index.ts';
import { connect, PROTOCOLS, receiverFor, senderTo } from './support.ts';

const SUCCESS = { status: 'success' };
const until = (check) => vi.waitFor(check, 30_000);
let tls;
let stranger;
beforeAll(async () => {
  [tls, stranger] = await Promise.all([makeCertificates(), makeCertificates()]);
});
afterAll(() => {
  tls.remove();
  stranger.remove();
});

describe.each(PROTOCOLS)('%s', (protocol) => {
  const unauthorized = protocol === 'grpc' ? 16 : 401;

  test('requests share one connection and name the user agent', async () => {
    const { receiver, send } = await connect(protocol, {
      headers: { 'X-Tenant': 'a', 'User-Agent': 'shop/1' },
    });
    for (let i = 0; i < 3; i++) expect(await send()).toEqual(SUCCESS);
    expect(receiver.connections).toBe(1);
    expect(receiver.spans()).toHaveLength(3);
    expect(receiver.requests[0].headers).toMatchObject({
      'x-tenant': 'a',
      'user-agent': expect.stringMatching(/^shop\/1 Spanlight\/\d/),
    });
  });

  test('each request is compressed by itself, and several can be in flight', async () => {
    const answer = () => until(() => expect(receiver.requests).toHaveLength(3));
    const { receiver, send } = await connect(
      protocol,
      { compression: 'gzip' },
      { answer: () => answer().then(() => undefined) },
    );
    expect(await Promise.all([send(), send(), send()])).toEqual([SUCCESS, SUCCESS, SUCCESS]);
    expect(receiver.spans()).toHaveLength(3);
    if (protocol === 'grpc') return;
    const [{ headers, bytes }] = receiver.requests;
    expect(headers).toMatchObject({
      'content-encoding': 'gzip',
      'content-length': `${gzipSync(bytes).length}`,
    });
  });

  test('a headers function is asked for each request, is not traced, and may fail for a while', async () => {
    const suppressed = createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING');
    let calls = 0;
    const headers = async () => {
      if (++calls === 2) throw new Error('no token yet');
      return { token: `${calls} ${context.active().getValue(suppressed)}` };
    };
    const { receiver, send } = await connect(protocol, { headers });
    const results = [await send(), await send(), await send()];
    expect(results[1]).toMatchObject({
      retryable: true,
      error: { message: expect.stringContaining('no token yet') },
    });
    expect(receiver.requests.map(({ headers }) => headers.token)).toEqual(['1 true', '3 true']);
  });

  test('partial success gives the count and the reason, and a full one says nothing', async () => {
    const answers = [{ rejected: 1, message: 'too old' }, { message: 'deprecated' }, { body: '' }, {}];
    const { send } = await connect(protocol, {}, { answer: (_, index) => answers[index] });
    expect([await send(), await send(), await send(), await send()]).toEqual([
      { status: 'success', rejected: 1, message: 'too old' },
      { status: 'success', rejected: 0, message: 'deprecated' },
      SUCCESS,
      SUCCESS,
    ]);
  });

  test('a final refusal carries the status and the message, without credentials or control characters', async () => {
    const message = 'bad key hunter2-token, pass word or in-query é\x1b[2J';
    const receiver = await receiverFor(protocol, { answer: () => ({ status: unauthorized, message }) });
    const endpoint = `${receiver.url.replace('//', '//user:pass%20word@')}?key=in-query`;
    const { error, retryable } = await senderTo(endpoint, protocol, {
      headers: { key: 'Bearer hunter2-token' },
    }).send();
    expect(retryable).toBe(false);
    expect(error.message).toMatch(
      /^http:\/\/127\S+ answered (401 Unauthorized|UNAUTHENTICATED): bad key \[hidden\], \[hidden\] or .* é\\u001b/,
    );
    if (protocol !== 'grpc') expect(error.message).not.toContain('in-query');
    expect(receiver.requests[0].headers.authorization).toBe(`Basic ${btoa('user:pass word')}`);
  });

  test('a server that is away is unreachable, and is found again when it is back', async () => {
    const { receiver, send } = await connect(protocol);
    await send();
    await receiver.stop();
    expect(await send()).toMatchObject({
      retryable: true,
      unreachable: true,
      error: { message: expect.stringContaining('ECONNREFUSED') },
    });
    await receiver.start();
    expect(await send()).toEqual(SUCCESS);
  });

  test('a connection that closes without an answer may be retried', async () => {
    const { send } = await connect(
      protocol,
      {},
      { answer: (_, index) => (index === 0 ? 'reset' : undefined) },
    );
    expect(await send()).toMatchObject({ status: 'failure', retryable: true, unreachable: false });
    expect(await send()).toEqual(SUCCESS);
  });

  test('garbage in place of an answer may be retried, on a new connection', async () => {
    const { send } = await connect(
      protocol,
      { timeoutMillis: 3000 },
      { answer: (_, index) => (index === 0 ? 'garbage' : undefined) },
    );
    const result = await send();
    // The HTTP/2 of Node 20 does not report a broken frame.
    expect(result.retryable || result.status === 'timeout').toBe(true);
    expect(await send()).toEqual(SUCCESS);
  });

  test('a kept-alive connection that turns out closed is replaced within the attempt', async () => {
    const { receiver, send } = await connect(
      protocol,
      {},
      { answer: (_, index) => (index === 1 ? 'reset' : undefined) },
    );
    expect([await send(), await send()]).toEqual([SUCCESS, SUCCESS]);
    expect(receiver.connections).toBe(2);
  });

  test('a hanging server or headers function costs the timeout', async () => {
    const { receiver, send } = await connect(protocol, { timeoutMillis: 300 }, { answer: () => 'hang' });
    const result = await send();
    expect(result.status === 'timeout' || result.retryable).toBe(true);
    const stuck = senderTo(receiver.url, protocol, {
      timeoutMillis: 10,
      headers: () => new Promise(() => {}),
    });
    expect(await stuck.send()).toEqual({ status: 'timeout' });
  });

  test('an abort cancels the request and closes its connection', async () => {
    const sockets = [];
    const server = createServer((socket) => sockets.push(socket.on('error', () => {}).resume()));
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const controller = new AbortController();
    const result = senderTo(`http://127.0.0.1:${server.address().port}`, protocol, { timeoutMillis: 0 }).send(
      controller.signal,
    );
    await until(() => expect(sockets[0]?.bytesRead).toBeGreaterThan(0));
    controller.abort();
    expect(await result).toEqual({ status: 'timeout' });
    await until(() => expect(sockets.map(({ destroyed }) => destroyed)).toEqual([true]));
  });

  test('shutdown waits for an export in flight, and later ones fail', async () => {
    const { receiver, exporter, send } = await connect(protocol, {}, { answer: () => ({ delayMillis: 50 }) });
    const result = send();
    expect(await exporter.shutdown()).toEqual(SUCCESS);
    expect(receiver.spans()).toHaveLength(1);
    expect(await result).toEqual(SUCCESS);
    expect(await send()).toMatchObject({
      status: 'failure',
      error: { message: 'the exporter is shut down' },
    });
  });

  test('shutdown keeps its deadline against a hanging server, and sends nothing again', async () => {
    const { receiver, exporter, send } = await connect(
      protocol,
      {},
      { answer: (_, index) => (index ? 'hang' : undefined) },
    );
    await send();
    const result = send();
    await until(() => expect(receiver.requests).toHaveLength(2));
    expect(await exporter.shutdown({ timeoutMillis: 10 })).toEqual({ status: 'timeout' });
    expect(await result).toMatchObject({ status: 'failure' });
    expect(receiver.connections).toBe(1);
  });

  test('a response above 4 MiB is a final failure', async () => {
    const { send } = await connect(
      protocol,
      {},
      { answer: () => ({ body: Buffer.alloc(4 * 1024 * 1024 + 1) }) },
    );
    expect(await send()).toMatchObject({
      retryable: false,
      error: { message: expect.stringContaining('more than 4194304 bytes') },
    });
  });

  test('the limit on responses can be set', async () => {
    const { send } = await connect(
      protocol,
      { maxResponseBytes: 10 },
      { answer: () => ({ message: 'x'.repeat(20) }) },
    );
    expect((await send()).error.message).toContain('more than 10 bytes');
  });

  test('any bytes as a response give a result that follows the status', async () => {
    const { receiver, send } = await connect(protocol);
    const bodies = fc.oneof(
      fc.uint8Array(),
      fc.json(),
      fc.json().map((json) => `{"partialSuccess":{"rejectedSpans":${json},"errorMessage":${json}}}`),
    );
    const types = fc.constantFrom('application/x-protobuf', 'application/json', 'text/html');
    await fc.assert(
      fc.asyncProperty(bodies, types, fc.boolean(), fc.boolean(), async (body, type, gzip, accepted) => {
        const headers =
          protocol === 'grpc'
            ? { 'grpc-status-details-bin': Buffer.from(body).toString('base64') }
            : { 'content-type': type, 'content-encoding': gzip ? 'gzip' : 'identity' };
        receiver.answer = () => ({ status: accepted ? undefined : unauthorized, body, headers });
        const { status, rejected = 0, error } = await send();
        expect(status).toBe(accepted ? 'success' : 'failure');
        expect(rejected).toBeGreaterThanOrEqual(0);
        if (!accepted) expect(error.message).toMatch(/answered (401|UNAUTHENTICATED)/);
      }),
    );
  });

  test('TLS trusts the given authority and no other', async () => {
    const { receiver, send } = await connect(protocol, { tls: { ca: tls.ca } }, { tls });
    expect(await send()).toEqual(SUCCESS);
    for (const options of [{}, { tls: { ca: stranger.ca } }]) {
      const { error } = await senderTo(receiver.url, protocol, options).send();
      expect(error.message).toMatch(/cannot be reached: .*certificate/);
    }
    expect(receiver.requests).toHaveLength(1);
  });

  test('mutual TLS shows the client certificate', async () => {
    const options = { tls: { ca: Buffer.from(tls.ca), cert: tls.client.cert, key: tls.client.key } };
    const { receiver, send } = await connect(protocol, options, { tls, requireClientCertificate: true });
    expect(await send()).toEqual(SUCCESS);
    expect(await senderTo(receiver.url, protocol, { tls: { ca: tls.ca } }).send()).toMatchObject({
      status: 'failure',
    });
    expect(receiver.requests).toHaveLength(1);
  });
});

describe('HTTP', () => {
  const answered = async (answer) => (await connect('http/protobuf', {}, { answer: () => answer })).send();

  test('a per-signal URL is used unchanged, and a base keeps its path', async () => {
    const receiver = await receiverFor('http/protobuf');
    await senderTo(undefined, 'http/protobuf', { url: `${receiver.url}/x?a=1` }).send();
    await senderTo(`${receiver.url}/base`, 'http/protobuf').send();
    expect(receiver.requests.map(({ path }) => path)).toEqual(['/x?a=1', '/base/v1/traces']);
  });

  test('only 429, 502, 503 and 504 are retried', async () => {
    const { receiver, send } = await connect('http/protobuf');
    const retried = [];
    for (let status = 300; status < 600; status++) {
      receiver.answer = () => ({ status });
      if ((await send()).retryable) retried.push(status);
    }
    expect(retried).toEqual([429, 502, 503, 504]);
  });

  test('Retry-After is read as seconds or as a date', async () => {
    const after = async (value) =>
      (await answered({ status: 429, headers: { 'retry-after': value } })).retryAfterMillis;
    expect(await after('7')).toBe(7000);
    expect(await after(new Date(Date.now() + 3_600_000).toUTCString())).toBeGreaterThan(3_500_000);
    expect(await after('soon')).toBeUndefined();
  });

  test('the message of a refusal is read from a protobuf or JSON Status', async () => {
    const bodies = {
      'application/x-protobuf': Buffer.from('\x08\x03\x12\x03bad'),
      'application/json': '{"code":3,"message":"bad"}',
    };
    for (const [type, body] of Object.entries(bodies))
      expect(
        (await answered({ status: 400, body, headers: { 'content-type': type } })).error.message,
      ).toMatch(/400 Bad Request: bad$/);
  });

  test('a response is capped after decompression too', async () => {
    const headers = { 'content-encoding': 'gzip' };
    expect(await answered({ headers, body: gzipSync(Buffer.alloc(5_000_000)) })).toMatchObject({
      status: 'failure',
      retryable: false,
    });
    expect(await answered({ headers, body: gzipSync('\x0a\x02\x08\x01') })).toMatchObject({ rejected: 1 });
  });

  test('a refusal that comes before a large request was read closes the connection', async () => {
    let peer;
    const server = createServer((socket) => {
      peer = socket.on('error', () => {});
      socket.write('HTTP/1.1 413 Too Large\r\ncontent-length: 0\r\n\r\n');
    });
    onTestFinished(() => void server.close());
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const client = otlpTransport('traces', { endpoint: `http://127.0.0.1:${server.address().port}` });
    expect((await client.send(Buffer.alloc(50_000_000))).error.message).toContain('413 Too Large');
    await until(() => expect(peer.resume().destroyed).toBe(true));
    expect(peer.bytesRead).toBeLessThan(50_000_000);
  });

  test('a web page in answer to an export earns a warning', async () => {
    const result = await answered({ body: '<!doctype html>', headers: { 'content-type': 'text/html' } });
    expect(result.message).toContain('no OTLP response');
  });
});

describe('gRPC', () => {
  test('only the codes that the specification lists are retried', async () => {
    const { send } = await connect('grpc', {}, { answer: (_, index) => ({ status: index + 1 }) });
    const retried = [];
    for (let code = 1; code <= 16; code++) if ((await send()).retryable) retried.push(code);
    expect(retried).toEqual([1, 4, 10, 11, 14, 15]);
  });

  test('RESOURCE_EXHAUSTED is retried after the delay of its RetryInfo', async () => {
    const status = new ProtobufWriter();
    const detail = status.begin(3);
    status.string(1, 'type.googleapis.com/google.rpc.RetryInfo');
    const nested = [status.begin(2), status.begin(1)];
    status.varint(1, 2);
    status.varint(2, 500_000_000);
    for (const start of [...nested.reverse(), detail]) status.end(start);
    const headers = { 'grpc-status-details-bin': status.finish().toString('base64') };
    const { send } = await connect('grpc', {}, { answer: () => ({ status: 8, headers }) });
    expect(await send()).toMatchObject({ retryable: true, retryAfterMillis: 2500 });
  });

  test('an address without a scheme takes TLS unless it is insecure', async () => {
    const [plain, secure] = [await receiverFor('grpc'), await receiverFor('grpc', { tls })];
    expect(await senderTo(`127.0.0.1:${plain.port}`, 'grpc', { insecure: true }).send()).toEqual(SUCCESS);
    expect(await senderTo(`localhost:${secure.port}`, 'grpc', { tls: { ca: tls.ca } }).send()).toEqual(
      SUCCESS,
    );
  });

  test('the port of the other protocol gives a failure, either way round', async () => {
    const [http, grpc] = [await receiverFor('http/protobuf'), await receiverFor('grpc')];
    expect(await senderTo(http.url, 'grpc').send()).toMatchObject({ status: 'failure' });
    expect(await senderTo(grpc.url, 'http/protobuf').send()).toMatchObject({ status: 'failure' });
  });
});
