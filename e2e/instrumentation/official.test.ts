import { SpanKind } from '@spanlight/api';
import { describe, expect, it, onTestFinished } from 'vitest';
import { node24, nodes, runNode, startReceiver } from '../support/index.ts';

async function printedBy(node, fixture, ...args) {
  const exit = await runNode([`instrumentation/fixtures/${fixture}`, ...args], { node });
  expect(exit).toMatchObject({ code: 0, stderr: '' });
  return JSON.parse(exit.stdout);
}

const setUps = [
  ...nodes().map(({ name, path }) => ({ generation: 'v2', name, path })),
  { generation: 'v3', name: 'Node 24', path: node24() },
];

describe.each(setUps)('the official $generation packages on $name', ({ generation, path }) => {
  async function expectSpans(order, servers, clients) {
    const { spans, durations } = await printedBy(path, 'beside-official.mjs', generation, ...order);
    const sent = spans.filter(({ kind }) => kind === SpanKind.CLIENT);
    const served = spans.filter(({ kind }) => kind === SpanKind.SERVER);
    expect(sent.map((span) => `${span.path} ${span.by}`)).toEqual(clients);
    expect(served.map((span) => `${span.name} ${span.by}`)).toEqual(Array(4).fill(`GET /:how ${servers}`));
    for (const span of served) expect(span.parent).toBe(sent.find((one) => one.path === span.path)?.id);
    expect(durations).toBe(spans.length);
  }

  it('receive our spans and durations, although their SDK starts later', () =>
    expectSpans(['ours', 'sdk'], 'ours', [
      '/required ours',
      '/ignored ours',
      '/imported ours',
      '/fetched ours',
    ]));

  it.each([
    ['ours', 'official'],
    ['official', 'ours'],
  ])('give a request one span and one duration when %s instrumentation starts before %s', (...order) =>
    expectSpans(order, 'official', ['/required official', '/imported ours', '/fetched official']),
  );

  it('give a request one span when their instrumentation runs under register', async () => {
    const receiver = await startReceiver();
    onTestFinished(() => receiver.stop());
    const app = ['instrumentation/fixtures/beside-official.mjs', generation, 'official-without-sdk'];
    const env = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url };
    const exit = await runNode(['--import', '@spanlight/node/register', ...app], { node: path, env });
    expect(exit).toMatchObject({ code: 0, stderr: '' });
    expect(
      receiver
        .spans()
        .map(({ name, scope }) => `${name} ${scope.name}`)
        .sort(),
    ).toEqual([
      ...Array(4).fill('GET /:how @opentelemetry/instrumentation-http'),
      'GET @opentelemetry/instrumentation-http',
      'GET @opentelemetry/instrumentation-undici',
      'GET @spanlight/instrumentation/http',
    ]);
  });
});

it.each(nodes())('enabling loads none of node:http, node:http2 and undici on $name', async ({ path }) => {
  expect(await printedBy(path, 'no-http.mjs')).toEqual([]);
});
