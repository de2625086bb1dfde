import { join } from 'node:path';
import { expect, it } from 'vitest';
import { everyNode } from '../../support/index.ts';
import { besideLibraries, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const [SERVER, CLIENT] = [2, 3];

const outcomeOf = ({ name, attributes }) =>
  [name, attributes['http.response.status_code'], attributes['error.type']].filter(Boolean).join(' ');

it.each(everyNode())('node:http2 is traced on both sides on $name', async ({ name, path: node }) => {
  const withUndici = name !== 'Node 20';
  const args = [...REGISTER, 'http2.mjs', withUndici ? 'undici' : ''];
  const { spans, metrics } = await run('newest', args, { node });
  const served = spans.filter(({ kind }) => kind === SERVER);
  const callerOf = (span) => spans.find(({ spanId }) => spanId === span.parentSpanId);
  const outcomes = served.map((span) => [span.attributes['url.path'], [callerOf(span), span].map(outcomeOf)]);
  expect(Object.fromEntries(outcomes)).toEqual({
    '/core': ['POST 200', 'POST /named 200'],
    '/compatible': ['POST 200', 'POST 200'],
    '/fastify/7': ['GET 200', 'GET /fastify/:id 200'],
    '/empty': ['GET 503 503', 'GET 503 503'],
    '/file': ['GET 200', 'GET 200'],
    '/broken': ['GET ERR_HTTP2_STREAM_ERROR', 'GET RangeError'],
    '/refused': ['GET ECONNRESET', 'GET ECONNRESET'],
    '/left': ['GET 200', 'GET 200'],
    '/aborted': ['GET 200', 'GET 200'],
    '/late': ['GET 200 TimeoutError', 'GET 200'],
    '/idle': ['GET 200 ETIMEDOUT', 'GET 200'],
    ...(withUndici && { '/fastify/undici': ['GET 200', 'GET /fastify/:id 200'] }),
  });
  expect(spans.filter(({ kind }) => kind === CLIENT)).toHaveLength(served.length);

  const server = callerOf(spans.find(({ name }) => name === 'inside'));
  const port = server.attributes['server.port'];
  const both = { 'network.protocol.version': '2', 'server.address': '127.0.0.1', 'server.port': port };
  expect(server.attributes).toMatchObject({ ...both, 'url.scheme': 'http', 'url.query': 'sig=REDACTED' });
  expect(callerOf(server).attributes).toMatchObject({
    ...both,
    'url.full': `http://127.0.0.1:${port}/compatible?sig=REDACTED`,
    'network.peer.port': port,
  });
  expect(callerOf(callerOf(server)).name).toBe('job');
  const points = metrics
    .filter(({ name }) => name.startsWith('http.'))
    .flatMap(({ histogram }) => histogram.dataPoints);
  expect(points.reduce((sum, { count }) => sum + Number(count), 0)).toBe(2 * served.length);
});
