import { expect, onTestFinished, test } from 'vitest';
import { makeDirectory } from '../../../e2e/services/directory.ts';
import { resolveSettings } from '../src/config/settings.ts';

const OTLP = 'OTEL_EXPORTER_OTLP_';

test.each([
  ['TIMEOUT', ' "2500" ', { timeoutMillis: 2500 }],
  ['TIMEOUT', '10s', { timeoutMillis: 10_000 }],
  ['TIMEOUT', '1.5 S', { timeoutMillis: 1500 }],
  ['TIMEOUT', '1m30s', { timeoutMillis: 90_000 }],
  ['TIMEOUT', '50ms', { timeoutMillis: 50 }],
  ['ENDPOINT', "'https://a.test'", { endpoint: 'https://a.test' }],
  ['PROTOCOL', '“grpc”', { protocol: 'grpc' }],
  ['HEADERS', '"a = Bearer%20b, c=Basic d=="', { headers: { a: 'Bearer b', c: 'Basic d==' } }],
])('%s=%s works without a warning', (name, value, expected) => {
  expect(resolveSettings({}, { [OTLP + name]: value })).toMatchObject({
    warnings: [],
    traces: { otlp: expected },
  });
});

test.each([
  ['TIMEOUT', '10', 'For seconds, write 10s'],
  ['TIMEOUT', '10 days', 'a time such as 10s'],
  ['ENDPOINT', 'https://a.test/v1/traces', 'TRACES_ENDPOINT takes a whole URL'],
  ['ENDPOINT', 'https://a.test/otlp # hunter2', 'a space'],
  ['HEADERS', 'Authorization: Bearer hunter2', 'in place of the colon'],
  ['HEADERS', 'Authorization: Basic hunter2==', 'in place of the colon'],
  ['HEADERS', 'key="hunter2"', 'quotes'],
  ['HEADERS', 'key=hunter2%', '%25'],
  ['HEADERS', 'key=hunter2,more', '%2C'],
  ['HEADERS', 'key=Bearer\\ hunter2', 'backslash'],
  ['HEADERS', 'key=Bearer%2520hunter2', 'still encoded'],
  ['HEADERS', 'key=Bearer $API_KEY', 'not expanded'],
])('%s=%s draws one warning, which names the cause and no secret', (name, value, cause) => {
  const { warnings } = resolveSettings({}, { [OTLP + name]: value });
  expect(warnings).toEqual([expect.stringContaining(cause)]);
  expect(warnings[0]).not.toContain('hunter2');
});

test('delays and intervals take units too', () => {
  expect(
    resolveSettings({}, { OTEL_BSP_SCHEDULE_DELAY: '2s', OTEL_METRIC_EXPORT_INTERVAL: '1m' }),
  ).toMatchObject({
    traces: { batch: { scheduledDelayMillis: 2000 } },
    metrics: { reader: { exportIntervalMillis: 60_000 } },
  });
});

test.each(['unix:///run/otel.sock', 'dns:///a.test:4317', 'ipv4:192.0.2.1:1,192.0.2.2:1'])(
  'the gRPC endpoint may be %s',
  (endpoint) => {
    const settings = resolveSettings({}, { [`${OTLP}PROTOCOL`]: 'grpc', [`${OTLP}ENDPOINT`]: endpoint });
    expect(settings).toMatchObject({ warnings: [], logs: { otlp: { endpoint } } });
  },
);

test("a certificate variable's file is followed, unless an option gives the text", () => {
  const directory = makeDirectory('pem');
  onTestFinished(directory.remove);
  const caFile = directory.write('ca.pem', '-----BEGIN file');
  const { traces, logs } = resolveSettings(
    { otlp: { logs: { tls: { ca: 'own' } } } },
    { [`${OTLP}CERTIFICATE`]: caFile },
  );
  expect([traces.otlp.tls, logs.otlp.tls]).toEqual([{ ca: '-----BEGIN file', caFile }, { ca: 'own' }]);
});
