import { OtlpLogRecordExporter, OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { expect, test } from 'vitest';
import { grpcTarget, httpUrl } from '../../src/otlp/options.ts';

test.each([
  [{}, 'http://localhost:4318/v1/logs'],
  [{ endpoint: 'https://backend.example' }, 'https://backend.example/v1/logs'],
  [{ endpoint: 'http://backend.example/otlp/?key=1' }, 'http://backend.example/otlp/v1/logs?key=1'],
  [{ url: 'http://backend.example/x', endpoint: 'http://other.example' }, 'http://backend.example/x'],
  [{ url: 'http://backend.example' }, 'http://backend.example/'],
])('the HTTP address of %j is %s', (options, expected) => {
  expect(httpUrl('logs', options).href).toBe(expected);
});

test.each([
  [{}, 'http://localhost:4317'],
  [{ endpoint: 'backend.example:4317' }, 'https://backend.example:4317'],
  [{ endpoint: 'dns:///backend.example:4317', insecure: true }, 'http://backend.example:4317'],
  [{ url: 'https://backend.example/ignored', insecure: true }, 'https://backend.example'],
  [{ endpoint: 'dns:backend.example:4317' }, 'https://backend.example:4317'],
  [{ endpoint: 'dns:/backend.example:4317' }, 'https://backend.example:4317'],
  [{ endpoint: 'dns://backend.example:4317' }, 'https://backend.example:4317'],
  [{ endpoint: 'dns://ns.example:53/backend.example' }, 'https://backend.example'],
  [{ endpoint: 'dns:4317' }, 'https://dns:4317'],
  [{ endpoint: 'passthrough:///backend.example:1' }, 'https://backend.example:1'],
  [{ endpoint: 'grpc://backend.example:1', insecure: true }, 'http://backend.example:1'],
  [{ endpoint: 'grpcs://backend.example:1', insecure: true }, 'https://backend.example:1'],
  [{ endpoint: 'ipv4:192.0.2.1:1,192.0.2.2' }, 'https://192.0.2.1:1 https://192.0.2.2'],
  [{ endpoint: 'ipv6:[::1]:1,2001:db8::1' }, 'https://[::1]:1 https://[2001:db8::1]'],
  [{ endpoint: 'unix:otel.sock' }, 'http://localhost otel.sock'],
  [{ endpoint: 'unix:///run/otel.sock', insecure: false }, 'https://localhost /run/otel.sock'],
  [{ endpoint: 'unix:/run/otel.sock', tls: { caFile: 'ca' } }, 'https://localhost /run/otel.sock'],
  [{ endpoint: 'unix-abstract:otel' }, 'http://localhost \0otel'],
])('the gRPC address of %j is %j', (options, expected) => {
  const { urls, socketPath = [] } = grpcTarget(options);
  expect([urls.map(({ origin }) => origin), socketPath].flat().join(' ')).toBe(expected);
});

test.each([
  ['otlp_http_span_exporter', OtlpSpanExporter, {}],
  ['otlp_http_json_log_exporter', OtlpLogRecordExporter, { protocol: 'http/json' }],
  ['otlp_grpc_metric_exporter', OtlpMetricExporter, { protocol: 'grpc' }],
  ['otlp_file_span_exporter', OtlpSpanExporter, { protocol: 'grpc', output: 'spans.jsonl' }],
])('the component type %s follows the signal and the protocol', (type, Exporter, options) => {
  expect(new Exporter(options).componentType).toBe(type);
});

const pem = '-----BEGIN CERTIFICATE-----\nsecret\n-----END CERTIFICATE-----\n';

test.each([
  ['protocol', { protocol: 'http' }],
  ['endpoint', { endpoint: 'backend.example:4318?secret' }],
  ['url', { url: 'ftp://user:secret@backend.example', protocol: 'grpc' }],
  ['insecure', { insecure: 'false', protocol: 'grpc' }],
  ['headers', { headers: 'key=secret' }],
  ['headers', { headers: { 'key secret': '' } }],
  ['headers.key', { headers: { key: 'secret\r\nother: 1' }, protocol: 'grpc' }],
  ['compression', { compression: 'zstd' }],
  ['timeoutMillis', { timeoutMillis: -1 }],
  ['tls.ca', { tls: { ca: '/etc/secret.pem' } }],
  ['tls.cert and tls.key', { tls: { cert: pem } }],
  ['tls', { tls: { cert: pem, key: pem } }],
  ['tls.keyFile', { tls: { keyFile: pem } }],
  ['proxy', { proxy: 'socks5://user:secret@proxy.example' }],
  ['endpoint', { endpoint: 'unix:', protocol: 'grpc' }],
  ['maxRequestBytes', { maxRequestBytes: 0 }],
  ['concurrency', { concurrency: 1.5 }],
  ['output', { output: {} }],
  ['temporality', { temporality: 'DELTA' }],
  ['histogramAggregation', { histogramAggregation: 'exponential' }],
])('a wrong %s throws at once, by name and without credentials', (name, options) => {
  expect(() => new OtlpMetricExporter(options)).toThrow(new RegExp(`^${name} (?!.*secret)`));
});
