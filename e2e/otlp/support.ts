import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import { onTestFinished } from 'vitest';
import { startGrpcReceiver, startReceiver } from '../support/index.ts';

export const PROTOCOLS = ['http/protobuf', 'http/json', 'grpc'];

/** A receiver that is stopped when the test ends. */
export async function receiverFor(protocol, options = {}) {
  const receiver = await (protocol === 'grpc' ? startGrpcReceiver : startReceiver)(options);
  onTestFinished(() => receiver.stop());
  return receiver;
}

/** An exporter that is shut down when the test ends, and a function that sends one span through it. */
export function senderTo(endpoint, protocol, options = {}) {
  const exporter = new OtlpSpanExporter({ endpoint, protocol, ...options });
  onTestFinished(() => exporter.shutdown({ timeoutMillis: 0 }));
  const memory = new InMemorySpanExporter();
  new TracerProvider({ spanProcessors: [new SimpleSpanProcessor(memory)] })
    .getTracer('t')
    .startSpan('s')
    .end();
  return { exporter, send: (signal) => exporter.export(memory.getFinishedSpans(), signal) };
}

export async function connect(protocol, options = {}, receiverOptions = {}) {
  const receiver = await receiverFor(protocol, receiverOptions);
  return { receiver, ...senderTo(receiver.url, protocol, options) };
}
