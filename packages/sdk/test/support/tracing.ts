import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';

/** A provider whose ended spans can be read at once. Given processors run before the exporting one. */
export function tracing(options = {}) {
  const exporter = new InMemorySpanExporter();
  const spanProcessors = [...(options.spanProcessors ?? []), new SimpleSpanProcessor(exporter)];
  const provider = new TracerProvider({ ...options, spanProcessors });
  return { provider, tracer: provider.getTracer('test'), spans: () => exporter.getFinishedSpans() };
}
