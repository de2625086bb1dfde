import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, onTestFinished, test, vi } from 'vitest';
import { requestOf, span } from '../../../e2e/collector/support.ts';
import { encodeRequest } from '../../../e2e/support/index.ts';
import { parseConfig } from '../src/config/load.ts';
import { destinationsOf } from '../src/outputs/destinations.ts';
import { Output } from '../src/outputs/output.ts';

const limits = { maxBytes: 1e8, outageMillis: 0, retryMillis: 0, isLossless: true };

test.each([
  ['otlp', 400, 1, { lost: 1, pending: 0 }],
  ['zipkin', 413, 1, { lost: 1, pending: 0 }],
  ['zipkin', 200, 5_000_000, { lost: 1, pending: 0 }],
  ['otlp', 401, 1, { lost: 0, pending: 1 }],
  ['zipkin', 404, 1, { lost: 0, pending: 1 }],
])(
  'data from Kafka is given up only if it is to blame: %s, status %d, %d bytes',
  async (kind, status, bytes, expected) => {
    const server = createServer((_, response) => response.writeHead(status).end('answered 400'));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    onTestFinished(() => void server.close());
    const yaml = `exporters: [${kind}: { endpoint: "http://127.0.0.1:${server.address().port}" }]`;
    const [destination] = await destinationsOf(parseConfig('c.yaml', Buffer.from(yaml)).exporters);
    const output = new Output(destination, limits);
    const onSettled = vi.fn();
    const request = encodeRequest('traces', requestOf([span(1, 1, { name: 'x'.repeat(bytes) })]));
    output.post({ request, count: 1 }, onSettled);
    await vi.waitFor(() => expect(output.stats().lost > 0 || output.congestion()).toBeTruthy(), 30_000);
    expect(output.stats()).toMatchObject(expected);
    expect(onSettled).toHaveBeenCalledTimes(expected.lost);
    await output.shutdown({ timeoutMillis: 1 });
  },
);
