import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { promtool, python, startOtelCollector, startRecordingCollector } from '../services/index.ts';
import { encodeRequest, itemsOf, node24, runNode, withoutDefaults } from '../support/index.ts';
import { SAMPLES } from './samples.ts';
import { eventually, FAILED, namesOf, span, startBackend, startCollector } from './support.ts';

const fixture = (name: string) => join(import.meta.dirname, 'fixtures', name);

test.each([
  ['v2', 'http/protobuf'],
  ['v2', 'http/json'],
  ['v2', 'grpc'],
  ['v3', 'grpc'],
])(
  'a trace across the official Node SDK (%s, %s) and Python SDK comes out whole',
  async (generation, protocol) => {
    const backend = await startBackend();
    const collector = await startCollector({
      sampling: { keep: { errors: true }, 'root-wait-millis': 170_000, 'max-wait-millis': 170_000 },
      exporters: [{ otlp: { endpoint: backend.url } }],
    });
    const { stdout } = await runNode(
      ['--input-type=module', '-e', readFileSync(fixture('frontend.js'), 'utf8')],
      {
        node: generation === 'v3' ? node24() : process.execPath,
        cwd: join(import.meta.dirname, '../official', generation),
        env: {
          OTEL_EXPORTER_OTLP_ENDPOINT: protocol === 'grpc' ? collector.grpcUrl : collector.url,
          OTEL_EXPORTER_OTLP_PROTOCOL: protocol,
          OTEL_EXPORTER_OTLP_COMPRESSION: 'gzip',
          OTEL_METRICS_EXPORTER: 'none',
          OTEL_LOGS_EXPORTER: 'none',
        },
      },
    );
    const args = [fixture('payments.py'), `${collector.url}/v1/traces`, ...stdout.trim().split('\n')];
    await promisify(execFile)(python(), args, { env: {} });
    expect((await collector.stop()).stderr).toContain('15 received, 3 kept, 12 dropped');

    const named = (name: string) => backend.spans().find((each) => each.name === name);
    expect(namesOf(backend.spans())).toEqual(['call 3', 'charge 3', 'checkout 3']);
    expect(named('call 3')).toMatchObject({ parentSpanId: named('checkout 3')?.spanId });
    expect(named('charge 3')).toMatchObject({
      parentSpanId: named('call 3')?.spanId,
      attributes: { account: 2n ** 63n - 1n },
      resource: { 'service.name': 'payments' },
    });
  },
);

test.each(['otlp', 'otlphttp'])(
  'every signal is unchanged between two official Collectors, the first exporting by %s',
  async (exporter) => {
    const last = await startRecordingCollector();
    onTestFinished(() => last.stop());
    const collector = await startCollector({
      sampling: { keep: { errors: true }, 'root-wait-millis': 0 },
      exporters: [{ otlp: { endpoint: last.otlpGrpcUrl, protocol: 'grpc' } }],
    });
    const route = { receivers: ['otlp'], exporters: [exporter] };
    const first = await startOtelCollector((ports) => ({
      receivers: { otlp: { protocols: { http: { endpoint: `127.0.0.1:${ports.http}` } } } },
      exporters: {
        [exporter]: {
          endpoint: exporter === 'otlp' ? collector.grpcUrl : collector.url,
          tls: { insecure: true },
        },
      },
      service: { pipelines: { traces: route, metrics: route, logs: route } },
    }));
    onTestFinished(() => first.stop());
    for (const signal of ['traces', 'metrics', 'logs'] as const) {
      await fetch(`http://127.0.0.1:${first.ports.http}/v1/${signal}`, {
        method: 'POST',
        headers: { 'content-type': 'application/x-protobuf' },
        body: encodeRequest(signal, SAMPLES[signal]),
      });
      await eventually(() => expect(last.read(signal)).toHaveLength(1));
      const items = (request: object) => itemsOf(signal, withoutDefaults(request));
      expect(last.read(signal).flatMap(items)).toEqual(items(SAMPLES[signal]));
    }
  },
);

test("the metrics pass Prometheus' own check", async () => {
  const backend = await startBackend({ answer: () => ({ status: 400 }) });
  const collector = await startCollector({ exporters: [{ otlp: { endpoint: backend.url } }] });
  await collector.send(span(1, 1, FAILED));
  await eventually(async () => expect(await collector.metric('exporter_lost_total')).toBe(1));
  const input = await (await fetch(`${collector.url}/metrics`)).text();
  expect(execFileSync(promtool(), ['check', 'metrics'], { input, encoding: 'utf8' })).toBe('');
});
