import { attribute, span, traceIdOf } from './support.ts';

const values = [
  attribute('text', 'żółć 🌍'),
  { key: 'largest', value: { intValue: '9223372036854775807' } },
  { key: 'smallest', value: { intValue: '-9223372036854775808' } },
  { key: 'whole double', value: { doubleValue: 2 } },
  { key: 'no', value: { boolValue: false } },
  { key: 'bytes', value: { bytesValue: 'AP+A' } },
  { key: 'list', value: { arrayValue: { values: [{ intValue: '9007199254740993' }, {}] } } },
  { key: 'map', value: { kvlistValue: { values: [attribute('inner', '')] } } },
];
const resource = { attributes: [attribute('service.name', 'shop'), ...values], droppedAttributesCount: 1 };
const scope = { name: 'library', version: '1.2.3', attributes: values };
const schemaUrl = 'https://opentelemetry.io/schemas/1.30.0';
const timeUnixNano = '1700000000123456789';

const everyField = span(1, 1, {
  traceState: 'vendor=x',
  flags: 0x301,
  kind: 2,
  startTimeUnixNano: '1700000000000000001',
  endTimeUnixNano: '18446744073709551615',
  attributes: values,
  droppedAttributesCount: 2,
  events: [{ name: 'retry', timeUnixNano, attributes: values, droppedAttributesCount: 3 }],
  droppedEventsCount: 4,
  links: [{ traceId: traceIdOf(2), spanId: 'ffffffffffffffff', attributes: values, flags: 1 }],
  droppedLinksCount: 5,
  status: { code: 2, message: 'no stock' },
});
const dataPoints = [{ timeUnixNano, asInt: '9007199254740993', attributes: values }];
const histogram = {
  dataPoints: [{ timeUnixNano, count: '3', bucketCounts: ['1', '2'], explicitBounds: [0.5] }],
};
const metrics = [
  { name: 'orders', sum: { dataPoints, aggregationTemporality: 2, isMonotonic: true } },
  { name: 'latency', histogram },
];
const logRecords = [{ timeUnixNano, severityNumber: 9, body: { stringValue: 'paid' }, attributes: values }];

/** A request of each signal, with the values that a detour through JavaScript's numbers would change. */
export const SAMPLES = {
  traces: {
    resourceSpans: [{ resource, schemaUrl, scopeSpans: [{ scope, schemaUrl, spans: [everyField] }] }],
  },
  metrics: { resourceMetrics: [{ resource, schemaUrl, scopeMetrics: [{ scope, metrics }] }] },
  logs: { resourceLogs: [{ resource, scopeLogs: [{ scope, schemaUrl, logRecords }] }] },
};
