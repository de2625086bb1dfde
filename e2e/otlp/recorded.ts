import { context, SpanKind, SpanStatusCode, trace } from '@spanlight/api';
import {
  BatchSpanProcessor,
  InMemorySpanExporter,
  Resource,
  SimpleSpanProcessor,
  TracerProvider,
} from '@spanlight/sdk';

/** A value of every type that OTLP has. */
export const VALUES = {
  text: 'héllo 🌍 "quoted"\n',
  long: 'x'.repeat(20_000),
  int: -42,
  exact: 2n ** 63n - 1n,
  real: 0.1,
  infinite: Infinity,
  no: false,
  bytes: Uint8Array.of(0, 255),
  mixed: [1, 'two', null, [true]],
  map: { inner: { empty: '' } },
};

export const LINKED = { traceId: '12'.repeat(16), spanId: '34'.repeat(8) };

export const nanos = ([seconds, rest]) => `${BigInt(seconds) * 10n ** 9n + BigInt(rest)}`;

/** Sends a trace of a server span and its failed child through `exporter`, and gives the two as recorded. */
export async function exportTrace(exporter, service, attributes = VALUES) {
  const memory = new InMemorySpanExporter();
  const provider = new TracerProvider({
    resource: new Resource({ 'service.name': service }),
    spanProcessors: [new BatchSpanProcessor(exporter), new SimpleSpanProcessor(memory)],
  });
  const tracer = provider.getTracer('shop', '1.2.3');
  const root = tracer.startSpan('checkout', { kind: SpanKind.SERVER, attributes });
  const links = [{ context: { ...LINKED, traceFlags: 1, isRemote: true }, attributes: { why: 'retry' } }];
  const child = tracer.startSpan(
    'charge',
    { kind: SpanKind.CLIENT, links },
    trace.setSpan(context.active(), root),
  );
  child
    .addEvent('declined', { attempt: 2 })
    .setStatus({ code: SpanStatusCode.ERROR, message: 'no funds' })
    .end();
  root.end();
  const [recordedChild, recordedRoot] = memory.getFinishedSpans();
  return { root: recordedRoot, child: recordedChild, outcome: await provider.shutdown() };
}
