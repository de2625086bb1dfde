import * as official from '@opentelemetry/api';
import { MeterProvider, MetricReader } from '@opentelemetry/sdk-metrics';
import {
  bindAttributes,
  createOpenTelemetry,
  DiagLogLevel,
  diag,
  getGlobalOpenTelemetry,
  isGlobalOpenTelemetrySet,
  logs,
  metrics,
  propagation,
  ROOT_CONTEXT,
  setGlobalOpenTelemetry,
  trace,
} from '@spanlight/api';
import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@spanlight/sdk';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { tracing } from '../../sdk/test/support/tracing.ts';
import { resetGlobals } from './support.ts';

afterEach(() => {
  resetGlobals();
  vi.restoreAllMocks();
});

/** The official metrics SDK, which knows nothing of our late instruments. */
function officialMetrics() {
  const reader = new (class extends MetricReader {
    async onForceFlush() {}
    async onShutdown() {}
  })();
  const read = async () => {
    const { scopeMetrics } = (await reader.collect()).resourceMetrics;
    const all = scopeMetrics.flatMap((scope) => scope.metrics);
    return Object.fromEntries(
      all.map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints[0].value]),
    );
  };
  return { meterProvider: new MeterProvider({ readers: [reader] }), read };
}

test('the global is set once, and getting it sets nothing', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  getGlobalOpenTelemetry();
  expect(isGlobalOpenTelemetrySet()).toBe(false);
  const first = createOpenTelemetry();
  expect([setGlobalOpenTelemetry(first), setGlobalOpenTelemetry(createOpenTelemetry())]).toEqual([
    true,
    false,
  ]);
  expect(getGlobalOpenTelemetry()).toBe(first);
  expect(error.mock.calls.join()).toContain('already set');
});

test('the global cannot be made to forward to itself', () => {
  setGlobalOpenTelemetry(getGlobalOpenTelemetry());
  expect(trace.getTracer('t').startSpan('s').isRecording()).toBe(false);
  expect(propagation.extract(ROOT_CONTEXT, {})).toBe(ROOT_CONTEXT);
  expect(logs.getLogger('l').enabled()).toBe(false);
});

test('tracers and loggers taken before the SDK is set start working when it is', () => {
  const tracer = getGlobalOpenTelemetry().tracerProvider.getTracer('early', '1.0', { attributes: { a: 1 } });
  const logger = logs.getLogger('early');
  tracer.startSpan('unseen').end();
  logger.emit({ body: 'unseen' });

  const { provider, spans } = tracing();
  const records = new InMemoryLogRecordExporter();
  const loggerProvider = new LoggerProvider({ logRecordProcessors: [new SimpleLogRecordProcessor(records)] });
  setGlobalOpenTelemetry(createOpenTelemetry({ tracerProvider: provider, loggerProvider }));
  tracer.startActiveSpan('seen', (span) => span.end());
  logger.emit({ body: 'seen' });

  expect(spans()).toMatchObject([
    { name: 'seen', instrumentationScope: { version: '1.0', attributes: { a: 1 } } },
  ]);
  expect(records.getFinishedLogRecords().map(({ body }) => body)).toEqual(['seen']);
  expect([tracer.enabled(), logger.enabled()]).toEqual([true, true]);
});

describe.each([
  ['our global', (meterProvider) => setGlobalOpenTelemetry(createOpenTelemetry({ meterProvider }))],
  ['the official global', (meterProvider) => official.metrics.setGlobalMeterProvider(meterProvider)],
])('instruments made before a provider is set in %s', (_, register) => {
  test('start to record', async () => {
    const meter = metrics.getMeter('early');
    const counter = meter.createCounter('counter');
    const bound = bindAttributes(meter.createGauge('gauge'), { a: 1 });
    counter.add(100);
    const { meterProvider, read } = officialMetrics();
    register(meterProvider);
    counter.add(2);
    bound.record(3);
    expect(await read()).toEqual({ counter: 2, gauge: 3 });
  });

  test('are observed without being touched again, unless their callback was removed', async () => {
    const meter = metrics.getMeter('early');
    const [single, batched, removed] = ['single', 'batched', 'removed'].map((name) =>
      meter.createObservableGauge(name),
    );
    const observe = (result) => result.observe(1);
    const batch = (result) => result.observe(batched, 2);
    single.addCallback(observe);
    removed.addCallback(observe);
    removed.removeCallback(observe);
    meter.addBatchObservableCallback(batch, [batched]);
    const { meterProvider, read } = officialMetrics();
    register(meterProvider);
    await expect.poll(read, { timeout: 20_000 }).toEqual({ single: 1, batched: 2 });
  });
});

test('a signal that our global leaves out falls back to the official API', () => {
  const { provider, spans } = tracing();
  setGlobalOpenTelemetry(createOpenTelemetry());
  official.trace.setGlobalTracerProvider(provider);
  trace.getTracer('library').startSpan('seen').end();
  expect(spans()).toHaveLength(1);
});

test('two copies of the API share one global', async () => {
  vi.resetModules();
  const copy = await import('../src/index.ts');
  const early = copy.trace.getTracer('copy');
  const { provider, spans } = tracing();
  setGlobalOpenTelemetry(createOpenTelemetry({ tracerProvider: provider }));
  early.startActiveSpan('seen', (span) => {
    expect(trace.getActiveSpan()).toBe(span);
    span.end();
  });
  expect([copy.trace === trace, copy.isGlobalOpenTelemetrySet(), spans().length]).toEqual([false, true, 1]);
});

describe('diagnostics', () => {
  const recorder = (lines) =>
    Object.fromEntries(
      ['error', 'warn', 'info', 'debug', 'verbose'].map((level) => [
        level,
        (message) => lines.push(`${level} ${message}`),
      ]),
    );

  test('warn on stderr by default, and treat the message as text', () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    diag.info('quiet');
    diag.warn('100%d');
    expect(error.mock.calls).toEqual([['[spanlight] %s', '100%d']]);
  });

  test('go to the logger that was set, up to its level, before the official one', () => {
    const [ours, theirs] = [[], []];
    official.diag.setLogger(recorder(theirs), official.DiagLogLevel.WARN);
    diag.warn('first');
    diag.setLogger(recorder(ours), DiagLogLevel.ERROR);
    diag.warn('filtered');
    diag.createComponentLogger({ namespace: 'db' }).error('second');
    expect([theirs, ours]).toEqual([['warn first'], ['error db: second']]);
  });

  test('survive a logger that throws or logs again', () => {
    const warn = vi.fn(() => {
      diag.warn('again');
      throw new Error('broken');
    });
    diag.setLogger({ ...recorder([]), warn });
    diag.warn('once');
    expect(warn).toHaveBeenCalledOnce();
  });
});
