import { once } from 'node:events';
import { constants, createServer } from 'node:http2';
import { gzipSync } from 'node:zlib';
import { otlpTransport } from '@spanlight/exporters/internal';
import { expect, onTestFinished, test } from 'vitest';

// What proxies and overloaded servers do, and a gRPC library will not do on request.

const GRPC = { ':status': 200, 'content-type': 'application/grpc' };

async function clientOf(onStream, options = {}) {
  const server = createServer().on('stream', (stream, headers) =>
    onStream(
      stream.on('error', () => {}),
      headers,
    ),
  );
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const endpoint = `http://127.0.0.1:${server.address().port}`;
  const client = otlpTransport('traces', { protocol: 'grpc', endpoint, ...options });
  onTestFinished(() => {
    client.close();
    server.close();
  });
  return client;
}

function succeed(stream, message = Buffer.alloc(0), compressed = 0) {
  const prefix = Buffer.of(compressed, 0, 0, 0, 0);
  prefix.writeUInt32BE(message.length, 1);
  stream.resume().respond(GRPC, { waitForTrailers: true });
  stream.on('wantTrailers', () => stream.sendTrailers({ 'grpc-status': 0 }));
  stream.end(Buffer.concat([prefix, message]));
}

const request = Buffer.alloc(10);

test('the server is told the deadline', async () => {
  let timeout;
  const client = await clientOf((stream, headers) => {
    timeout = headers['grpc-timeout'];
    succeed(stream);
  });
  await client.send(request);
  expect(timeout).toBe('10000m');
});

test('a refusal that comes before a large request was read ends the call', async () => {
  const client = await clientOf((stream) => {
    stream.on('data', () => stream.pause());
    stream.respond({ ...GRPC, 'grpc-status': 8, 'grpc-message': 'too%20large' }, { endStream: true });
  });
  const { error } = await client.send(Buffer.alloc(3_000_000));
  expect(error.message).toContain('RESOURCE_EXHAUSTED: too large');
});

test.each([
  [503, true],
  [404, false],
  [200, false],
])('a plain HTTP %i from a proxy is a failure, retryable: %s', async (status, retryable) => {
  const client = await clientOf((stream) => {
    stream.resume().respond({ ':status': status });
    stream.end('no upstream');
  });
  const result = await client.send(request);
  expect(result.retryable).toBe(retryable);
  expect(result.error.message).toContain(`HTTP ${status}, and not in gRPC: no upstream`);
});

test('a response that ends without its status is no success', async () => {
  const client = await clientOf((stream) => {
    stream.resume().respond(GRPC);
    stream.end(Buffer.alloc(5));
  });
  expect(await client.send(request)).toMatchObject({ status: 'failure', retryable: false });
});

test.each([
  ['before its headers', (stream) => stream.close()],
  ['after its headers', (stream) => stream.resume().respond(GRPC, { endStream: true })],
  ['with its connection', (stream) => stream.session.destroy()],
])('a call that ends %s, with no error and no answer, is retried', async (_, end) => {
  const client = await clientOf(end);
  expect(await client.send(request)).toMatchObject({ status: 'failure', retryable: true });
});

test.each([
  ['REFUSED_STREAM', 'UNAVAILABLE', true],
  ['CANCEL', 'CANCELLED', true],
  ['INTERNAL_ERROR', 'INTERNAL', false],
  ['PROTOCOL_ERROR', 'INTERNAL', false],
  ['ENHANCE_YOUR_CALM', 'RESOURCE_EXHAUSTED', false],
  ['INADEQUATE_SECURITY', 'PERMISSION_DENIED', false],
])('a stream reset with %s is %s, retryable: %s', async (code, name, retryable) => {
  let calls = 0;
  const client = await clientOf((stream) =>
    calls++ === 0 ? succeed(stream) : stream.close(constants[`NGHTTP2_${code}`]),
  );
  await client.send(request);
  const result = await client.send(request);
  expect(result).toEqual({ status: 'failure', retryable, error: expect.anything() });
  expect(result.error.message).toContain(`answered ${name}`);
  // Only a refused stream is known to be unread.
  expect(calls).toBe(code === 'REFUSED_STREAM' ? 3 : 2);
});

test.each(['ends', 'stalls'])('a 401 without a gRPC status is final, if the stream then %s', async (then) => {
  const client = await clientOf(
    (stream) => stream.resume().respond({ ...GRPC, ':status': 401 }, { endStream: then === 'ends' }),
    { timeoutMillis: 1500 },
  );
  expect(await client.send(request)).toMatchObject({
    retryable: false,
    error: { message: expect.stringContaining('HTTP 401') },
  });
});

test('binary metadata goes as base64, and a host header as the authority', async () => {
  let seen;
  const headers = { 'raw-bin': 'a b!', 'ready-bin': 'AAE=', host: 'a.test' };
  const client = await clientOf(
    (stream, received) => {
      seen = received;
      succeed(stream);
    },
    { headers },
  );
  await client.send(request);
  expect(seen).toMatchObject({ 'raw-bin': 'YSBiIQ', 'ready-bin': 'AAE=', ':authority': 'a.test' });
  expect(seen).not.toHaveProperty('host');
});

test('after GOAWAY the call under way finishes and the next takes a new connection', async () => {
  const sessions = new Set();
  const client = await clientOf((stream) => {
    sessions.add(stream.session);
    stream.session.goaway();
    setTimeout(() => succeed(stream), 20);
  });
  expect([await client.send(request), await client.send(request)]).toEqual([
    { status: 'success' },
    { status: 'success' },
  ]);
  expect(sessions.size).toBe(2);
});

test('a compressed response is read, and capped after decompression', async () => {
  const messages = [Buffer.of(0x0a, 2, 8, 3), Buffer.alloc(5_000_000)];
  const client = await clientOf((stream) => succeed(stream, gzipSync(messages.shift()), 1));
  expect(await client.send(request)).toMatchObject({ status: 'success', rejected: 3 });
  expect(await client.send(request)).toMatchObject({ status: 'failure', retryable: false });
});
