import { ROOT_CONTEXT, trace } from '@spanlight/api';
import { MeterProvider, MetricReader } from '@spanlight/sdk';

export const metricsIn = ({ scopeMetrics }) => scopeMetrics.flatMap(({ metrics }) => metrics);

export const pointsIn = (collected) => metricsIn(collected).flatMap(({ dataPoints }) => dataPoints);

/** A provider with one reader, whose options are under `reader`. */
export function metering({ reader: readerOptions, ...options } = {}) {
  const reader = new MetricReader(readerOptions);
  const provider = new MeterProvider({ ...options, readers: [reader] });
  const collect = async () => (await reader.collect()).resourceMetrics;
  const points = async () => pointsIn(await collect());
  return {
    provider,
    reader,
    meter: provider.getMeter('test'),
    collect,
    points,
    metrics: async () => metricsIn(await collect()),
    values: async () => (await points()).map(({ attributes, value }) => [attributes, value]),
  };
}

/** A clock that stands at `seconds` until a test moves it. */
export function manualClock() {
  const clock = { seconds: 1, monotonic: () => 0, now: () => [clock.seconds, 0] };
  return clock;
}

export const TRACE_ID = '4bf92f3577b34da6a3ce929d0e0e4736';
export const SPAN_ID = '00f067aa0ba902b7';

export const inSpan = (traceFlags = 1) =>
  trace.setSpanContext(ROOT_CONTEXT, { traceId: TRACE_ID, spanId: SPAN_ID, traceFlags });

export const never = () => new Promise(() => {});
