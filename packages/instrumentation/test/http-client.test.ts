import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import * as conventions from '@opentelemetry/semantic-conventions';
import { context, propagation, SpanKind, SpanStatusCode, suppressTracing } from '@spanlight/api';
import { describe, expect, it } from 'vitest';
import { bodyOf, echoHeaders, get, instrumented, listen } from './http-support.ts';
import { activeId, idOf, parentOf, TRACEPARENT, traceparentOf } from './recorder.ts';

const { CLIENT } = SpanKind;
const DURATION = conventions.METRIC_HTTP_CLIENT_REQUEST_DURATION;
const fetchText = async (url, options?) => (await fetch(url, options)).text();

const expectNoError = (span) =>
  expect([span.status.code, span.attributes['error.type']]).toEqual([SpanStatusCode.UNSET, undefined]);

describe.each([
  ['node:http', get],
  ['fetch', fetchText],
])('a request made with %s', (_, send) => {
  it('follows the stable conventions, in its span and its duration', async () => {
    const { spans, points } = instrumented();
    const { url, port } = await listen(echoHeaders);
    await send(`${url}/a?sig=secret&b=c`);
    const [span] = await spans(1, CLIENT);
    const measured = {
      [conventions.ATTR_HTTP_REQUEST_METHOD]: 'GET',
      [conventions.ATTR_HTTP_RESPONSE_STATUS_CODE]: 200,
      [conventions.ATTR_SERVER_ADDRESS]: '127.0.0.1',
      [conventions.ATTR_SERVER_PORT]: port,
      [conventions.ATTR_NETWORK_PROTOCOL_VERSION]: '1.1',
    };
    expect(span).toMatchObject({ name: 'GET', status: { code: SpanStatusCode.UNSET } });
    expect(span.attributes).toStrictEqual({
      ...measured,
      [conventions.ATTR_URL_FULL]: `${url}/a?sig=REDACTED&b=c`,
      [conventions.ATTR_NETWORK_PEER_ADDRESS]: '127.0.0.1',
      [conventions.ATTR_NETWORK_PEER_PORT]: port,
    });
    expect((await points(DURATION)).map((point) => point.attributes)).toStrictEqual([measured]);
  });

  it('is a child of the active span, and replaces a forwarded traceparent', async () => {
    const { spans, tracer } = instrumented();
    const { url } = await listen(echoHeaders);
    const [parent, body] = await tracer.startActiveSpan('job', async (job) => [
      job,
      await send(url, { headers: { TraceParent: TRACEPARENT, 'x-own': 'kept' } }),
    ]);
    const [span] = await spans(1, CLIENT);
    expect(parentOf(span)).toBe(idOf(parent));
    expect(JSON.parse(body)).toMatchObject({ traceparent: traceparentOf(span), 'x-own': 'kept' });
  });

  it.each([
    ['ignored', { ignoreOutgoingRequest: ({ path }) => path === '/skip' }, (given) => given],
    ['suppressed', {}, suppressTracing],
  ])('has no span, duration or header when %s', async (_, options, change) => {
    const { ended, points } = instrumented(options);
    const { url } = await listen(echoHeaders);
    const body = await context.with(change(context.active()), () => send(`${url}/skip`));
    expect(JSON.parse(body)).not.toHaveProperty('traceparent');
    expect([ended(CLIENT), await points(DURATION)]).toEqual([[], []]);
  });

  it('fails on a 404', async () => {
    const { spans } = instrumented();
    await send((await listen((_, response) => response.writeHead(404).end())).url);
    expect(await spans(1, CLIENT)).toMatchObject([
      { status: { code: SpanStatusCode.ERROR }, attributes: { 'error.type': '404' } },
    ]);
  });

  const RESET = /^(ECONNRESET|UND_ERR_SOCKET)$/;
  it.each([
    ['is reset before the response', (request) => request.socket.resetAndDestroy(), RESET],
    [
      'is closed during the body',
      (request, response) => response.write('a', () => request.socket.destroy()),
      RESET,
    ],
    ['is answered with garbage', (request) => request.socket.end('garbage\r\n\r\n'), /^(HPE_|HTTPParser)/],
    [
      'runs out of time',
      (_request, _response, controller) => controller.abort(new DOMException('late', 'TimeoutError')),
      /^TimeoutError$/,
    ],
    [
      'is aborted for a timeout of the caller’s make',
      (_request, _response, controller) => controller.abort(new Error('Timed out')),
      /^Error$/,
    ],
  ])('ends with its error when it %s', async (_, misbehave, type) => {
    const { spans, points } = instrumented();
    const controller = new AbortController();
    const { url } = await listen((request, response) => misbehave(request, response, controller));
    await expect(send(url, { signal: controller.signal })).rejects.toThrow();
    const failure = { attributes: { 'error.type': expect.stringMatching(type) } };
    expect(await spans(1, CLIENT)).toMatchObject([{ ...failure, status: { code: SpanStatusCode.ERROR } }]);
    expect(await points(DURATION)).toMatchObject([failure]);
  });

  it.each([undefined, 'left', new Error('The user left')])(
    'is no error when its caller cancels it (%s)',
    async (reason) => {
      const { spans } = instrumented();
      const controller = new AbortController();
      const { url } = await listen(() => controller.abort(reason));
      await expect(send(url, { signal: controller.signal })).rejects.toBeDefined();
      expectNoError((await spans(1, CLIENT))[0]);
    },
  );

  it.each([
    [
      '/',
      { authorization: 'AWS4-HMAC-SHA256 Credential=a, SignedHeaders=host;traceparent, Signature=b' },
      true,
    ],
    ['/?X-Goog-SignedHeaders=host%3Btraceparent', {}, true],
    ['/', { 'signature-input': 'sig=("@method" "traceparent")' }, true],
    ['/', { authorization: 'AWS4-HMAC-SHA256 SignedHeaders=host;x-traceparent, Signature=b' }, false],
  ])('keeps a traceparent only if it is signed (%s %j)', async (path, signature, kept) => {
    instrumented();
    const { url } = await listen(echoHeaders);
    const body = await send(url + path, { headers: { ...signature, traceparent: TRACEPARENT } });
    expect(JSON.parse(body).traceparent === TRACEPARENT).toBe(kept);
  });

  it.each([
    ['route=canary;p,user=own', 'route=canary;p,user=own,tenant=t1'],
    [`full=${'a'.repeat(8185)}`, `full=${'a'.repeat(8185)}`],
  ])('adds the baggage of the context to its own header, within the limit (%#)', async (baggage, sent) => {
    instrumented();
    const { url } = await listen(echoHeaders);
    const entries = propagation.createBaggage({ user: { value: 'other' }, tenant: { value: 't1' } });
    const active = propagation.setBaggage(context.active(), entries);
    const body = await context.with(active, () => send(url, { headers: { Baggage: baggage } }));
    expect(JSON.parse(body).baggage).toBe(sent);
  });

  it('ends with its error when the connection is refused', async () => {
    const { spans } = instrumented();
    const { url, server } = await listen(echoHeaders);
    await once(server.close(), 'close');
    await expect(send(url)).rejects.toThrow();
    expect((await spans(1))[0].attributes['error.type']).toBe('ECONNREFUSED');
  });
});

describe('node:http', () => {
  it.each([
    ['an Expect header', () => ({ headers: { Expect: '100-continue', traceparent: TRACEPARENT } })],
    [
      'headers in an array',
      (port) => ({ headers: ['Host', `127.0.0.1:${port}`, 'Traceparent', TRACEPARENT] }),
    ],
    ['no agent', (port) => ({ createConnection: () => net.connect(port, '127.0.0.1') })],
    [
      'an agent of its own make',
      (port) => ({
        agent: {
          addRequest: (request) => setImmediate(() => request.onSocket(net.connect(port, '127.0.0.1'))),
        },
      }),
    ],
  ])('propagates with %s', async (_, optionsFor) => {
    const { spans } = instrumented();
    const { url, port } = await listen(echoHeaders);
    const body = await bodyOf(http.request(url, { method: 'PUT', ...optionsFor(port) }).end('body'));
    const [span] = await spans(1, CLIENT);
    expect(JSON.parse(body).traceparent).toBe(traceparentOf(span));
    expect(span.attributes['url.full']).toBe(`${url}/`);
  });

  it('keeps credentials out of the span, also in a request to a proxy', async () => {
    const { spans } = instrumented();
    const { url, port } = await listen(echoHeaders);
    await get(`http://me:hunter2@127.0.0.1:${port}/`);
    await get(url, { path: 'http://me:hunter2@a.test/b' });
    const urls = (await spans(2, CLIENT)).map((span) => span.attributes['url.full']);
    expect(urls).toEqual([`${url}/`, 'http://REDACTED:REDACTED@a.test/b']);
  });

  it('calls back in the context of the caller when requests queue for one socket', async () => {
    const { tracer } = instrumented();
    const { url } = await listen(echoHeaders);
    const agent = new http.Agent({ keepAlive: true, maxSockets: 1 });
    const job = async (span) => {
      const seen = await new Promise((resolve) => {
        http.get(url, { agent }, (response) => {
          const first = activeId();
          response.resume().on('end', () => resolve([first, activeId()]));
        });
      });
      expect(seen).toEqual([idOf(span), idOf(span)]);
    };
    await Promise.all(['a', 'b', 'c'].map((name) => tracer.startActiveSpan(name, job)));
  });

  it('ends the span although nobody reads the response, and leaves the body unread', async () => {
    const { spans } = instrumented();
    const { url } = await listen((_, response) => response.write('a', () => response.end('b')));
    const [response] = await once(http.get(url), 'response');
    expect((await spans(1, CLIENT))[0].status.code).toBe(SpanStatusCode.UNSET);
    expect((await response.toArray()).join('')).toBe('ab');
  });

  it('names a timeout', async () => {
    const { spans } = instrumented();
    const request = http
      .get((await listen(() => {})).url, { timeout: 20 })
      .on('timeout', () => request.destroy());
    await expect(bodyOf(request)).rejects.toThrow('socket hang up');
    expect((await spans(1, CLIENT))[0].attributes['error.type']).toBe('ETIMEDOUT');
  });

  it.each([
    ['destroys the request', (request) => request.destroy()],
    ['destroys the response', (_, response) => response.destroy()],
    [
      'breaks out of a loop',
      async (_, response) => {
        for await (const _chunk of response) break;
      },
    ],
  ])('is no error when the reader of a stream %s', async (_, leave) => {
    const { spans } = instrumented();
    const request = http.get((await listen((_, response) => response.write('a'))).url);
    await leave(request, (await once(request, 'response'))[0]);
    expectNoError((await spans(1, CLIENT))[0]);
  });

  it('is no error when the caller destroys a request that has no answer yet', async () => {
    const { spans } = instrumented();
    const request = http.get((await listen(() => request.destroy())).url);
    await expect(bodyOf(request)).rejects.toThrow('socket hang up');
    expectNoError((await spans(1, CLIENT))[0]);
  });

  it('ends the span at an upgrade', async () => {
    const { spans } = instrumented();
    const { url, server } = await listen(echoHeaders);
    server.on('upgrade', (_, socket) =>
      socket.end('HTTP/1.1 101 OK\r\nConnection: upgrade\r\nUpgrade: x\r\n\r\n'),
    );
    const [, socket] = await once(
      http.get(url, { headers: { Connection: 'upgrade', Upgrade: 'x' } }),
      'upgrade',
    );
    socket.destroy();
    expect(await spans(1)).toMatchObject([
      { status: { code: SpanStatusCode.UNSET }, attributes: { 'http.response.status_code': 101 } },
    ]);
  });
});

describe('fetch', () => {
  it('gives each hop of a redirect a span, and no error for a body that it did not wait for', async () => {
    const { spans } = instrumented();
    const unfinished = [];
    const { url } = await listen((request, response) => {
      if (request.url === '/next') return response.end();
      unfinished.push(response);
      response.writeHead(302, { location: '/next' }).write('body');
    });
    await fetchText(url);
    unfinished[0].end();
    const hops = (await spans(2, CLIENT)).map((span) => [
      span.attributes['http.response.status_code'],
      span.status.code,
    ]);
    expect(hops.sort()).toEqual([
      [200, SpanStatusCode.UNSET],
      [302, SpanStatusCode.UNSET],
    ]);
  });

  it('is no error when the reader cancels the body', async () => {
    const { spans } = instrumented();
    const { body } = await fetch((await listen((_, response) => response.write('a'))).url);
    await body.cancel();
    expectNoError((await spans(1, CLIENT))[0]);
  });
});
