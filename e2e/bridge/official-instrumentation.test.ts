import { expect, test } from 'vitest';
import { inEveryCell, named } from './matrix.ts';

const OFFICIAL_HTTP = '@opentelemetry/instrumentation-http';

/** One request: a client span, a server span with its route, Express's span, a duration and a correlated log. */
function expectRequest(receiver, stdout, httpScope) {
  const spans = receiver.spans();
  const client = named(spans, 'GET');
  const server = named(spans, 'GET /users/:id');
  const handler = spans.find(({ attributes }) => attributes['express.type'] === 'request_handler');
  expect(spans.filter(({ kind }) => kind === 2 || kind === 3)).toHaveLength(2);
  expect(client.scope.name).toBe(httpScope);
  expect(server).toMatchObject({
    scope: { name: httpScope },
    resource: { 'telemetry.sdk.name': 'spanlight' },
    parentSpanId: client.spanId,
    attributes: { 'http.route': '/users/:id' },
  });
  expect(handler).toMatchObject({
    scope: { name: '@opentelemetry/instrumentation-express' },
    traceId: client.traceId,
  });

  const duration = receiver
    .metrics()
    .findLast(({ name }) => /^http\.server\.(request\.)?duration$/.test(name));
  expect(duration).toMatchObject({
    scope: { name: httpScope },
    histogram: { dataPoints: [{ count: '1', attributes: { 'http.route': '/users/:id' } }] },
  });

  const line = JSON.parse(stdout);
  expect(line).toMatchObject({ msg: 'found', trace_id: client.traceId });
  expect(receiver.logs()).toMatchObject([
    {
      body: 'found',
      severityNumber: 9,
      attributes: { user: '7' },
      traceId: client.traceId,
      spanId: line.span_id,
    },
  ]);
}

inEveryCell((cell) => {
  const chosen = ['--require', './instrumented/chosen.cjs', 'instrumented/app.cjs'];

  test('the official HTTP, Express and pino instrumentation report to our SDK', async () => {
    const { stdout } = await cell.runQuietly(chosen, { HTTP_INSTRUMENTATION: 'official' });
    expectRequest(cell.receiver, stdout, OFFICIAL_HTTP);
  });

  test('the official Express and pino instrumentation work on our HTTP instrumentation', async () => {
    const { stdout } = await cell.runQuietly(chosen);
    expectRequest(cell.receiver, stdout, '@spanlight/instrumentation/http');
  });

  test.each([
    ['a CommonJS', ['--require', './instrumented/auto.cjs', 'instrumented/app.cjs']],
    ['an ES-module', ['--import', './instrumented/auto.mjs', 'instrumented/app.mjs']],
  ])('auto-instrumentations-node instruments %s application', async (_, args) => {
    const { stdout } = await cell.runQuietly(args);
    expectRequest(cell.receiver, stdout, OFFICIAL_HTTP);
  });
});
