import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { SpanKind } from '@spanlight/api';
import { describe, expect, it } from 'vitest';
import { node24, nodes } from '../support/nodes.ts';

async function printedBy(node, fixture, ...args) {
  const path = fileURLToPath(new URL(`fixtures/${fixture}`, import.meta.url));
  const env = { OTEL_LOGS_EXPORTER: 'none' };
  const { stdout, stderr } = await promisify(execFile)(node, [path, ...args], { env });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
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
});

it.each(nodes())('enabling loads neither node:http nor undici on $name', async ({ path }) => {
  expect(await printedBy(path, 'no-http.mjs')).toEqual([]);
});
