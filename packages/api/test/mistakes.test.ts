import {
  createNoopMeter,
  createOpenTelemetry,
  INVALID_SPAN_CONTEXT,
  logs,
  metrics,
  propagation,
  ROOT_CONTEXT,
  setGlobalOpenTelemetry,
  trace,
} from '@spanlight/api';
import { afterEach, expect, test, vi } from 'vitest';
import { tracing } from '../../sdk/test/support/tracing.ts';
import { resetGlobals, SPAN_CONTEXT } from './support.ts';

afterEach(() => {
  resetGlobals();
  vi.restoreAllMocks();
});

/** A provider whose observable gauges are all `gauge`. */
const providerOf = (gauge) => ({
  getMeter: () => ({ ...createNoopMeter(), createObservableGauge: () => gauge }),
});

test('a callback that an early meter gets after the SDK is set is handed over at once', () => {
  const meter = metrics.getMeter('early');
  meter.createObservableGauge('before').addCallback(() => {});
  const addCallback = vi.fn();
  metrics.setGlobalMeterProvider(providerOf({ addCallback }));
  meter.createObservableGauge('after').addCallback(() => {});
  expect(addCallback).toHaveBeenCalledTimes(2);
});

test('a provider that refuses one early callback still gets the others', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const gauge = metrics.getMeter('early').createObservableGauge('gauge');
  gauge.addCallback(() => {});
  gauge.addCallback(() => {});
  const addCallback = vi.fn().mockImplementationOnce(() => JSON.parse('{'));
  expect(metrics.setGlobalMeterProvider(providerOf({ addCallback }))).toBe(true);
  expect([addCallback.mock.calls.length, error.mock.calls.length]).toEqual([2, 1]);
});

test.each([[{}], [SPAN_CONTEXT], [trace.wrapSpanContext(SPAN_CONTEXT)], ['text']])(
  'a no-op tracer does not throw when its context is none: %#',
  (parent) => {
    for (const tracer of [trace.getTracer('late'), createOpenTelemetry().tracerProvider.getTracer('no-op')]) {
      expect(tracer.startSpan('span', {}, parent).spanContext()).toBe(INVALID_SPAN_CONTEXT);
      expect(tracer.startActiveSpan('span', {}, parent, () => 'ran')).toBe('ran');
    }
  },
);

test.each([undefined, null])('a span context of %s stands for no parent', (missing) => {
  const parent = trace.setSpanContext(ROOT_CONTEXT, missing);
  expect(trace.getSpanContext(parent)).toBe(INVALID_SPAN_CONTEXT);
  expect(tracing().tracer.startSpan('span', {}, parent).isRecording()).toBe(true);
});

test.each([
  ['tracerProvider', trace.setGlobalTracerProvider],
  ['meterProvider', metrics.setGlobalMeterProvider],
  ['loggerProvider', logs.setGlobalLoggerProvider],
  ['propagator', propagation.setGlobalPropagator],
])('a second global %s is refused aloud, and the same one again is no conflict', (part, set) => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  const first = {};
  expect([set(first), set(first), error.mock.calls.length]).toEqual([true, true, 0]);
  expect(set({})).toBe(false);
  setGlobalOpenTelemetry(createOpenTelemetry({ [part]: {} }));
  expect(error.mock.calls.map(String)).toEqual(Array(2).fill(expect.stringContaining('already set')));
});

test('an early meter takes a sparse list of instruments by its members, not by its length', () => {
  const meter = metrics.getMeter('early');
  const addBatchObservableCallback = vi.fn();
  meter.addBatchObservableCallback(() => {}, new Array(2 ** 31));
  metrics.setGlobalMeterProvider({ getMeter: () => ({ addBatchObservableCallback }) });
  expect(addBatchObservableCallback).toHaveBeenCalledWith(expect.any(Function), []);
});
