import { context as officialContext } from '@opentelemetry/api';
import { AsyncLocalStorageContextManager } from '@opentelemetry/context-async-hooks';
import { CompositePropagator, W3CBaggagePropagator, W3CTraceContextPropagator } from '@opentelemetry/core';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  BasicTracerProvider,
  InMemorySpanExporter,
  SimpleSpanProcessor,
} from '@opentelemetry/sdk-trace-base';
import { createOpenTelemetry, diag, trace } from '@spanlight/api';
import { expect, onTestFinished, vi } from 'vitest';

officialContext.setGlobalContextManager(new AsyncLocalStorageContextManager().enable());

export const TRACE_ID = '0af7651916cd43dd8448eb211c80319c';
export const SPAN_ID = 'b7ad6b7169203331';
export const TRACEPARENT = `00-${TRACE_ID}-${SPAN_ID}-01`;

class PullReader extends MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

/** The official SDK, in memory: the instrumentation must not depend on ours. */
export function recorder(propagator?) {
  const exporter = new InMemorySpanExporter();
  const reader = new PullReader();
  const openTelemetry = createOpenTelemetry({
    tracerProvider: new BasicTracerProvider({ spanProcessors: [new SimpleSpanProcessor(exporter)] }),
    meterProvider: new MeterProvider({ readers: [reader] }),
    propagator:
      propagator ??
      new CompositePropagator({ propagators: [new W3CTraceContextPropagator(), new W3CBaggagePropagator()] }),
  });
  const ended = (kind?) =>
    exporter.getFinishedSpans().filter((span) => kind === undefined || span.kind === kind);
  const metrics = async () =>
    (await reader.collect()).resourceMetrics.scopeMetrics.flatMap((one) => one.metrics);
  return {
    openTelemetry,
    tracer: openTelemetry.tracerProvider.getTracer('test'),
    ended,
    metrics,
    /** Waits until exactly `count` spans of a kind have ended. */
    async spans(count, kind?) {
      await vi.waitFor(() => expect(ended(kind)).toHaveLength(count), { timeout: 50_000, interval: 5 });
      return ended(kind);
    },
    points: async (name) =>
      (await metrics()).filter((one) => one.descriptor.name === name).flatMap((one) => one.dataPoints),
  };
}

export const idOf = (span) => span.spanContext().spanId;
export const parentOf = (span) => span.parentSpanContext?.spanId;
export const activeId = () => trace.getActiveSpan()?.spanContext().spanId;
export const traceparentOf = (span) => `00-${span.spanContext().traceId}-${idOf(span)}-01`;

export function captureErrors() {
  const errors = [];
  const ignore = () => {};
  diag.setLogger({
    error: (message) => errors.push(message),
    warn: ignore,
    info: ignore,
    debug: ignore,
    verbose: ignore,
  });
  onTestFinished(() => diag.disable());
  return errors;
}
