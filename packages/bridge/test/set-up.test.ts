import * as otel from '@opentelemetry/api';
import { logs } from '@opentelemetry/api-logs';
import { BasicTracerProvider } from '@opentelemetry/sdk-trace-base';
import {
  context,
  createOpenTelemetry,
  getGlobalOpenTelemetry,
  isTracingSuppressed,
  ROOT_CONTEXT,
} from '@spanlight/api';
import { enableOtelInstrumentations, fromOtelResourceDetectors, registerWithOtel } from '@spanlight/bridge';
import { LoggerProvider, MeterProvider, TracerProvider } from '@spanlight/sdk';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { captureWarnings } from './support.ts';

const warnings = captureWarnings();
afterEach(() => {
  for (const api of [otel.trace, otel.metrics, otel.context, logs]) api.disable();
  delete globalThis[Symbol.for('opentelemetry.js.api.1')];
});

describe('registerWithOtel', () => {
  test('may be repeated with the same providers', () => {
    const sdk = { tracerProvider: new TracerProvider(), loggerProvider: new LoggerProvider() };
    expect([registerWithOtel(sdk), registerWithOtel(sdk)]).toEqual([true, true]);
    expect(otel.trace.getTracerProvider().getDelegate()).toBe(sdk.tracerProvider);
    expect(logs.getLoggerProvider()).toBe(sdk.loggerProvider);
    expect(warnings).toEqual([]);
  });

  test('takes only the signals that another SDK has left free, and names the others', () => {
    const theirs = new BasicTracerProvider();
    otel.trace.setGlobalTracerProvider(theirs);
    const meterProvider = new MeterProvider();
    expect(registerWithOtel({ tracerProvider: new TracerProvider(), meterProvider })).toBe(false);
    expect(otel.trace.getTracerProvider().getDelegate()).toBe(theirs);
    expect(otel.metrics.getMeterProvider()).toBe(meterProvider);
    expect(warnings).toEqual([expect.stringContaining('already registered its tracer provider. ')]);
  });

  test('keeps its provider against a later one, until the official API is told to forget it', () => {
    registerWithOtel({ tracerProvider: new TracerProvider() });
    expect(otel.trace.setGlobalTracerProvider(new BasicTracerProvider())).toBe(false);
    otel.trace.disable();
    expect(otel.trace.setGlobalTracerProvider(new BasicTracerProvider())).toBe(true);
  });

  test('replaces an earlier registration when told to, and tracers that were taken follow', () => {
    const early = otel.trace.getTracer('early');
    let late;
    let replaces;
    for (let round = 0; round < 3; round++) {
      const ended = [];
      const tracerProvider = new TracerProvider({ spanProcessors: [{ onEnd: (span) => ended.push(span) }] });
      const sdk = {
        tracerProvider,
        meterProvider: new MeterProvider(),
        loggerProvider: new LoggerProvider(),
      };
      expect(registerWithOtel(sdk, { replaces })).toBe(true);
      late ??= otel.trace.getTracer('late');
      for (const tracer of [early, late]) tracer.startSpan('work').end();
      expect(ended.map((span) => span.instrumentationScope.name)).toEqual(['early', 'late']);
      expect(otel.metrics.getMeterProvider()).toBe(sdk.meterProvider);
      expect(logs.getLoggerProvider()).toBe(sdk.loggerProvider);
      replaces = sdk;
    }
    const stranger = { tracerProvider: new TracerProvider() };
    expect(registerWithOtel({ tracerProvider: new TracerProvider() }, { replaces: stranger })).toBe(false);
  });

  test.each([
    ['disabled', () => otel.context.disable()],
    ['replaced', () => Reflect.set(globalThis, Symbol.for('opentelemetry.js.api.1'), undefined)],
  ])('our API follows the next context manager after ours was %s', (_, forget) => {
    registerWithOtel({});
    expect(context.active()).toBe(ROOT_CONTEXT);
    forget();
    expect(otel.context.setGlobalContextManager({ active: () => otel.ROOT_CONTEXT, disable() {} })).toBe(
      true,
    );
    expect(context.active()).toBe(otel.ROOT_CONTEXT);
  });

  test('refuses the value that forwards to the global, which would call itself', () => {
    expect(() => registerWithOtel(getGlobalOpenTelemetry())).toThrow('openTelemetry must be an SDK');
  });
});

test('a detector runs untraced, and one that throws or rejects costs only itself', async () => {
  registerWithOtel({});
  const resource = fromOtelResourceDetectors([
    { detect: () => ({ attributes: { zone: 'a', suppressed: isTracingSuppressed(otel.context.active()) } }) },
    { detect: () => JSON.parse('broken') },
    {
      detect: () => ({
        attributes: { zone: Promise.reject(new Error('no zone')), rack: Promise.resolve(4) },
      }),
    },
  ]);
  await resource.waitForAsyncAttributes();
  expect(resource.attributes).toEqual({ zone: 'a', suppressed: true, rack: 4 });
  expect(warnings).toEqual([expect.stringContaining('broken'), expect.stringContaining('no zone')]);
});

test('instrumentation is enabled once, and one that throws costs only itself', () => {
  const instrumentation = (enabled, setTracerProvider = () => {}) => ({
    setTracerProvider,
    setMeterProvider() {},
    getConfig: () => ({ enabled }),
    enable: vi.fn(),
  });
  const all = [
    instrumentation(false, () => JSON.parse('broken')),
    instrumentation(false),
    instrumentation(true),
  ];
  enableOtelInstrumentations(all, createOpenTelemetry());
  expect(all.map(({ enable }) => enable.mock.calls.length)).toEqual([0, 1, 0]);
  expect(warnings).toEqual([expect.stringContaining('broken')]);
});
