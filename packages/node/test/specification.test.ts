// Variables of the specification's compliance matrix, each with a value that no other one has.
import { expect, test } from 'vitest';
import { resolveSettings } from '../src/config/settings.ts';

test('each limit variable sets its own limit', () => {
  const { traces, logs } = resolveSettings(
    {},
    {
      OTEL_SPAN_ATTRIBUTE_COUNT_LIMIT: '1',
      OTEL_SPAN_ATTRIBUTE_VALUE_LENGTH_LIMIT: '2',
      OTEL_SPAN_EVENT_COUNT_LIMIT: '3',
      OTEL_SPAN_LINK_COUNT_LIMIT: '4',
      OTEL_EVENT_ATTRIBUTE_COUNT_LIMIT: '5',
      OTEL_LINK_ATTRIBUTE_COUNT_LIMIT: '6',
      OTEL_LOGRECORD_ATTRIBUTE_COUNT_LIMIT: '7',
      OTEL_LOGRECORD_ATTRIBUTE_VALUE_LENGTH_LIMIT: '8',
    },
  );
  expect(traces.limits).toEqual({
    attributeCountLimit: 1,
    attributeValueLengthLimit: 2,
    eventCountLimit: 3,
    linkCountLimit: 4,
    attributePerEventCountLimit: 5,
    attributePerLinkCountLimit: 6,
  });
  expect(logs.limits).toEqual({ attributeCountLimit: 7, attributeValueLengthLimit: 8 });
});

test.each([
  ['BSP', 'traces'],
  ['BLRP', 'logs'],
])('all four batching variables of %s are read', (prefix, signal) => {
  const env = {
    [`OTEL_${prefix}_SCHEDULE_DELAY`]: '1',
    [`OTEL_${prefix}_EXPORT_TIMEOUT`]: '2',
    [`OTEL_${prefix}_MAX_EXPORT_BATCH_SIZE`]: '3',
    [`OTEL_${prefix}_MAX_QUEUE_SIZE`]: '4',
  };
  expect(resolveSettings({}, env)[signal].batch).toMatchObject({
    scheduledDelayMillis: 1,
    exportTimeoutMillis: 2,
    maxExportBatchSize: 3,
    maxQueueSize: 4,
  });
});

test('both Zipkin variables are read', () => {
  const url = 'http://127.0.0.1:1/spans';
  const env = { OTEL_EXPORTER_ZIPKIN_ENDPOINT: url, OTEL_EXPORTER_ZIPKIN_TIMEOUT: '5' };
  expect(resolveSettings({}, env).traces.zipkin).toEqual({ url, timeoutMillis: 5 });
});
