import dns from 'node:dns';
import { once } from 'node:events';
import { copyFileSync, writeFileSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import net from 'node:net';
import { brotliCompressSync, deflateRawSync, deflateSync, gzipSync } from 'node:zlib';
import { otlpTransport } from '@spanlight/exporters/internal';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { makeDirectory } from '../services/directory.ts';
import { freePort, makeCertificates } from '../services/index.ts';
import { connect, receiverFor, senderTo } from './support.ts';

const SUCCESS = { status: 'success' };
let tls;
let next;
beforeAll(async () => {
  [tls, next] = await Promise.all([makeCertificates(), makeCertificates()]);
});
afterAll(() => {
  tls.remove();
  next.remove();
});

/** Every name resolves to what `addresses` gives, and no resolver is asked. */
function resolveTo(addresses) {
  const lookup = vi.spyOn(dns, 'lookup').mockImplementation((name, options, done = options) => {
    const found = (net.isIP(name) ? [name] : addresses()).map((address) => ({
      address,
      family: net.isIP(address),
    }));
    const error = found.length === 0 ? new Error(`ENOTFOUND ${name}`) : null;
    setImmediate(done, error, options.all ? found : found[0]?.address, found[0]?.family);
  });
  onTestFinished(() => lookup.mockRestore());
}

function withEnvironment(variables) {
  for (const name of Object.keys(process.env)) if (/_PROXY$/i.test(name)) vi.stubEnv(name, undefined);
  for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
}

async function listen(server, ...where) {
  server.on('connection', (socket) => socket.on('error', () => {}));
  await once(server.listen(...(where.length > 0 ? where : [0, '127.0.0.1'])), 'listening');
  onTestFinished(() => void server.close());
  return server.address().port;
}

/** A server that takes a request if `accepts` says so, and is otherwise unavailable. */
function backend(protocol, accepts: (request) => unknown = () => true, secure = undefined) {
  const isGrpc = protocol === 'grpc';
  const handle = (request, response) => {
    const isTaken = accepts(request);
    request.resume().on('end', () => {
      if (isGrpc) response.writeHead(200, { 'grpc-status': isTaken ? 0 : 14 }).end();
      else response.writeHead(isTaken ? 200 : 503).end();
    });
  };
  if (secure) return http2.createSecureServer({ ...secure, allowHTTP1: true }, handle);
  return isGrpc ? http2.createServer(handle) : http.createServer(handle);
}

describe.each(['http/protobuf', 'grpc'])('%s', (protocol) => {
  test.each([
    ['points elsewhere', ['127.0.0.2']],
    ['has another address too', ['127.0.0.1', '127.0.0.2']],
  ])('a server that keeps failing is left when its name %s', async (_, later) => {
    let isUp = true;
    const port = await listen(backend(protocol, () => isUp));
    await listen(backend(protocol), port, '127.0.0.2');
    resolveTo(() => (isUp ? ['127.0.0.1'] : later));
    const { send } = senderTo(`http://backend.test:${port}`, protocol);
    await send();
    isUp = false;
    const results = [await send(), await send(), await send()];
    expect(results.map(({ status }) => status)).toEqual(['failure', 'failure', 'success']);
  });

  test('a tiny time limit that is never met gives way, so that nothing is lost', async () => {
    const { send } = await connect(protocol, { timeoutMillis: 50 }, { answer: () => ({ delayMillis: 150 }) });
    let result = await send();
    expect(result).not.toEqual(SUCCESS);
    while (result.status === 'timeout' || result.retryable) result = await send();
    expect(result).toEqual(SUCCESS);
  });

  test('a server that throttles keeps its connection', async () => {
    const answer = () => ({ status: protocol === 'grpc' ? 8 : 429, message: 'quota' });
    const { receiver, send } = await connect(protocol, {}, { answer });
    for (let i = 0; i < 4; i++) await send();
    expect(receiver.connections).toBe(1);
  });

  test('a new connection reads rotated certificates, and keeps the old ones while half are replaced', async () => {
    const directory = makeDirectory('rotation');
    onTestFinished(directory.remove);
    const files = {
      caFile: directory.write('ca', tls.ca),
      certFile: directory.write('cert', tls.client.cert),
      keyFile: directory.write('key', tls.client.key),
    };
    const demanding = ({ server, ca }) => ({ cert: server.cert, key: server.key, ca, requestCert: true });
    const server = backend(protocol, undefined, demanding(tls));
    const endpoint = `https://127.0.0.1:${await listen(server)}`;
    const client = otlpTransport('traces', { protocol, endpoint, tls: files });
    const send = () => client.send(Buffer.alloc(1)).finally(() => client.close());
    expect(await send()).toEqual(SUCCESS);
    copyFileSync(next.client.certFile, files.certFile);
    expect(await send()).toEqual(SUCCESS);
    server.setSecureContext(demanding(next));
    expect(await send()).toMatchObject({ status: 'failure' });
    copyFileSync(next.client.keyFile, files.keyFile);
    writeFileSync(files.caFile, next.ca);
    expect(await send()).toEqual(SUCCESS);
  });

  test.each([
    ['127.0.0.2', 'localhost:4318', 'localhost'],
    ['127.0.0.1', 'other.test', 'other.test'],
    ['localhost.', undefined, 'localhost'],
    ['127.0.0.1', undefined, false],
  ])('to %s with the host header %s, the TLS server name is %s', async (address, host, expected) => {
    let name;
    resolveTo(() => ['127.0.0.1']);
    const server = backend(protocol, undefined, tls.server).on('secureConnection', (socket) => {
      name = socket.servername;
    });
    const port = await listen(server, 0, net.isIP(address) ? address : '127.0.0.1');
    const options = { tls: { ca: tls.ca }, headers: host && { host } };
    expect(await senderTo(`https://${address}:${port}`, protocol, options).send()).toEqual(SUCCESS);
    expect(name).toBe(expected);
  });

  test('a certificate for neither the URL nor the host header is refused', async () => {
    const port = await listen(backend(protocol, undefined, tls.server), 0, '127.0.0.2');
    const options = { tls: { ca: tls.ca }, headers: { host: 'other.test' } };
    const { error } = await senderTo(`https://127.0.0.2:${port}`, protocol, options).send();
    expect(error.message).toContain('does not match');
  });

  test('a proxy variable is named when it is unused, and used under the switch of Node', async () => {
    const seen = [];
    const port = await listen(backend(protocol));
    const proxy = http.createServer((request, response) => {
      seen.push([request.url, request.headers['proxy-authorization']]);
      request.resume().on('end', () => response.end());
    });
    proxy.on('connect', (request, socket) => {
      seen.push([request.url, request.headers['proxy-authorization']]);
      // The server's first bytes come in one piece with the proxy's answer.
      const upstream = net.connect(port, '127.0.0.1').on('error', () => {});
      upstream.once('data', (first) => {
        socket.write(Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\n\r\n'), first]));
        socket.pipe(upstream).pipe(socket);
      });
    });
    withEnvironment({ HTTP_PROXY: `app:pass%20word@127.0.0.1:${await listen(proxy)}` });
    resolveTo(() => []);
    const { send } = senderTo('http://backend.test:4000', protocol);
    expect((await send()).error.message).toMatch(/ENOTFOUND.*HTTP_PROXY is set.*NODE_USE_ENV_PROXY=1/);
    vi.stubEnv('NODE_USE_ENV_PROXY', '1');
    expect(await send()).toEqual(SUCCESS);
    const target = protocol === 'grpc' ? 'backend.test:4000' : 'http://backend.test:4000/v1/traces';
    expect(seen).toEqual([[target, `Basic ${btoa('app:pass word')}`]]);
  });

  test('a proxy may speak TLS itself, and is not trusted on the word of tls.ca', async () => {
    const proxy = `https://127.0.0.1:${await listen(backend('http/protobuf', undefined, tls.server))}`;
    const { error } = await senderTo('http://backend.test', protocol, { proxy, tls: { ca: tls.ca } }).send();
    expect(error.message).toMatch(/certificate.*through the proxy https:/);
  });
});

test('a stalled TLS handshake ends long before the time limit of the request', async () => {
  const endpoint = `https://127.0.0.1:${await listen(net.createServer((socket) => socket.resume()))}`;
  const sends = ['http/protobuf', 'grpc'].map((protocol) =>
    senderTo(endpoint, protocol, { timeoutMillis: 0 }).send(),
  );
  for (const result of await Promise.all(sends))
    expect(result).toMatchObject({
      unreachable: true,
      error: { message: expect.stringContaining('no TLS handshake within 3000 ms') },
    });
});

describe('a gRPC target', () => {
  test('may be a Unix socket', async () => {
    const directory = makeDirectory('socket');
    onTestFinished(directory.remove);
    const path = `${directory.path}/otel.sock`;
    const { send } = senderTo(`unix://${path}`, 'grpc');
    expect((await send()).error.message).toContain(`unix:${path}`);
    await listen(backend('grpc'), path);
    expect(await send()).toEqual(SUCCESS);
  });

  test('may list addresses, of which the first that answers is used', async () => {
    const receiver = await receiverFor('grpc');
    const target = `ipv4:127.0.0.1:${await freePort()},127.0.0.1:${receiver.port}`;
    expect(await senderTo(target, 'grpc', { insecure: true }).send()).toEqual(SUCCESS);
  });

  test('that is an IPv6 address keeps its brackets in the authority', async () => {
    let authority;
    const server = backend('grpc', (request) => (authority = request.authority));
    const port = await listen(server, 0, '::1');
    await senderTo(`http://[::1]:${port}`, 'grpc').send();
    expect(authority).toBe(`[::1]:${port}`);
  });
});

describe('a redirect', () => {
  const headers = { 'api-key': 'hunter2-token' };
  const to = (location, status = 307) => ({ answer: () => ({ status, headers: { location } }) });

  test.each([307, 308])('%i within the origin keeps the body and the headers', async (status) => {
    const answer = (_, index) => (index === 0 ? to('/moved', status).answer() : undefined);
    const { receiver, send } = await connect('http/protobuf', { headers }, { answer });
    expect(await send()).toEqual(SUCCESS);
    expect(receiver.requests[1]).toMatchObject({
      path: '/moved',
      headers,
      bytes: receiver.requests[0].bytes,
    });
  });

  test('to another origin carries no header of the user, and a refusal there says so', async () => {
    const other = await receiverFor('http/protobuf', {
      answer: (_, index) => (index ? { status: 401 } : {}),
    });
    const first = await receiverFor('http/protobuf', to(other.url));
    const { send } = senderTo(first.url.replace('//', '//user:password@'), 'http/protobuf', { headers });
    expect(await send()).toEqual(SUCCESS);
    expect(Object.keys(other.requests[0].headers).sort()).toEqual([
      'content-length',
      'content-type',
      'host',
      'user-agent',
    ]);
    expect((await send()).error.message).toMatch(/401 .*gets no credentials/);
  });

  test('to another origin shows no client certificate', async () => {
    const other = await receiverFor('http/protobuf', { tls, requireClientCertificate: true });
    const options = { tls: { ca: tls.ca, cert: tls.client.cert, key: tls.client.key } };
    const { send } = await connect('http/protobuf', options, to(other.url));
    expect(await send()).toMatchObject({ status: 'failure' });
    expect([other.connections, other.requests.length]).toEqual([1, 0]);
  });

  test.each([
    ['that would change the method', to('/moved?key=secret', 302), 1],
    ['that never ends', to('/moved'), 6],
  ])('%s is a final failure that names its target', async (_, behaviour, requests) => {
    const { receiver, send } = await connect('http/protobuf', {}, behaviour);
    const { retryable, error } = await send();
    expect(error.message).toContain(`to ${receiver.url}/moved, which is not followed`);
    expect([retryable, receiver.requests.length]).toEqual([false, requests]);
  });

  test('from TLS to plain HTTP is not followed', async () => {
    const plain = await receiverFor('http/protobuf');
    const { send } = await connect('http/protobuf', { tls: { ca: tls.ca } }, { tls, ...to(plain.url) });
    expect([(await send()).retryable, plain.connections]).toEqual([false, 0]);
  });
});

describe('an HTTP answer', () => {
  const partial = Buffer.from('\x0a\x02\x08\x01');

  test.each([
    ['GZIP', gzipSync(partial)],
    ['x-gzip', gzipSync(partial)],
    ['deflate', deflateSync(partial)],
    ['deflate', deflateRawSync(partial)],
    ['identity, gzip, br', brotliCompressSync(gzipSync(partial))],
  ])('in the coding %s shows its partial success', async (coding, body) => {
    const answer = () => ({ body, headers: { 'content-encoding': coding } });
    expect(await (await connect('http/protobuf', {}, { answer })).send()).toMatchObject({ rejected: 1 });
  });

  test('in an unknown coding is a success with a warning', async () => {
    const answer = () => ({ body: partial, headers: { 'content-encoding': 'compress' } });
    const { send } = await connect('http/protobuf', {}, { answer });
    expect(await send()).toMatchObject({ status: 'success', message: 'its answer cannot be decompressed' });
  });

  test('that stalls after its status counts as that status', async () => {
    const results = ['200 OK\r\nContent-Le', '400 Bad\r\nContent-Length: 9\r\n\r\n'].map(async (text) => {
      const port = await listen(net.createServer((socket) => socket.resume().write(`HTTP/1.1 ${text}`)));
      return senderTo(`http://127.0.0.1:${port}`, 'http/protobuf', { timeoutMillis: 1500 }).send();
    });
    expect(await Promise.all(results)).toMatchObject([SUCCESS, { status: 'failure', retryable: false }]);
  });

  test.each([408, 421])('of %i on a kept-alive connection is tried on a new one', async (status) => {
    const answer = (_, index) => (index === 1 ? { status } : undefined);
    const { receiver, send } = await connect('http/protobuf', {}, { answer });
    expect([await send(), await send(), receiver.connections]).toEqual([SUCCESS, SUCCESS, 2]);
  });
});
