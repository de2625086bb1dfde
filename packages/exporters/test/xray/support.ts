import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { ROOT_CONTEXT, trace } from '@spanlight/api';
import { XRayExporter } from '@spanlight/exporters/xray';
import { InMemorySpanExporter, Resource, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import { expect, onTestFinished, vi } from 'vitest';

export const TRACE_ID = '6743a1f07d1c5e0a9b3f4c28d6e1b5a2';
export const PARENT_ID = '5b8e2f6a1c9d3e70';
export const REMOTE = trace.setSpanContext(ROOT_CONTEXT, {
  traceId: TRACE_ID,
  spanId: PARENT_ID,
  traceFlags: 1,
  isRemote: true,
});

/** A UDP socket on loopback that reads datagrams as the daemon does. */
export async function startDaemon(port = 0) {
  const socket = createSocket('udp4');
  const datagrams = [];
  socket.on('message', (datagram) => datagrams.push(datagram));
  socket.bind(port, '127.0.0.1');
  await once(socket, 'listening');
  let closed: Promise<void> | undefined;
  const close = () => {
    closed ??= new Promise((done) => socket.close(done));
    return closed;
  };
  onTestFinished(close);
  return {
    port: socket.address().port,
    address: `127.0.0.1:${socket.address().port}`,
    datagrams,
    close,
    async documents(count) {
      await vi.waitUntil(() => datagrams.length >= count, { timeout: 20_000, interval: 2 });
      return datagrams.map((datagram) => {
        const [header, body, ...more] = datagram.toString().split('\n');
        expect([header, more]).toEqual(['{"format":"json","version":1}', []]);
        return JSON.parse(body);
      });
    },
  };
}

export function exporterTo(address, options = {}) {
  const exporter = new XRayExporter({ ...options, address });
  onTestFinished(() => exporter.shutdown());
  return exporter;
}

/** The spans that `work` ends. */
export function record(work, resource = {}) {
  const memory = new InMemorySpanExporter();
  const provider = new TracerProvider({
    resource: new Resource({ 'service.name': 'shop', ...resource }),
    spanProcessors: [new SimpleSpanProcessor(memory)],
    spanLimits: { attributeCountLimit: 10_000 },
  });
  work(provider.getTracer('library', '1.2.3'));
  return memory.getFinishedSpans();
}

/** What the daemon receives for one span, which has a remote parent unless it is a root. */
export async function documentFor({ name = 'work', during = () => {}, resource, exporter, ...options }) {
  const daemon = await startDaemon();
  const spans = record((tracer) => {
    const span = tracer.startSpan(name, options, REMOTE);
    during(span);
    span.end();
  }, resource);
  expect(await exporterTo(daemon.address, exporter).export(spans)).toEqual({ status: 'success' });
  const [document] = await daemon.documents(1);
  expect(daemon.datagrams[0].length).toBeLessThanOrEqual(exporter?.maxDatagramBytes ?? 64_000);
  return document;
}
