import { createSocket } from 'node:dgram';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { hostname, tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { describe, expect, onTestFinished, test } from 'vitest';
import { makeCertificates } from '../services/index.ts';
import { nodes, runNode, startGrpcReceiver } from '../support/index.ts';
import { all, arrived, closedPort, receiver, runRegistered } from './support.ts';

const WAIT = { timeout: 20_000 };
const STAY = `setInterval(() => {}, 1000); console.log('ready');`;
const HTTP_CALLS = `
  import { createServer, get } from 'node:http';
  import { once } from 'node:events';
  const server = createServer((request, response) => response.setHeader('connection', 'close').end(JSON.stringify(request.headers)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const url = 'http://127.0.0.1:' + server.address().port;
  console.log(await (await fetch(url)).text());
  await once((await once(get(url), 'response'))[0].resume(), 'end');
  server.close();`;

async function serve(listener: RequestListener) {
  const server = createServer(listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

function temporaryFile(name: string, content: string) {
  const directory = mkdtempSync(join(tmpdir(), 'spanlight-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  writeFileSync(join(directory, name), content);
  return join(directory, name);
}

describe.each(nodes())('on $name', ({ path: node }) => {
  const run = (source: string, backend: { url: string }, env = {}) =>
    runRegistered(source, backend, { node, env: { SPANLIGHT_EXIT_TIMEOUT: '30000', ...env } });

  describe('OTLP variables', () => {
    test("add the signal's path to the general endpoint, and nothing to a signal's own", async () => {
      const backend = await receiver();
      await run(`record('work');`, backend, {
        OTEL_EXPORTER_OTLP_ENDPOINT: `${backend.url}/base/`,
        OTEL_EXPORTER_OTLP_TRACES_ENDPOINT: `${backend.url}/x`,
      });
      expect(backend.requests.map(({ path }) => path).sort()).toEqual([
        '/base/v1/logs',
        '/base/v1/metrics',
        '/x',
      ]);
    });

    test('choose protocol, headers, compression, temporality and histograms for each signal', async () => {
      const backend = await receiver();
      await run(`record('work'); meter.createHistogram('size').record(3);`, backend, {
        OTEL_EXPORTER_OTLP_HEADERS: 'authorization=Bearer%20abc=, team=all',
        OTEL_EXPORTER_OTLP_LOGS_HEADERS: 'Team=logs',
        OTEL_EXPORTER_OTLP_LOGS_PROTOCOL: 'HTTP/JSON',
        OTEL_EXPORTER_OTLP_TRACES_COMPRESSION: 'gzip',
        OTEL_EXPORTER_OTLP_METRICS_TEMPORALITY_PREFERENCE: 'Delta',
        OTEL_EXPORTER_OTLP_METRICS_DEFAULT_HISTOGRAM_AGGREGATION: 'base2_exponential_bucket_histogram',
      });
      expect(Object.fromEntries(backend.requests.map((request) => [request.signal, request]))).toMatchObject({
        traces: { protocol: 'http/protobuf', headers: { team: 'all', 'content-encoding': 'gzip' } },
        logs: { protocol: 'http/json', headers: { team: 'logs', authorization: 'Bearer abc=' } },
      });
      expect(backend.metrics()).toMatchObject([
        { sum: { aggregationTemporality: 1 } },
        { exponentialHistogram: { aggregationTemporality: 1 } },
      ]);
    });

    test('reach a gRPC address that has no scheme', async () => {
      const backend = await startGrpcReceiver();
      onTestFinished(() => backend.stop());
      const env = { OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc', OTEL_EXPORTER_OTLP_INSECURE: 'true' };
      expect((await run(`record('work');`, { url: `127.0.0.1:${backend.port}` }, env)).stderr).toBe('');
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('name the files for mutual TLS', async () => {
      const tls = await makeCertificates();
      onTestFinished(() => tls.remove());
      const backend = await receiver({ tls, requireClientCertificate: true });
      await run(`record('work');`, backend, {
        OTEL_EXPORTER_OTLP_CERTIFICATE: tls.caFile,
        OTEL_EXPORTER_OTLP_CLIENT_CERTIFICATE: tls.client.certFile,
        OTEL_EXPORTER_OTLP_CLIENT_KEY: tls.client.keyFile,
      });
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('that do not fit together are named, the loss is counted, and the application runs', async () => {
      const key = temporaryFile('key.pem', '-----BEGIN PRIVATE KEY-----\n');
      const exit = await run(`record('work'); console.log('ran');`, await receiver(), {
        OTEL_EXPORTER_OTLP_CLIENT_KEY: key,
      });
      expect(exit).toMatchObject({ code: 0, stdout: 'ran\n' });
      expect(exit.stderr).toMatch(/OTEL_EXPORTER_OTLP_\* variables cannot be used.*\n.*Lost 1 span/);
    });
  });

  test('the resource names service, host and process, and no argument of the command line', async () => {
    const backend = await receiver();
    const script = temporaryFile(
      'app.cjs',
      `globalThis[Symbol.for('opentelemetry.js.api.1')].trace.getTracer('app').startSpan('work').end();`,
    );
    const env = {
      OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
      OTEL_SERVICE_NAME: 'checkout',
      OTEL_RESOURCE_ATTRIBUTES: 'service.name=other,team=a%2Cb',
      SPANLIGHT_EXIT_TIMEOUT: '30000',
    };
    const app = runNode(['--import', 'spanlight/register', script, '--password=hunter2'], { node, env });
    await app;
    await runNode(['--import', 'spanlight/register', '-e', `require(${JSON.stringify(script)})`, 'hunter2'], {
      node,
      env,
    });
    const [first, second] = backend.spans().map(({ resource }) => resource);
    expect(first).toMatchObject({
      'service.name': 'checkout',
      team: 'a,b',
      'host.name': hostname(),
      'process.pid': app.pid,
      'process.command': script,
      'telemetry.sdk.name': 'spanlight',
      'service.instance.id': expect.stringMatching(
        /^[0-9a-f]{8}-[0-9a-f]{4}-4[0-9a-f]{3}-[89ab][0-9a-f]{3}-[0-9a-f]{12}$/,
      ),
    });
    expect(second?.['service.instance.id']).not.toBe(first?.['service.instance.id']);
    expect(JSON.stringify([first, second])).not.toContain('hunter2');
  });

  test('limits, baggage keys and silenced scopes reach the providers', async () => {
    const backend = await receiver();
    const source = `
      const baggage = otel.propagation.createBaggage({ tenant: { value: 'acme' }, secret: { value: 'x' } });
      otel.context.with(otel.propagation.setBaggage(otel.context.active(), baggage), () => record('work'));
      otel.trace.getTracer('noisy-db', '1.2.0').startSpan('old').end();
      otel.trace.getTracer('noisy-db', '2.0.0').startSpan('new').end();`;
    await run(source, backend, {
      OTEL_ATTRIBUTE_VALUE_LENGTH_LIMIT: '2',
      OTEL_LOGRECORD_ATTRIBUTE_VALUE_LENGTH_LIMIT: '3',
      SPANLIGHT_BAGGAGE_KEYS: 'tenant',
      SPANLIGHT_DISABLED_SCOPES: 'noisy-*@<2',
    });
    expect(arrived(backend).spans).toEqual(['work', 'new']);
    const items = [backend.spans()[0], backend.logs()[0], backend.metrics()[0]?.sum.dataPoints[0]];
    expect(items.map(({ attributes }) => attributes)).toEqual([
      { tenant: 'ac' },
      { tenant: 'acm' },
      { tenant: 'acme' },
    ]);
  });

  test("SPANLIGHT_SELF_METRICS exports the SDK's own metrics", async () => {
    const backend = await receiver();
    await run(`await null; record('work');`, backend, { SPANLIGHT_SELF_METRICS: 'true' });
    expect(arrived(backend).metrics).toContain('otel.sdk.span.started');
  });

  test.each([
    [undefined, 4],
    ['fetch', 1],
    ['none', 0],
  ])('SPANLIGHT_INSTRUMENTATIONS=%s gives %i spans for a fetch and a get', async (names, count) => {
    const backend = await receiver();
    expect((await run(HTTP_CALLS, backend, { SPANLIGHT_INSTRUMENTATIONS: names })).stderr).toBe('');
    expect(backend.spans()).toHaveLength(count);
  });

  test('OTEL_PROPAGATORS chooses the headers', async () => {
    const { stdout } = await run(HTTP_CALLS, await receiver(), { OTEL_PROPAGATORS: 'b3,B3,jaeger,xray' });
    const names = Object.keys(JSON.parse(stdout));
    expect(names).toEqual(expect.arrayContaining(['b3', 'uber-trace-id', 'x-amzn-trace-id']));
    expect(names).not.toContain('traceparent');
  });

  test('OTEL_SDK_DISABLED records nothing, and still propagates', async () => {
    const backend = await receiver();
    const traceparent = '00-0af7651916cd43dd8448eb211c80319c-b7ad6b7169203331-01';
    const source = `
      import { sdk } from 'spanlight/register';
      await otel.context.with(otel.propagation.extract(otel.ROOT_CONTEXT, { traceparent: '${traceparent}' }), async () => {
        await null;
        record('work');
        const headers = {};
        otel.propagation.inject(otel.context.active(), headers);
        console.log(headers.traceparent, (await sdk.shutdown()).status);
      });`;
    expect(await run(source, backend, { OTEL_SDK_DISABLED: 'TRUE' })).toMatchObject({
      stdout: `${traceparent} success\n`,
      stderr: '',
    });
    expect(backend.connections).toBe(0);
  });

  test('wrong and unsupported variables are named, and telemetry goes on', async () => {
    const backend = await receiver();
    const env = { OTEL_CONFIG_FILE: 'otel.yaml', OTEL_SDK_DISABLED: '1', OTEL_BSP_MAX_QUEUE_SIZE: '\x1b[2J' };
    const { stderr } = await run(`record('work');`, backend, env);
    for (const name of Object.keys(env)) expect(stderr).toContain(`${name} is ignored`);
    expect(stderr).not.toContain('\x1b');
    expect(arrived(backend)).toEqual(all('work'));
    expect((await run('', backend, { ...env, OTEL_LOG_LEVEL: 'error' })).stderr).toBe('');
  });

  test('OTEL_LOG_LEVEL also shows what the official packages say', async () => {
    const source = `otel.diag.info('shown'); otel.diag.debug('hidden');`;
    expect((await run(source, await receiver(), { OTEL_LOG_LEVEL: 'info' })).stderr).toBe(
      '[spanlight] shown\n',
    );
  });

  describe('exporters that load on demand miss nothing from the start:', () => {
    test('console, beside OTLP', async () => {
      const backend = await receiver();
      const both = 'console,otlp';
      const env = { OTEL_TRACES_EXPORTER: both, OTEL_METRICS_EXPORTER: both, OTEL_LOGS_EXPORTER: both };
      const exit = await run(`record('work');`, backend, env);
      expect(exit.stdout.match(/work/g)).toHaveLength(3);
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('otlp/stdout', async () => {
      const env = {
        OTEL_TRACES_EXPORTER: 'otlp/stdout',
        OTEL_METRICS_EXPORTER: 'none',
        OTEL_LOGS_EXPORTER: 'none',
      };
      const { stdout, stderr } = await run(`record('work');`, await closedPort(), env);
      expect(JSON.parse(stdout).resourceSpans[0].scopeSpans[0].spans).toMatchObject([{ name: 'work' }]);
      expect(stderr).toBe('');
    });

    test('zipkin', async () => {
      const spans: unknown[] = [];
      const url = await serve(async (request, response) => {
        spans.push(...((await json(request)) as unknown[]));
        response.writeHead(202).end();
      });
      const env = { OTEL_TRACES_EXPORTER: 'zipkin', OTEL_EXPORTER_ZIPKIN_ENDPOINT: url };
      const source = `record('first'); setTimeout(() => record('second'), 300);`;
      expect((await run(source, await receiver(), env)).stderr).toBe('');
      expect(spans).toMatchObject([{ name: 'first' }, { name: 'second' }]);
    });

    test('xray', async () => {
      const daemon = createSocket('udp4').bind(0, '127.0.0.1');
      await once(daemon, 'listening');
      onTestFinished(() => void daemon.close());
      const datagram = once(daemon, 'message');
      const env = {
        OTEL_TRACES_EXPORTER: 'xray',
        AWS_XRAY_DAEMON_ADDRESS: `127.0.0.1:${daemon.address().port}`,
      };
      const source = `const span = tracer.startSpan('work'); span.end(); console.log(span.spanContext().spanId);`;
      const { stdout } = await run(source, await receiver(), env);
      expect(JSON.parse(String((await datagram)[0]).split('\n')[1] as string).id).toBe(stdout.trim());
    });

    test('prometheus', async () => {
      const { url, port } = await closedPort();
      const env = {
        OTEL_METRICS_EXPORTER: 'prometheus',
        OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
        OTEL_EXPORTER_PROMETHEUS_PORT: `${port}`,
      };
      const app = run(`record('work'); ${STAY}`, await receiver(), env);
      await expect
        .poll(async () => (await fetch(`${url}/metrics`)).text(), WAIT)
        .toMatch(/^work_total\{.*\} 1$/m);
      app.kill();
      expect((await app).stderr).toBe('');
    });
  });

  describe('sampling', () => {
    const REPORT = `const report = () => console.log('sampled', tracer.startSpan('s').isRecording()); report(); setInterval(report, 20);`;

    test('OTEL_TRACES_SAMPLER and its argument set the share', async () => {
      const backend = await receiver();
      const env = { OTEL_TRACES_SAMPLER: 'parentbased_traceidratio', OTEL_TRACES_SAMPLER_ARG: '0.25' };
      await run(`for (let i = 0; i < 4000; i++) tracer.startSpan('s').end();`, backend, env);
      expect(Math.abs(backend.spans().length - 1000)).toBeLessThan(200);
    });

    test("jaeger_remote starts at the initial rate, then follows the service's strategy", async () => {
      const url = await serve((request, response) => {
        const samplingRate = request.url === '/sampling?service=checkout' ? 1 : 0;
        response.end(JSON.stringify({ probabilisticSampling: { samplingRate } }));
      });
      const app = run(REPORT, await receiver(), {
        OTEL_SERVICE_NAME: 'checkout',
        OTEL_TRACES_SAMPLER: 'parentbased_jaeger_remote',
        OTEL_TRACES_SAMPLER_ARG: `endpoint=${url},pollingIntervalMs=5000,initialSamplingRate=0`,
      });
      await app.waitForLine('sampled true');
      app.kill();
      expect((await app).stdout).toMatch(/^sampled false\n/);
    });

    test('SPANLIGHT_SAMPLER_CONTROL starts from the configured sampler, swaps it, and is not traced', async () => {
      const backend = await receiver();
      const { url, port } = await closedPort();
      const app = run(REPORT, backend, { SPANLIGHT_SAMPLER_CONTROL: `127.0.0.1:${port}` });
      await expect
        .poll(async () => (await fetch(`${url}/trace4cats/config`)).json(), WAIT)
        .toEqual({ samplerType: 'Always' });
      await fetch(`${url}/trace4cats/killswitch`, { method: 'POST' });
      await app.waitForLine('sampled false');
      app.kill();
      expect((await app).stdout).toMatch(/^sampled true\n/);
      expect(backend.requests).toEqual([]);
    });

    test('a control port that is in use is reported, and the application runs on', async () => {
      const backend = await receiver();
      const app = run(`record('work'); ${STAY}`, backend, {
        SPANLIGHT_SAMPLER_CONTROL: `127.0.0.1:${backend.port}`,
      });
      await app.waitForLine('EADDRINUSE', 'stderr');
      await app.waitForLine('ready');
      app.kill();
      await app;
      expect(arrived(backend)).toEqual(all('work'));
    });
  });
});
