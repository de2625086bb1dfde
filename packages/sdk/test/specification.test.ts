// What the specification's compliance matrix asks for and no other test shows.
import { setImmediate } from 'node:timers/promises';
import { context, createContextKey, ROOT_CONTEXT, SamplingDecision, trace } from '@spanlight/api';
import {
  BatchLogRecordProcessor,
  BatchSpanProcessor,
  InMemoryMetricExporter,
  LoggerProvider,
  MeterProvider,
  PeriodicMetricReader,
  SimpleLogRecordProcessor,
  SimpleSpanProcessor,
  TracerProvider,
} from '@spanlight/sdk';
import { describe, expect, test } from 'vitest';
import { metering } from './metrics/support.ts';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
const OK = { status: 'success' };
const never = () => new Promise(() => {});
const TASKS = Array.from({ length: 20 }, (_, i) => `task ${i}`);

/** An exporter that answers in a later turn of the event loop, and notes its calls. */
function slowExporter() {
  const calls = [];
  const note = (call) => setImmediate().then(() => void calls.push(call));
  return {
    calls,
    export: (items) => note(items.map(({ name, body }) => name ?? body).join()),
    forceFlush: () => note('flush'),
    shutdown: () => note('shutdown'),
  };
}

describe('traces', () => {
  test('interleaved tasks share a provider, a tracer and a span without mixing their data', async () => {
    const { provider, tracer, spans } = tracing();
    const shared = tracer.startSpan('shared');
    const task = (name) =>
      provider.getTracer('tasks').startActiveSpan(name, async (span) => {
        await setImmediate();
        trace.getActiveSpan().setAttribute('own', name);
        shared.setAttribute(name, true).addEvent(name);
        await setImmediate();
        span.end();
      });
    await Promise.all(TASKS.map(task));
    expect(spans().map(({ name, attributes }) => [name, attributes.own])).toEqual(
      TASKS.map((name) => [name, name]),
    );
    expect([Object.keys(shared.attributes), shared.events.map(({ name }) => name)]).toEqual([TASKS, TASKS]);
  });

  test('the sampler and onStart get the whole parent context', () => {
    const seen = [];
    const shouldSample = (given) => seen.push(given) && { decision: SamplingDecision.RECORD };
    const onStart = (_, given) => seen.push(given);
    const parent = ROOT_CONTEXT.setValue(createContextKey('tenant'), 'acme');
    tracing({ sampler: { shouldSample }, spanProcessors: [{ onStart }] }).tracer.startSpan(
      'span',
      {},
      parent,
    );
    expect(seen.map((given) => given === parent)).toEqual([true, true]);
  });

  test('only a context names a parent, never a span or a span context', () => {
    const { tracer } = tracing();
    const parent = tracer.startSpan('parent');
    const parentOf = (...args) => tracer.startSpan('child', ...args).parentSpanContext;
    expect(parentOf({}, trace.setSpan(context.active(), parent))).toBe(parent.spanContext());
    expect([parentOf({ parent }), parentOf({}, parent), parentOf({}, parent.spanContext())]).toEqual(
      Array(3).fill(undefined),
    );
    expect(warnings).toEqual([expect.stringContaining('its options or context could not be read')]);
  });

  test('attributes take strings, booleans, doubles, 64-bit integers, arrays and Unicode', () => {
    const attributes = {
      'größe 📦': '日本語 🌍',
      flag: true,
      real: 0.25,
      least: -(2n ** 63n),
      list: ['a', 'b'],
    };
    const span = tracing().tracer.startSpan('span');
    for (const [key, value] of Object.entries(attributes)) span.setAttribute(key, value);
    expect(span.attributes).toEqual(attributes);
  });

  test('recordException takes further attributes, which win, and a time', () => {
    const span = tracing().tracer.startSpan('span');
    span.recordException('failed', { 'exception.message': 'mine', retried: true }, [5, 0]);
    span.recordException('failed', [6, 0]);
    expect(span.events.map(({ name, attributes, time }) => [name, attributes, time])).toEqual([
      ['exception', { 'exception.message': 'mine', retried: true }, [5, 0]],
      ['exception', { 'exception.message': 'failed' }, [6, 0]],
    ]);
  });
});

describe.each(['forceFlush', 'shutdown'])('%s', (method) => {
  const after = method === 'shutdown' ? ['flush', 'shutdown'] : ['flush'];

  test.each([SimpleSpanProcessor, BatchSpanProcessor])(
    'waits for a span that has just ended, with %o',
    async (Processor) => {
      const exporter = slowExporter();
      const provider = new TracerProvider({ spanProcessors: [new Processor(exporter)] });
      provider.getTracer('test').startSpan('span').end();
      expect([await provider[method](), exporter.calls]).toEqual([OK, ['span', ...after]]);
    },
  );

  test.each([SimpleLogRecordProcessor, BatchLogRecordProcessor])(
    "hands a log record to the application's own exporter, with %o",
    async (Processor) => {
      const exporter = slowExporter();
      const provider = new LoggerProvider({ logRecordProcessors: [new Processor(exporter)] });
      provider.getLogger('test').emit({ body: 'record' });
      expect([await provider[method](), exporter.calls]).toEqual([OK, ['record', ...after]]);
    },
  );

  test('times out when that of a metric exporter hangs', async () => {
    const provider = new MeterProvider({
      readers: [new PeriodicMetricReader({ export: never, [method]: never })],
    });
    expect(await provider[method]({ timeoutMillis: 20 })).toEqual({ status: 'timeout' });
  });
});

describe('metrics', () => {
  test('each meter provider has its own data and configuration', async () => {
    const providers = [metering(), metering({ views: [{ instrumentName: '*', attributeKeys: [] }] })];
    for (const [index, { meter }] of providers.entries())
      meter.createCounter('same').add(index + 1, { a: 1 });
    expect(await Promise.all(providers.map(({ values }) => values()))).toEqual([[[{ a: 1 }, 1]], [[{}, 2]]]);
  });

  test('interleaved tasks make meters and instruments, record and collect, and the total is exact', async () => {
    const { provider, values } = metering();
    const task = async () => {
      for (let i = 0; i < 5; i++) {
        provider.getMeter('tasks').createCounter('steps').add(1);
        await values();
      }
    };
    await Promise.all(TASKS.map(task));
    expect(await values()).toEqual([[{}, 100]]);
  });
});

test("the SDK's own metrics follow items from the queue to the exporter", async () => {
  const { provider: own, metrics } = metering();
  const selfMetrics = () => own;
  const answers = [OK];
  const exporter = { export: async () => answers.pop() ?? never() };
  const options = { maxQueueSize: 9, maxExportBatchSize: 2 };
  const logs = new LoggerProvider({
    selfMetrics,
    logRecordProcessors: [new BatchLogRecordProcessor(exporter, options)],
  });
  const stuck = Object.assign(new InMemoryMetricExporter(), { export: never });
  const meters = new MeterProvider({ selfMetrics, readers: [new PeriodicMetricReader(stuck)] });
  for (let i = 0; i < 7; i++) logs.getLogger('test').emit({});
  meters.getMeter('test').createCounter('counter').add(1);
  meters.forceFlush({ signal: AbortSignal.timeout(1) });
  const read = async () =>
    Object.fromEntries(
      (await metrics()).map(({ descriptor, dataPoints }) => [descriptor.name, dataPoints[0].value]),
    );
  await expect.poll(read, { timeout: 20_000 }).toMatchObject({
    'otel.sdk.log.created': 7,
    'otel.sdk.processor.log.queue.size': 3,
    'otel.sdk.processor.log.queue.capacity': 9,
    'otel.sdk.processor.log.processed': 2,
    'otel.sdk.exporter.log.inflight': 2,
    'otel.sdk.exporter.log.exported': 2,
    'otel.sdk.exporter.metric_data_point.inflight': 1,
  });
});

test('the providers add no listener to the process', async () => {
  const listeners = () => process.eventNames().map((name) => [name, process.listenerCount(name)]);
  const before = listeners();
  const providers = [
    new TracerProvider({ spanProcessors: [new BatchSpanProcessor(slowExporter())] }),
    new LoggerProvider({ logRecordProcessors: [new BatchLogRecordProcessor(slowExporter())] }),
    new MeterProvider({ readers: [new PeriodicMetricReader(new InMemoryMetricExporter())] }),
  ];
  providers[0].getTracer('test').startSpan('span').end();
  providers[1].getLogger('test').emit({});
  expect(listeners()).toEqual(before);
  await Promise.all(providers.map((provider) => provider.shutdown()));
});
