import http from 'node:http';
import https from 'node:https';
import { getRPCMetadata } from '@opentelemetry/core';
import * as conventions from '@opentelemetry/semantic-conventions';
import { context, isTracingSuppressed, propagation, SpanKind, SpanStatusCode } from '@spanlight/api';
import { describe, expect, it, vi } from 'vitest';
import { instrumentFetch, instrumentHttp, setHttpRoute } from '../src/index.ts';
import { bodyOf, get, head, instrumented, listen, sendRaw } from './http-support.ts';
import {
  activeId,
  captureErrors,
  idOf,
  parentOf,
  recorder,
  SPAN_ID,
  TRACE_ID,
  TRACEPARENT,
} from './recorder.ts';

const { SERVER } = SpanKind;
const DURATION = conventions.METRIC_HTTP_SERVER_REQUEST_DURATION;
const UNTRACED = Symbol.for('spanlight.untraced');
const ok = (_, response) => response.end('ok');

async function spanFor(text, handler = ok, options = {}) {
  const { spans } = instrumented(options);
  sendRaw((await listen(handler)).port, text);
  return (await spans(1))[0];
}

describe('a server span', () => {
  it('follows the stable conventions', async () => {
    const span = await spanFor(head('GET /a/b?c=d', 'User-Agent: curl/8'));
    expect(span).toMatchObject({ name: 'GET', kind: SERVER, status: { code: SpanStatusCode.UNSET } });
    expect(span.attributes).toStrictEqual({
      [conventions.ATTR_HTTP_REQUEST_METHOD]: 'GET',
      [conventions.ATTR_HTTP_RESPONSE_STATUS_CODE]: 200,
      [conventions.ATTR_URL_SCHEME]: 'http',
      [conventions.ATTR_URL_PATH]: '/a/b',
      [conventions.ATTR_URL_QUERY]: 'c=d',
      [conventions.ATTR_SERVER_ADDRESS]: 'shop.test',
      [conventions.ATTR_SERVER_PORT]: 80,
      [conventions.ATTR_CLIENT_ADDRESS]: '127.0.0.1',
      [conventions.ATTR_NETWORK_PEER_ADDRESS]: '127.0.0.1',
      [conventions.ATTR_NETWORK_PEER_PORT]: expect.any(Number),
      [conventions.ATTR_NETWORK_PROTOCOL_VERSION]: '1.1',
      [conventions.ATTR_USER_AGENT_ORIGINAL]: 'curl/8',
    });
  });

  it('continues the trace and the baggage of the caller', async () => {
    let tenant: unknown;
    const span = await spanFor(
      head('GET /', `traceparent: ${TRACEPARENT}`, 'baggage: tenant=acme'),
      (_, response) => {
        tenant = propagation.getActiveBaggage()?.getEntry('tenant')?.value;
        response.end();
      },
    );
    expect([span.spanContext().traceId, parentOf(span), tenant]).toEqual([TRACE_ID, SPAN_ID, 'acme']);
  });

  it.each([
    [
      ['X-Forwarded-For: 203.0.113.7, 10.0.0.1', 'X-Forwarded-Host: a.test:8443'],
      '203.0.113.7',
      'a.test',
      8443,
    ],
    [['X-Forwarded-For: 2001:db8::1'], '2001:db8::1', 'shop.test', 80],
    [
      ['Forwarded: proto=https;for="[2001:db8::1]:4711";host=b.test, for=10.0.0.1'],
      '2001:db8::1',
      'b.test',
      443,
    ],
  ])('reads the client and the host from %j', async (headers, client, address, port) => {
    const { attributes } = await spanFor(head('GET /', ...headers));
    expect(attributes).toMatchObject({
      'client.address': client,
      'server.address': address,
      'server.port': port,
    });
  });

  it.each([
    [['X-Forwarded-Proto: HTTPS, http'], 'https', 443],
    [['X-Forwarded-Proto: https', 'X-Forwarded-Port: 8443'], 'https', 8443],
    [['X-Forwarded-Host: a.test:81', 'X-Forwarded-Port: 8443'], 'http', 81],
    [['Forwarded: proto="https", proto=http', 'X-Forwarded-Proto: http'], 'https', 443],
    [['X-Forwarded-Proto: invented', 'X-Forwarded-Port: 99999'], 'http', 80],
  ])('reads the scheme and the port from %j', async (headers, scheme, port) => {
    const { attributes } = await spanFor(head('GET /', ...headers));
    expect([attributes['url.scheme'], attributes['server.port']]).toEqual([scheme, port]);
  });

  it('hides credentials and signed query values', async () => {
    const line = 'GET http://me:hunter2@a.test/f?X-Amz-Signature=hunter2&x=1&token=hunter2';
    const { attributes } = await spanFor(head(line), ok, { redactedQueryParameters: ['token'] });
    expect(attributes).toMatchObject({
      'url.path': '/f',
      'url.query': 'X-Amz-Signature=REDACTED&x=1&token=REDACTED',
    });
    expect(JSON.stringify(attributes)).not.toContain('hunter2');
  });

  it('calls an unknown method _OTHER', async () => {
    const span = await spanFor(head('PURGE /'));
    expect(span.name).toBe('HTTP');
    expect(span.attributes).toMatchObject({
      'http.request.method': '_OTHER',
      [conventions.ATTR_HTTP_REQUEST_METHOD_ORIGINAL]: 'PURGE',
    });
  });

  it('knows the methods that it is given', async () => {
    expect((await spanFor(head('PURGE /'), ok, { knownMethods: ['PURGE'] })).name).toBe('PURGE');
  });

  it.each([
    [404, SpanStatusCode.UNSET, undefined],
    [503, SpanStatusCode.ERROR, '503'],
  ])('takes its status from a %i', async (status, code, type) => {
    const span = await spanFor(head('GET /'), (_, response) => response.writeHead(status).end());
    expect([span.status.code, span.attributes[conventions.ATTR_ERROR_TYPE]]).toEqual([code, type]);
  });

  it('covers a request that Node answers by itself', async () => {
    expect((await spanFor(head('GET /', 'Expect: nonsense'))).attributes['http.response.status_code']).toBe(
      417,
    );
  });

  it('is made for node:https too, as is the client span', async () => {
    const { spans } = instrumented();
    const psk = Buffer.alloc(32, 1);
    const tls = { ciphers: 'PSK+HIGH', maxVersion: 'TLSv1.2' };
    const { port } = await listen(ok, https.createServer({ ...tls, pskCallback: () => psk }));
    const client = { ...tls, pskCallback: () => ({ psk, identity: 'test' }), checkServerIdentity: () => {} };
    await bodyOf(https.get(`https://127.0.0.1:${port}/x`, client));
    const [[served], [sent]] = [await spans(1, SERVER), await spans(1, SpanKind.CLIENT)];
    expect(served.attributes['url.scheme']).toBe('https');
    expect(sent.attributes['url.full']).toBe(`https://127.0.0.1:${port}/x`);
    expect(parentOf(served)).toBe(idOf(sent));
  });
});

describe('the route', () => {
  it('names the span and the duration, which is in seconds', async () => {
    const { spans, metrics } = instrumented();
    const { port } = await listen((_, response) => {
      setHttpRoute('/users/:id');
      setTimeout(() => response.end(), 20);
    });
    const before = performance.now();
    sendRaw(port, head('GET /users/7'));
    const [span] = await spans(1);
    expect([span.name, span.attributes[conventions.ATTR_HTTP_ROUTE]]).toEqual([
      'GET /users/:id',
      '/users/:id',
    ]);

    const [{ descriptor, dataPoints }] = await metrics();
    expect(descriptor).toMatchObject({ name: DURATION, unit: 's' });
    expect(dataPoints[0].attributes).toStrictEqual({
      'http.request.method': 'GET',
      'http.response.status_code': 200,
      'http.route': '/users/:id',
      'network.protocol.version': '1.1',
      'url.scheme': 'http',
    });
    expect(dataPoints[0].value.buckets.boundaries[0]).toBe(0.005);
    expect(dataPoints[0].value.sum).toBeGreaterThan(0.015);
    expect(dataPoints[0].value.sum).toBeLessThan((performance.now() - before) / 1000);
  });

  it.each([
    [undefined, 'GET /matched'],
    ['/named', 'GET /named'],
  ])(
    'comes from official framework instrumentation unless the application names it (%s)',
    async (named, name) => {
      const span = await spanFor(head('GET /'), (_, response) => {
        if (named) setHttpRoute(named);
        getRPCMetadata(context.active()).route = '/matched';
        response.end();
      });
      expect(span.name).toBe(name);
    },
  );
});

describe('context on one connection', () => {
  it('is not inherited from the previous request, nor from where the server was started', async () => {
    const { spans, tracer } = instrumented();
    const { port } = await tracer.startActiveSpan('start-up', () => listen(ok));
    const socket = sendRaw(port, head('GET /1', `traceparent: ${TRACEPARENT}`));
    await spans(1);
    socket.write(head('GET /2'));
    const [, second] = await spans(2);
    expect(parentOf(second)).toBeUndefined();
    expect(second.spanContext().traceId).not.toBe(TRACE_ID);
  });

  it('is each request’s own in its listeners, also when pipelined and with a late body', async () => {
    const { spans } = instrumented();
    const seen = { '/1': [], '/2': [] };
    const responses = [];
    const { port } = await listen((request, response) => {
      const note = () => seen[request.url].push(activeId());
      note();
      response.on('finish', note);
      request.on('data', note).on('end', () => {
        note();
        if (responses.unshift(response) === 2) for (const one of responses) one.end('ok');
      });
    });
    const socket = sendRaw(
      port,
      `${head('POST /1', 'Content-Length: 1')}a${head('POST /2', 'Content-Length: 1')}`,
    );
    await vi.waitFor(() => expect(seen['/2']).toHaveLength(1), 30_000);
    socket.write('b');
    for (const span of await spans(2))
      expect(seen[span.attributes['url.path']]).toEqual(Array(4).fill(idOf(span)));
  });
});

describe('a response that is cut short', () => {
  const expectError = (span, type) => {
    expect(span.status.code).toBe(SpanStatusCode.ERROR);
    expect(span.attributes['error.type']).toEqual(type);
  };

  const expectNoError = (span) =>
    expect([span.status.code, span.attributes['error.type'], span.events]).toEqual([
      SpanStatusCode.UNSET,
      undefined,
      [],
    ]);

  it.each(['destroy', 'resetAndDestroy'])(
    'ends the span and the duration, with no error, when the client calls %s',
    async (how) => {
      const { spans, points } = instrumented();
      const { port } = await listen(() => socket[how]());
      const socket = sendRaw(port, head('GET /'));
      const [span] = await spans(1);
      expectNoError(span);
      expect(span.attributes).not.toHaveProperty(['http.response.status_code']);
      expect(await points(DURATION)).toMatchObject([{ value: { count: 1 } }]);
    },
  );

  it('is no error when the client leaves during a long write', async () => {
    const { spans } = instrumented();
    const { port } = await listen((_, response) => response.end(Buffer.alloc(64 << 20)));
    const socket = sendRaw(port, head('GET /')).once('data', () => socket.resetAndDestroy());
    expectNoError((await spans(1))[0]);
  });

  it.each([
    ['a stream of events', head('GET /')],
    ['its own upload', `${head('POST /', 'Content-Length: 9')}a`],
  ])('is no error when the client leaves %s', async (_, text) => {
    const { spans } = instrumented();
    const { port } = await listen((_, response) => response.write('data: 1\n\n'));
    const socket = sendRaw(port, text).once('data', () => socket.end());
    const [span] = await spans(1);
    expectNoError(span);
    expect(span.attributes['http.response.status_code']).toBe(200);
  });

  it('fails when the server drops the connection', async () => {
    expectError(await spanFor(head('GET /'), (request) => request.socket.destroy()), 'ECONNRESET');
  });

  it('ends the spans of pipelined requests that were still waiting', async () => {
    const { spans } = instrumented();
    let read = 0;
    const { port } = await listen((request) =>
      request.resume().on('close', () => ++read === 15 && socket.destroy()),
    );
    const socket = sendRaw(port, head('GET /').repeat(15));
    for (const span of await spans(15)) expectNoError(span);
  });

  it('names a timeout', async () => {
    expectError(await spanFor(head('GET /'), (_, response) => response.setTimeout(10)), 'ETIMEDOUT');
  });

  it('records the error that the handler destroyed the response with', async () => {
    const span = await spanFor(head('GET /'), (_, response) => response.destroy(new RangeError('too far')));
    expectError(span, 'RangeError');
    expect(span.events).toMatchObject([
      { name: 'exception', attributes: { 'exception.message': 'too far' } },
    ]);
  });
});

describe('requests that are left out', () => {
  async function expectOnlyKept(options, mark = (_request) => {}) {
    const { spans, points, tracer } = instrumented(options);
    const { port } = await listen((request, response) => {
      mark(request);
      if (options.ignoreIncomingRequest && request.url !== '/kept') tracer.startSpan('inner').end();
      response.end();
    });
    sendRaw(port, head('GET /health') + head('GET /kept'));
    expect((await spans(1))[0].attributes['url.path']).toBe('/kept');
    expect(await points(DURATION)).toMatchObject([{ value: { count: 1 } }]);
  }

  it('are those that the hook ignores, with the spans inside them', () =>
    expectOnlyKept({ ignoreIncomingRequest: ({ url }) => url === '/health' }));

  it('are those that a mounted handler of ours marks', () =>
    expectOnlyKept({}, (request) => {
      request[UNTRACED] = request.url === '/health';
    }));

  it('are those to a server of ours', async () => {
    const { spans, points } = instrumented();
    const { url } = await listen(ok, Object.assign(http.createServer(), { [UNTRACED]: true }));
    await get(url);
    expect(await spans(1)).toMatchObject([{ kind: SpanKind.CLIENT }]);
    expect(await points(DURATION)).toEqual([]);
  });
});

describe('setting up', () => {
  it('lets the newest instrumentation trace, and hands back when it is disabled', async () => {
    const [older, newer] = [instrumented(), instrumented()];
    const { url } = await listen(ok);
    const requests = () => Promise.all([get(url), fetch(url).then((response) => response.text())]);
    await requests();
    await newer.spans(4);
    newer.disable();
    await requests();
    await older.spans(4);
    older.disable();
    await requests();
    expect([older.ended().length, newer.ended().length]).toEqual([4, 4]);
  });

  it('ends the spans that are under way when it is disabled', async () => {
    const { spans, disable } = instrumented();
    const { url } = await listen((_, response) => {
      disable();
      response.end();
    });
    await fetch(url);
    await spans(2);
  });

  it('serves and traces although a hook and the propagator throw, and says so once', async () => {
    const errors = captureErrors();
    const fail = () => {
      throw new Error('broken');
    };
    const { spans } = instrumented(
      { ignoreIncomingRequest: fail },
      recorder({ inject: fail, extract: fail }),
    );
    const { url } = await listen(ok);
    expect([await get(url), await get(url)]).toEqual(['ok', 'ok']);
    await spans(4);
    expect(errors).toHaveLength(3);
  });

  it.each([
    [instrumentHttp, 'ignoreIncomingRequest', '/health'],
    [instrumentHttp, 'openTelemetry', {}],
    [instrumentHttp, 'knownMethods', 'GET'],
    [instrumentFetch, 'ignoreOutgoingRequest', true],
    [instrumentFetch, 'redactedQueryParameters', [1]],
  ])('refuses a wrong option by name (%#)', (instrument, name, value) => {
    expect(() => instrument({ [name]: value })).toThrow(name);
  });
});

describe('ignoring requests', () => {
  it('also covers the listeners of a body that arrives later', async () => {
    instrumented({ ignoreIncomingRequest: () => true });
    const suppressed = [];
    const note = () => suppressed.push(isTracingSuppressed(context.active()));
    const { port } = await listen((request, response) => {
      request.on('data', note).on('end', () => response.on('close', note).end());
      setImmediate(() => socket.write('x'));
    });
    const socket = sendRaw(port, head('POST /health', 'Content-Length: 1'));
    await expect.poll(() => suppressed, { timeout: 20_000 }).toEqual([true, true]);
  });

  it('is not done by an async hook, which is reported and cannot end the process', async () => {
    const errors = captureErrors();
    const { spans } = instrumented({ ignoreIncomingRequest: () => Promise.reject(new Error('broken')) });
    const { port } = await listen((_, response) => response.end());
    sendRaw(port, head('GET /'));
    await spans(1, SERVER);
    expect(errors).toContain('An async hook that ignores requests failed');
  });
});
