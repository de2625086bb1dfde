import { propagation, ROOT_CONTEXT, SeverityNumber, trace } from '@spanlight/api';
import {
  BaggageProcessor,
  BatchLogRecordProcessor,
  InMemoryLogRecordExporter,
  LoggerProvider,
  SimpleLogRecordProcessor,
} from '@spanlight/sdk';
import { afterEach, expect, test, vi } from 'vitest';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
afterEach(() => vi.useRealTimers());

function logging(options = {}) {
  const exporter = new InMemoryLogRecordExporter();
  const logRecordProcessors = [
    ...(options.logRecordProcessors ?? []),
    new SimpleLogRecordProcessor(exporter),
  ];
  const provider = new LoggerProvider({ ...options, logRecordProcessors });
  return {
    provider,
    logger: provider.getLogger('test', '1.0', { attributes: { a: 1 } }),
    records: () => exporter.getFinishedLogRecords(),
  };
}

test('a record keeps its severity, event name, times, scope and a copy of its structured body', () => {
  const { logger, records } = logging();
  const body = { order: { items: [1] } };
  const given = { severityNumber: SeverityNumber.WARN, severityText: 'warn', eventName: 'order.late' };
  logger.emit({ ...given, body, attributes: { a: 1 }, timestamp: [1, 2], observedTimestamp: [3, 4] });
  body.order.items.push(2);
  expect(records()).toMatchObject([
    {
      ...given,
      body: { order: { items: [1] } },
      hrTime: [1, 2],
      hrTimeObserved: [3, 4],
      instrumentationScope: { name: 'test', version: '1.0', attributes: { a: 1 } },
    },
  ]);
  expect(records()[0].attributes).toEqual({ a: 1 });
});

test('a record belongs to the active span, or to that of its own context', () => {
  const { logger, records } = logging();
  const span = tracing().tracer.startActiveSpan('span', (span) => {
    logger.emit({});
    logger.emit({ context: ROOT_CONTEXT });
    return span;
  });
  expect(records().map(({ spanContext }) => spanContext)).toEqual([span.spanContext(), undefined]);
});

test('an exception becomes attributes, under those of the caller', () => {
  const { logger, records } = logging();
  logger.emit({ exception: new TypeError('bad'), attributes: { 'exception.message': 'mine' } });
  expect(records()[0].attributes).toEqual({
    'exception.type': 'TypeError',
    'exception.message': 'mine',
    'exception.stacktrace': expect.stringContaining('TypeError: bad'),
  });
});

test('limits apply to attributes but not to the body', () => {
  const { logger, records } = logging({
    logRecordLimits: { attributeCountLimit: 1, attributeValueLengthLimit: 2 },
  });
  logger.emit({ body: 'long body', attributes: { a: 'long', b: 1 } });
  const [{ body, attributes, droppedAttributesCount }] = records();
  expect([body, attributes, droppedAttributesCount, warnings.length]).toEqual([
    'long body',
    { a: 'lo' },
    1,
    1,
  ]);
});

test('the minimum severity discards lower records and passes those without one', () => {
  const { logger, records } = logging({ minimumSeverity: SeverityNumber.WARN });
  const severities = [SeverityNumber.INFO, SeverityNumber.WARN, SeverityNumber.UNSPECIFIED, undefined];
  for (const severityNumber of severities) logger.emit({ severityNumber });
  expect(records().map(({ severityNumber }) => severityNumber)).toEqual(severities.slice(1));
  expect(severities.map((severityNumber) => logger.enabled({ severityNumber }))).toEqual([
    false,
    true,
    true,
    true,
  ]);
});

test('a trace-based provider discards the records of traces that are not sampled', () => {
  const { logger, records } = logging({ traceBased: true });
  for (const traceFlags of [0, 1]) {
    logger.emit({
      body: traceFlags,
      context: trace.setSpanContext(ROOT_CONTEXT, {
        traceId: 'a'.repeat(32),
        spanId: 'b'.repeat(16),
        traceFlags,
      }),
    });
  }
  logger.emit({ body: 'no trace' });
  expect(records().map(({ body }) => body)).toEqual([1, 'no trace']);
});

test('a logger is enabled unless there is no processor, all decline, or its scope is silenced', () => {
  const picky = { onEmit() {}, enabled: ({ eventName }) => eventName === 'wanted' };
  const logger = new LoggerProvider({ logRecordProcessors: [picky] }).getLogger('test');
  expect([logger.enabled({ eventName: 'wanted' }), logger.enabled()]).toEqual([true, false]);
  expect(new LoggerProvider().getLogger('test').enabled()).toBe(false);
  const silenced = logging({ disabledScopes: ['te*@1'] });
  silenced.logger.emit({});
  expect([silenced.logger.enabled(), silenced.records()]).toEqual([false, []]);
});

test('a processor changes the record for those that follow, and one that throws costs them nothing', () => {
  const edit = { onEmit: (record) => record.setBody('edited').setAttribute('a', 1).setEventName('e') };
  const { logger, records } = logging({ logRecordProcessors: [{ onEmit: () => JSON.parse('{') }, edit] });
  logger.emit({ body: 'original' });
  expect([records()[0].body, records()[0].eventName, records()[0].attributes]).toEqual([
    'edited',
    'e',
    { a: 1 },
  ]);
});

test('the batch processor exports after one second, and at shutdown', async () => {
  vi.useFakeTimers();
  const exporter = new InMemoryLogRecordExporter();
  const provider = new LoggerProvider({ logRecordProcessors: [new BatchLogRecordProcessor(exporter)] });
  provider.getLogger('test').emit({});
  await vi.advanceTimersByTimeAsync(1000);
  provider.getLogger('test').emit({});
  expect(provider.stats()).toMatchObject({ delivered: 1, pending: 1 });
  await provider.shutdown();
  expect(exporter.getFinishedLogRecords()).toHaveLength(2);
});

test('chosen baggage is copied to spans and logs, but replaces no attribute', () => {
  const baggage = propagation.createBaggage({
    'app.tenant': { value: 'acme' },
    'app.role': { value: 'admin' },
    secret: { value: 'x' },
  });
  const context = propagation.setBaggage(ROOT_CONTEXT, baggage);
  const processors = [new BaggageProcessor(['app.*'])];
  const attributes = { 'app.role': 'guest' };
  const span = tracing({ spanProcessors: processors }).tracer.startSpan('span', { attributes }, context);
  const { logger, records } = logging({ logRecordProcessors: processors });
  logger.emit({ attributes, context });
  for (const each of [span, records()[0]])
    expect(each.attributes).toEqual({ 'app.tenant': 'acme', 'app.role': 'guest' });
});
