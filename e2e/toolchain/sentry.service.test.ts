import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { beforeAll, expect, onTestFinished, test } from 'vitest';
import { runNode, startReceiver } from '../support/index.ts';
import { installBeside, write } from './project.ts';

/** All three requests have set their user before any of them fails. */
const APP = `
  import { createServer, get } from 'node:http';
  import * as Sentry from '@sentry/node';
  const users = ['ann', 'bob', 'eve'];
  let arrived = 0, release;
  const together = new Promise((resolve) => { release = resolve; });
  const server = createServer(async (request, response) => {
    const id = request.url.slice(1);
    Sentry.setUser({ id });
    if (++arrived === users.length) release();
    await together;
    Sentry.captureException(new Error(id));
    response.end();
  }).listen(0, '127.0.0.1', async () => {
    const call = (id) => new Promise((resolve) =>
      get('http://127.0.0.1:' + server.address().port + '/' + id, (response) => response.resume().on('end', resolve)));
    await Promise.all(users.map(call));
    await Sentry.flush(30000);
    server.close().closeAllConnections();
  });`;

let cwd;
beforeAll(async () => {
  cwd = await installBeside('@sentry/node@10');
  const page = readFileSync(new URL('../../docs/sentry.md', import.meta.url), 'utf8');
  write(cwd, {
    'app.mjs': APP,
    'telemetry.mjs': /```js fragment\n(.*?)```/s.exec(page)[1],
    'plain.mjs': `import * as Sentry from '@sentry/node'; Sentry.init({ dsn: process.env.SENTRY_DSN });`,
  });
});

async function runApp(...flags) {
  const errors = [];
  const sentry = createServer(async (request, response) => {
    const lines = Buffer.concat(await request.toArray())
      .toString()
      .split('\n');
    errors.push(...lines.filter((line) => line.includes('"exception"')).map((line) => JSON.parse(line)));
    response.end('{}');
  });
  await once(sentry.listen(0, '127.0.0.1'), 'listening');
  const backend = await startReceiver();
  onTestFinished(() => {
    sentry.close().closeAllConnections();
    return backend.stop();
  });
  const env = {
    SENTRY_DSN: `http://key@127.0.0.1:${sentry.address().port}/1`,
    OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
    SPANLIGHT_EXIT_TIMEOUT: '30000',
    no_proxy: '127.0.0.1',
  };
  return { ...(await runNode([...flags, 'app.mjs'], { cwd, env })), errors, spans: backend.spans() };
}

test("with the manual's set-up, each error has the user and the trace of its own request", async () => {
  const { stderr, errors, spans } = await runApp('--import', './telemetry.mjs');
  expect(stderr).toBe('');
  const served = spans.filter(({ attributes }) => 'url.path' in attributes);
  const seen = errors.map(({ exception, user, contexts }) => [
    exception.values[0].value,
    user.id,
    contexts.trace.trace_id,
  ]);
  expect(seen.sort()).toEqual(
    served
      .map(({ attributes, traceId }) => [...Array(2).fill(attributes['url.path'].slice(1)), traceId])
      .sort(),
  );
  // One client span and one server span for each request, in one trace, and none for Sentry's own requests.
  expect([served.length, spans.length, new Set(spans.map(({ traceId }) => traceId)).size]).toEqual([3, 6, 3]);
});

test('a plain Sentry.init() after Spanlight gets a warning that names the cure', async () => {
  const { stderr } = await runApp('--import', 'spanlight/register', '--import', './plain.mjs');
  expect(stderr).toContain('contextManager: new Sentry.SentryContextManager()');
});
