import { createRequire } from 'node:module';

// The last release of the official transformer that ships the OTLP schema, compiled by protobufjs.
const { proto } = createRequire(import.meta.url)('otlp-schema/build/src/generated/root.js').opentelemetry;

export type Signal = 'traces' | 'metrics' | 'logs';

/** An object in OTLP's JSON encoding: hex ids, numeric enums, and 64-bit integers as strings. */
// biome-ignore lint/suspicious/noExplicitAny: tests reach into whatever arrived
export type OtlpJson = Record<string, any>;

const { trace, metrics, logs } = proto.collector;
const SIGNALS = {
  traces: {
    request: trace.v1.ExportTraceServiceRequest,
    response: trace.v1.ExportTraceServiceResponse,
    path: ['resourceSpans', 'scopeSpans', 'spans'],
    rejected: 'rejectedSpans',
  },
  metrics: {
    request: metrics.v1.ExportMetricsServiceRequest,
    response: metrics.v1.ExportMetricsServiceResponse,
    path: ['resourceMetrics', 'scopeMetrics', 'metrics'],
    rejected: 'rejectedDataPoints',
  },
  logs: {
    request: logs.v1.ExportLogsServiceRequest,
    response: logs.v1.ExportLogsServiceResponse,
    path: ['resourceLogs', 'scopeLogs', 'logRecords'],
    rejected: 'rejectedLogRecords',
  },
};

function mapValues(value: unknown, change: (key: string, value: unknown) => unknown): OtlpJson {
  if (Array.isArray(value)) return value.map((item) => mapValues(item, change));
  if (typeof value !== 'object' || value === null) return value as unknown as OtlpJson;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, change(key, mapValues(item, change))]),
  );
}

function recodeIds(message: OtlpJson, from: BufferEncoding, to: BufferEncoding): OtlpJson {
  return mapValues(message, (key, value) =>
    /^(traceId|spanId|parentSpanId)$/.test(key) ? Buffer.from(value as string, from).toString(to) : value,
  );
}

/** Decodes the protobuf of an export request. Fields that were not sent are absent. */
export function decodeRequest(signal: Signal, bytes: Uint8Array): OtlpJson {
  const { request } = SIGNALS[signal];
  const message = request.toObject(request.decode(Buffer.from(bytes)), { longs: String, bytes: String });
  return recodeIds(message, 'base64', 'hex');
}

export function encodeRequest(signal: Signal, json: OtlpJson): Buffer {
  const { request } = SIGNALS[signal];
  return request.encode(request.fromObject(recodeIds(json, 'hex', 'base64'))).finish();
}

/** The body of a successful response, which may reject some items. */
export function encodeResponse(signal: Signal, json: boolean, rejected = 0, errorMessage = ''): Buffer {
  const { response, rejected: field } = SIGNALS[signal];
  const reply = rejected || errorMessage ? { partialSuccess: { [field]: `${rejected}`, errorMessage } } : {};
  return json ? Buffer.from(JSON.stringify(reply)) : response.encode(response.fromObject(reply)).finish();
}

/** An `AnyValue` as a JavaScript value. An integer beyond the safe range is a bigint, and the empty value null. */
export function plainValue(value: OtlpJson = {}): unknown {
  if ('intValue' in value)
    return Number.isSafeInteger(Number(value.intValue)) ? Number(value.intValue) : BigInt(value.intValue);
  if ('doubleValue' in value) return Number(value.doubleValue);
  if ('bytesValue' in value) return new Uint8Array(Buffer.from(value.bytesValue, 'base64'));
  if ('arrayValue' in value) return (value.arrayValue.values ?? []).map(plainValue);
  if ('kvlistValue' in value) return plainAttributes(value.kvlistValue.values);
  return value.stringValue ?? value.boolValue ?? null;
}

export function plainAttributes(list: OtlpJson[] = []): OtlpJson {
  return Object.fromEntries(list.map(({ key = '', value }) => [key, plainValue(value)]));
}

function plain(item: OtlpJson): OtlpJson {
  const result: OtlpJson = { ...item };
  if (item.attributes) result.attributes = plainAttributes(item.attributes);
  if (item.filteredAttributes) result.filteredAttributes = plainAttributes(item.filteredAttributes);
  if (item.body) result.body = plainValue(item.body);
  for (const key of ['events', 'links', 'dataPoints', 'exemplars'])
    if (item[key]) result[key] = item[key].map((inner: OtlpJson) => plain({ attributes: [], ...inner }));
  for (const key of ['sum', 'gauge', 'histogram', 'exponentialHistogram', 'summary'])
    if (typeof item[key] === 'object') result[key] = plain(item[key]);
  return result;
}

/**
 * The spans, metrics or log records of a request, each with its `scope` and the attributes of its `resource`.
 * Attributes at every level are plain objects, and a log's body is a plain value.
 */
export function itemsOf(signal: Signal, request: OtlpJson): OtlpJson[] {
  const [resources, scopes, items] = SIGNALS[signal].path as [string, string, string];
  return (request[resources] ?? []).flatMap((ofResource: OtlpJson) => {
    const resource = plainAttributes(ofResource.resource?.attributes);
    return (ofResource[scopes] ?? []).flatMap((ofScope: OtlpJson) => {
      const scope = plain(ofScope.scope ?? {});
      if (ofScope.schemaUrl) scope.schemaUrl = ofScope.schemaUrl;
      return (ofScope[items] ?? []).map((item: OtlpJson) => ({
        ...plain(signal === 'metrics' ? item : { attributes: [], ...item }),
        scope,
        resource,
      }));
    });
  });
}

/** Without the zeros, empty strings and empty lists that one encoder spells out and another leaves out. */
export function withoutDefaults(message: OtlpJson): OtlpJson {
  const hasPresence = /Value$|^as(Int|Double)$|^(sum|min|max)$/;
  const isDefault = (key: string, value: unknown): boolean =>
    [undefined, 0, '0', '', false].includes(value as string) ||
    (Array.isArray(value) && value.length === 0) ||
    (/^(status|positive|negative)$/.test(key) && Object.keys(value as object).length === 0);
  const prune = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(prune);
    if (typeof value !== 'object' || value === null) return value;
    const entries = Object.entries(value).map(([key, item]) => [key, prune(item)] as const);
    return Object.fromEntries(
      entries.filter(([key, item]) => hasPresence.test(key) || !isDefault(key, item)),
    );
  };
  return prune(message) as OtlpJson;
}
