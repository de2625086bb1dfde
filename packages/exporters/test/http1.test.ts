import { once } from 'node:events';
import { createServer } from 'node:http';
import { createServer as createRawServer } from 'node:net';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { HttpTransport } from '../src/transport/http.ts';
import { Http1ResponseReader } from '../src/transport/http1-response.ts';

/** Feeds `text` in pieces of the given sizes, and closes the connection if the response is not over by then. */
function read(text, sizes = [Infinity], maxBodyBytes = 100) {
  const reader = new Http1ResponseReader(maxBodyBytes);
  const bytes = Buffer.from(text, 'latin1');
  let response;
  for (let at = 0, turn = 0; at < bytes.length && !response; turn++) {
    const piece = bytes.subarray(at, at + sizes[turn % sizes.length]);
    response = reader.read(piece);
    at += piece.length;
  }
  const { status, body, keepAlive } = response ?? reader.end(undefined);
  return [status, body?.toString(), keepAlive];
}

const OK = 'HTTP/1.1 200 OK\r\n';
const CHUNKED = `${OK}Transfer-Encoding: Chunked\r\n\r\n`;

describe('a response', () => {
  test.each([
    ['with a length', `${OK}Content-Length: 5\r\ncontent-length: 5\r\n\r\nhello`, [200, 'hello', true]],
    [
      'in chunks, with extensions and trailers',
      `${CHUNKED}2;x=1\r\nhe\r\nA\r\nllo\r\nthere\r\n0\r\nA: b\r\n\r\n`,
      [200, 'hello\r\nthere', true],
    ],
    ['that ends with its connection', `${OK}\r\nhello`, [200, 'hello', false]],
    ['that asks to close', `${OK}Connection: Close\r\nContent-Length: 0\r\n\r\n`, [200, '', false]],
    [
      'of HTTP/1.0, with bare line feeds and no reason',
      'HTTP/1.0 503\nContent-Length: 1\n\nx',
      [503, 'x', false],
    ],
    ['without content', 'HTTP/1.1 204 No Content\r\n\r\n', [204, '', true]],
    [
      'after interim ones',
      `HTTP/1.1 100 Continue\r\n\r\nHTTP/1.1 103 Hints\r\nContent-Length: 9\r\n\r\n${OK}Content-Length: 1\r\n\r\nx`,
      [200, 'x', true],
    ],
    ['after a spare line', `\r\n${OK}Content-Length: 1, 1\r\n\r\nx`, [200, 'x', true]],
    ['with a folded header', `${OK}Content-Length:\r\n 1\r\n\r\nx`, [200, 'x', true]],
    ['with a line that is no header', `${OK}no colon\r\nContent-Length: 1\r\n\r\nx`, [200, 'x', false]],
    ['with two lengths', `${OK}Content-Length: 1\r\nContent-Length: 2\r\n\r\n`, [200, '', false]],
    [
      'with two framings',
      `${OK}Content-Length: 9\r\nTransfer-Encoding: chunked\r\n\r\n0\r\n\r\n`,
      [200, '', false],
    ],
    ['whose headers break off', `${OK}Content-Le`, [200, '', false]],
    ['whose body breaks off', `${OK}Content-Length: 5\r\n\r\nhe`, [200, '', false]],
    ['whose chunks are broken', `${CHUNKED}2\r\nhello\r\n0\r\n\r\n`, [200, '', false]],
    ['that is too large', `${CHUNKED}${'1\r\nx\r\n'.repeat(101)}`, [200, undefined, false]],
  ])('%s is read wherever its bytes are cut', (_, text, expected) => {
    expect(read(text)).toEqual(expected);
    fc.assert(
      fc.property(
        fc.array(fc.integer({ min: 1, max: 9 }), { minLength: 1 }),
        (sizes) => void expect(read(text, sizes)).toEqual(expected),
      ),
    );
  });

  test('with endless headers still has its status', () => {
    expect(read(OK + 'A: b\r\n'.repeat(20_000))).toEqual([200, '', false]);
  });

  test('followed by more bytes retires its connection', () => {
    expect(read(`${OK}Content-Length: 0\r\n\r\n${OK}`)).toEqual([200, '', false]);
  });

  test.each([
    ['SSH-2.0-OpenSSH\r\n', 'not HTTP/1'],
    ['HTTP/1.1 20', 'without an answer'],
    ['HTTP/1.1 100 Continue\r\n\r\n'.repeat(20_000), 'too long'],
  ])('with a head that is no HTTP is refused: %#', (text, message) => {
    expect(() => read(text)).toThrow(message);
  });

  test('of any bytes gives a bounded body or one of our errors', () => {
    const word = fc.constantFrom(OK, CHUNKED, '\r\n', '\n', '0', 'ff', '-1', ': ', 'Content-Length: ');
    const text = fc.array(fc.oneof(word, fc.string({ unit: 'binary' }))).map((parts) => parts.join(''));
    const outcome = (bytes) => {
      try {
        return read(bytes, [7], 10)[1]?.length ?? 0;
      } catch (error) {
        return /answer/.test(error.message) ? 0 : Infinity;
      }
    };
    fc.assert(
      fc.property(text, (bytes) => outcome(bytes) <= 10),
      { numRuns: 2000 },
    );
  });
});

async function transportTo(server, options) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const transport = new HttpTransport(
    `http://127.0.0.1:${server.address().port}/a b?c=d e`,
    { contentType: 'text/plain' },
    options,
  );
  onTestFinished(() => {
    transport.close();
    server.close();
  });
  return (signal, body = 'body') => transport.send(Buffer.from(body), signal);
}

test("Node's server reads the request, with a Host of the user's choice", async () => {
  let seen;
  const server = createServer(async (request, response) => {
    seen = [
      request.method,
      request.url,
      request.headers.host,
      String(Buffer.concat(await request.toArray())),
    ];
    response.writeHead(400).write('in ');
    response.end('chunks');
  });
  const send = await transportTo(server, { headers: { Host: 'a.test' } });
  expect((await send()).error.message).toContain('400 Bad Request: in chunks');
  expect(seen).toEqual(['POST', '/a%20b?c=d%20e', 'a.test', 'body']);
});

test.each([
  ['timeout=1', 2],
  ['timeout=60', 1],
])('after Keep-Alive: %s, two requests take %i connections', async (hint, expected) => {
  let connections = 0;
  const send = await transportTo(
    createRawServer((socket) => {
      connections++;
      socket
        .on('error', () => {})
        .on(
          'data',
          (bytes) =>
            bytes.includes('body') && socket.write(`${OK}Keep-Alive: ${hint}\r\nContent-Length: 0\r\n\r\n`),
        );
    }),
  );
  expect([await send(), await send(), connections]).toEqual([
    { status: 'success' },
    { status: 'success' },
    expected,
  ]);
});

test('a request that is cancelled before it has left is never sent', async () => {
  const bodies = [];
  const server = createServer(async (request, response) => {
    bodies.push(String(Buffer.concat(await request.toArray())));
    response.end();
  });
  const send = await transportTo(server, { headers: async () => ({}) });
  const controller = new AbortController();
  const whileAskingForHeaders = send(controller.signal, 'cancelled');
  controller.abort();
  expect([await whileAskingForHeaders, await send(controller.signal, 'too late')]).toEqual([
    { status: 'timeout' },
    { status: 'timeout' },
  ]);
  await send();
  await send();
  expect(bodies).toEqual(['body', 'body']);
});

test.each([
  ['is sent again if the server closes without a word', '', 'success', 3],
  ['is not sent again once its response has begun', 'HTTP/1.1 2', 'failure', 2],
])('a request on a reused connection %s', async (_, lastWords, status, expected) => {
  let requests = 0;
  const send = await transportTo(
    createRawServer((socket) =>
      socket
        .on('error', () => {})
        .on('data', (bytes) => {
          if (!bytes.includes('body')) return;
          if (++requests === 2) socket.end(lastWords);
          else socket.write(`${OK}Content-Length: 0\r\n\r\n`);
        }),
    ),
  );
  await send();
  expect([(await send()).status, requests]).toEqual([status, expected]);
});
