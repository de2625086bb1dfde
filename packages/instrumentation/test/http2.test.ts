import { once } from 'node:events';
import http2 from 'node:http2';
import { SpanKind } from '@spanlight/api';
import { expect, it, onTestFinished } from 'vitest';
import { instrumentHttp2 } from '../src/index.ts';
import { recorder } from './recorder.ts';

function instrumented(options = {}) {
  const recording = recorder();
  const { disable } = instrumentHttp2({ openTelemetry: recording.openTelemetry, ...options });
  onTestFinished(disable);
  return { ...recording, disable };
}

async function connect(handler = (request, response) => response.end(request.headers.traceparent)) {
  const server = http2.createServer(handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const session = http2.connect(`http://127.0.0.1:${server.address().port}`);
  onTestFinished(() => {
    session.destroy();
    server.close();
  });
  return { session, get: async (path) => (await session.request({ ':path': path }).toArray()).join('') };
}

it('asks the same hooks as node:http, and records nothing inside an ignored request', async () => {
  const { spans, tracer } = instrumented({
    ignoreIncomingRequest: ({ url }) => url === '/health',
    ignoreOutgoingRequest: ({ host, path }) => host === '127.0.0.1' && path === '/health',
  });
  const { get } = await connect((request, response) => {
    if (request.url === '/health') tracer.startSpan('inner').end();
    response.end(request.headers.traceparent);
  });
  expect([await get('/health'), await get('/kept')]).toEqual(['', expect.stringMatching(/^00-/)]);
  const kinds = (await spans(2)).map(({ kind }) => kind);
  expect(kinds.sort()).toEqual([SpanKind.SERVER, SpanKind.CLIENT]);
});

it('lets the newest instrumentation trace, and hands back when it is disabled', async () => {
  const [older, newer] = [instrumented(), instrumented()];
  const { get } = await connect();
  for (const recording of [newer, older]) {
    await get('/');
    await recording.spans(2);
    recording.disable();
  }
  expect([await get('/'), older.ended().length, newer.ended().length]).toEqual(['', 2, 2]);
});

it('ends a client span although nobody reads the response', async () => {
  const { spans } = instrumented();
  const stream = (await connect()).session.request();
  expect((await spans(1, SpanKind.CLIENT))[0].attributes['http.response.status_code']).toBe(200);
  expect(String((await once(stream, 'data'))[0])).toMatch(/^00-/);
});

it('fails a request whose connection is lost', async () => {
  const { spans } = instrumented();
  const { session } = await connect((request) => request.stream.session.destroy());
  session
    .on('error', () => {})
    .request()
    .on('error', () => {});
  expect((await spans(1, SpanKind.CLIENT))[0].attributes).toHaveProperty(['error.type']);
});

it('throws for wrong headers as Node does', async () => {
  const { spans } = instrumented();
  const { session } = await connect();
  expect(() => session.request({ ':wrong': 'a' })).toThrow('pseudoheader');
  expect((await spans(1))[0].attributes['error.type']).toBe('ERR_HTTP2_INVALID_PSEUDOHEADER');
});
