// A service that knows nothing of Spanlight: its own spans come from the official API.
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { SpanKind, SpanStatusCode, trace } from '@opentelemetry/api';

const tracer = trace.getTracer('inventory');

function reserve(item: string | null): Promise<boolean> {
  const options = { kind: SpanKind.CLIENT, attributes: { 'db.system.name': 'postgresql' } };
  return tracer.startActiveSpan('UPDATE stock', options, async (span) => {
    await sleep(item === 'piano' ? 600 : 8);
    const failed = item === 'teapot';
    if (failed) span.setStatus({ code: SpanStatusCode.ERROR, message: 'deadlock detected' });
    span.end();
    return !failed;
  });
}

const server = createServer(async (request, response) => {
  const item = new URL(request.url ?? '/', 'http://inventory').searchParams.get('item');
  response.writeHead((await reserve(item)) ? 204 : 500).end();
});
server.listen(0, '127.0.0.1', () =>
  console.log(`http://127.0.0.1:${(server.address() as AddressInfo).port}`),
);
