import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { PROTOCOLS, receiverFor } from '../otlp/support.ts';
import { makeCertificates } from '../services/index.ts';
import { nodes, runNode } from '../support/index.ts';
import { all, arrived, closedPort, receiver, runProgram, runRegistered } from './support.ts';

/** Generous, so that a loaded machine does not turn a delivery into a timeout. */
const PATIENT = { SPANLIGHT_EXIT_TIMEOUT: '30000' };
const REGISTER = ['--import', 'spanlight/register'];
const START = `import { start } from 'spanlight/node';`;

function temporaryDirectory() {
  const directory = mkdtempSync(join(tmpdir(), 'spanlight-exit-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  return directory;
}

describe.each(nodes())('on $name', ({ path: node }) => {
  const options = { node, env: PATIENT };
  const runFixture = (name, args, backend, env = PATIENT) =>
    runNode([...REGISTER, join(import.meta.dirname, 'fixtures', name), ...args], {
      node,
      env: { ...env, OTEL_EXPORTER_OTLP_ENDPOINT: backend.url },
    });

  test('process.exit() delivers over each protocol, with mutual TLS, headers and gzip', async () => {
    const tls = await makeCertificates();
    onTestFinished(() => tls.remove());
    const backends = await Promise.all(
      PROTOCOLS.map((protocol) => receiverFor(protocol, { tls, requireClientCertificate: true })),
    );
    const shared = {
      compression: 'gzip',
      headers: { 'x-key': 'secret' },
      tls: { caFile: 'ca.pem', cert: tls.client.cert, keyFile: 'client.key' },
    };
    const directory = temporaryDirectory();
    writeFileSync(join(directory, 'ca.pem'), tls.ca);
    writeFileSync(join(directory, 'client.key'), tls.client.key);
    const each = PROTOCOLS.map((protocol, i) => ({ ...shared, protocol, endpoint: backends[i].url }));
    const source = `${START}
      import * as otlp from 'spanlight/exporters/otlp';
      import { rmSync } from 'node:fs';
      process.chdir(${JSON.stringify(directory)});
      const each = (Exporter) => ${JSON.stringify(each)}.map((options) => new Exporter(options));
      start({
        spanExporters: each(otlp.OtlpSpanExporter),
        metricExporters: each(otlp.OtlpMetricExporter),
        logRecordExporters: each(otlp.OtlpLogRecordExporter),
      });
      // As for a service that drops its privileges and leaves its directory.
      rmSync('client.key');
      process.chdir('..');
      record('work');
      process.exit(4);`;
    expect(await runProgram(source, backends[0], options)).toMatchObject({ code: 4, stdout: '', stderr: '' });
    for (const backend of backends) {
      expect(arrived(backend)).toEqual(all('work'));
      expect(backend.requests.map(({ headers }) => headers['x-key'])).toEqual(Array(3).fill('secret'));
    }
    expect(backends[0].requests[0].headers['content-encoding']).toBe('gzip');
  });

  test("process.exit() in the application's signal handler delivers each item once", async () => {
    const backend = await receiver();
    const source = `import { sdk } from 'spanlight/register';
      record('early');
      await sdk.forceFlush();
      for (let i = 0; i < 100; i++) tracer.startSpan('late').end();
      process.once('SIGTERM', () => setImmediate(() => process.exit(6)));
      setInterval(() => {}, 1000);
      process.kill(process.pid, 'SIGTERM');`;
    expect(await runRegistered(source, backend, options)).toMatchObject({ code: 6, stderr: '' });
    const spanRequests = backend.requests.filter(({ signal }) => signal === 'traces');
    expect([backend.spans().length, spanRequests.length]).toEqual([101, 2]);
  });

  test.each([
    ['an uncaught exception', `setTimeout(() => inSpans(() => { throw new RangeError('boom'); }));`],
    ['an unhandled rejection', `inSpans(async () => { await null; throw new RangeError('boom'); });`],
  ])("%s is logged, fails the open spans, and keeps Node's output and exit code", async (_, crash) => {
    const backend = await receiver();
    const source = `record('work');
      const inSpans = (work) => tracer.startActiveSpan('outer', () => tracer.startActiveSpan('inner', work));
      ${crash}`;
    const [bare, traced] = await Promise.all([
      runProgram(source, backend, options),
      runRegistered(source, backend, options),
    ]);
    // The frames between the application's own are those of whichever tracer runs.
    const shown = ({ code, stderr }) => [code, stderr.replace(/(\n +at .*)(\n +at .*)*/, '$1')];
    expect(shown(traced)).toEqual(shown(bare));
    expect(arrived(backend)).toMatchObject({ metrics: ['work'], logs: ['work', 'boom'] });
    expect(backend.logs()[1]).toMatchObject({
      severityNumber: 21,
      attributes: {
        'exception.type': 'RangeError',
        'exception.stacktrace': expect.stringMatching(/boom\n +at /),
      },
    });
    const failed = {
      status: { code: 2, message: 'Ended by a fatal error: boom' },
      attributes: { 'error.type': 'RangeError' },
      events: [{ name: 'exception' }],
    };
    const spans = Object.fromEntries(backend.spans().map((span) => [span.name, span]));
    expect(spans).toMatchObject({ inner: failed, outer: failed });
    expect(spans.work.status?.code).toBeFalsy();
  });

  test.each([
    ['SIGTERM', { signal: 'SIGTERM' }],
    ['exit', { code: 5 }],
    ['unref', { code: 0 }],
    ['throw', { code: 0 }],
  ])("a worker thread's telemetry is delivered at %s", async (ending, expected) => {
    const backend = await receiver();
    const exit = await runFixture('threads.js', [ending], backend);
    expect(exit).toMatchObject({ ...expected, stderr: '' });
    expect(arrived(backend)).toMatchObject({ spans: ['worker'], metrics: ['worker'] });
  });

  test.each([
    ['terminate', 'was terminated'],
    ['blocked', 'did not flush'],
  ])('the parent reports what a worker thread could not send: %s', async (ending, reason) => {
    const exit = await runFixture('threads.js', [ending], await receiver(), {
      SPANLIGHT_EXIT_TIMEOUT: '200',
    });
    expect(exit.stderr).toMatch(
      new RegExp(`^.spanlight. Lost 1 span .shutdown.: a worker thread ${reason}.*\n$`),
    );
  });

  test('cluster workers deliver when they are killed, and when their primary exits', async () => {
    const backend = await receiver();
    expect(await runFixture('cluster.js', [], backend)).toMatchObject({ code: 0, stderr: '' });
    expect(arrived(backend).spans.sort()).toEqual(['killed', 'orphaned', 'primary']);
  });
});

describe('process.exit()', () => {
  const options = { env: PATIENT };

  test('starts no thread when nothing is held, and neither does a natural exit', async () => {
    const backend = await receiver();
    const watch = `(await import('node:diagnostics_channel')).subscribe('worker_threads', () => console.log('thread'));`;
    const exits = await Promise.all(
      [`process.exit();`, `record('work');`, `record('work'); process.exit();`].map((source) =>
        runRegistered(watch + source, backend, options),
      ),
    );
    expect(exits.map(({ stdout }) => stdout)).toEqual(['', '', 'thread\n']);
  });

  test('sends again a request whose answer has not come, and retries a busy backend', async () => {
    const backend = await receiver({ answer: (_, index) => ['hang', { status: 503 }][index] });
    const source = `import { sdk } from 'spanlight/register';
      tracer.startSpan('work').end();
      sdk.forceFlush();
      process.on('SIGTERM', () => process.exit());`;
    const app = runRegistered(source, backend, options);
    await expect.poll(() => backend.requests.length, { timeout: 30_000 }).toBe(1);
    app.kill();
    expect(await app).toMatchObject({ code: 0, stderr: '' });
    expect(arrived(backend).spans).toEqual(['work']);
  });

  test('halves a request that is too large, and loses only what fits in none', async () => {
    const backend = await receiver({
      answer: ({ bytes }) => (bytes.length > 5000 ? { status: 413 } : undefined),
    });
    const source = `for (const size of [3000, 3000, 6000, 3000]) tracer.startSpan('x'.repeat(size)).end();
      process.exit();`;
    expect((await runRegistered(source, backend, options)).stderr).toMatch(/^\S+ Lost 1 span .* 413.*\n$/);
    expect(backend.spans()).toHaveLength(3);
  });

  test('takes kept traces, observed values, and what hidden processors and later listeners hold', async () => {
    const backend = await receiver();
    const source = `${START}
      import { TailSamplingProcessor } from 'spanlight/sampling';
      const store = { lookUp: () => new Promise(() => {}), propose: () => new Promise(() => {}) };
      start({
        spanProcessors: (spanProcessors) => [
          new TailSamplingProcessor({ spanProcessors, store, keep: { errors: true }, sampleProbability: 0 }),
        ],
        logRecordProcessors: ([batch]) => [{ onEmit: (record) => batch.onEmit(record) }],
        otlp: { headers: () => ({ 'x-key': 'fresh' }) },
      });
      for (const [name, code] of [['kept', 2], ['dropped', 0]])
        tracer.startActiveSpan('open root', () => tracer.startSpan(name).setStatus({ code }).end());
      const late = otel.metrics.getMeter('app');
      late.createObservableGauge('observed').addCallback((result) => result.observe(1));
      late.createObservableGauge('stuck').addCallback(() => new Promise(() => {}));
      process.on('exit', () => logger.emit({ body: 'goodbye' }));
      setImmediate(() => process.exit());`;
    expect(await runProgram(source, backend, options)).toMatchObject({ code: 0, stderr: '' });
    expect(arrived(backend)).toEqual({ spans: ['kept'], metrics: ['observed'], logs: ['goodbye'] });
    expect(backend.requests[0].headers['x-key']).toBe('fresh');
  });

  test('uses the last answer of an asynchronous headers function, and finishes a shutdown', async () => {
    const backend = await receiver();
    const source = `${START}
      const sdk = start({ runtime: false, otlp: { headers: async () => ({ 'x-key': 'token' }) } });
      record('early');
      await sdk.forceFlush();
      record('late');
      sdk.shutdown();
      process.exit();`;
    expect(await runProgram(source, backend, options)).toMatchObject({ code: 0, stderr: '' });
    expect(arrived(backend)).toEqual(all('early', 'late'));
    expect(backend.requests.at(-1).headers['x-key']).toBe('token');
  });

  test('delivers to Zipkin, a file, stdout and the console, and reports what another exporter holds', async () => {
    const zipkin = [];
    const server = createServer(async (request, response) => {
      zipkin.push(...(await json(request)));
      response.writeHead(202).end();
    });
    await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const output = join(temporaryDirectory(), 'spans.jsonl');
    const source = `${START}
      import { OtlpSpanExporter } from 'spanlight/exporters/otlp';
      const file = new OtlpSpanExporter({ output: ${JSON.stringify(output)} });
      const own = { export: async () => console.log('too late') };
      const sdk = start({ spanExporters: ['zipkin', 'otlp/stdout', 'console', file, own] });
      await sdk.forceFlush();
      tracer.startSpan('work').end();
      process.exit();`;
    const env = { ...PATIENT, OTEL_EXPORTER_ZIPKIN_ENDPOINT: `http://127.0.0.1:${server.address().port}` };
    const exit = await runProgram(source, await receiver(), { env });
    expect(exit.stderr).toMatch(/^\[spanlight\] Lost 1 span \(shutdown\): .*sdk\.shutdown\(\).*\n$/);
    expect(zipkin).toMatchObject([{ name: 'work' }]);
    expect(readFileSync(output, 'utf8')).toContain('"name":"work"');
    expect(exit.stdout.match(/.*\bwork\b.*/g).map((line) => line.startsWith('{'))).toEqual([false, true]);
  });

  test.each([
    ['refuses', () => receiver({ answer: () => ({ status: 401 }) }), 30_000, /\(export-failed\).* 401/],
    ['is not there', closedPort, 600_000, /\(shutdown\).*ECONNREFUSED/],
    ['hangs', () => receiver({ answer: () => 'hang' }), 300, /\(shutdown\).*within 300 ms/],
  ])('tells a logger at level ERROR when the backend %s', async (_, backendOf, millis, reason) => {
    const source = `otel.diag.setLogger({ error: console.log }, otel.DiagLogLevel.ERROR);
      tracer.startSpan('work').end();
      process.exit(3);`;
    const exit = await runRegistered(source, await backendOf(), {
      env: { SPANLIGHT_EXIT_TIMEOUT: `${millis}` },
    });
    expect(exit).toMatchObject({ code: 3, stdout: expect.stringMatching(/^Lost 1 span .*\n$/) });
    expect(exit.stdout).toMatch(reason);
  });

  test("logs an error only if the application's handler ends the process for it", async () => {
    const backend = await receiver();
    const source = `
      process.on('uncaughtException', ({ message }) => {
        if (message === 'fatal') process.exit(9);
        setTimeout(() => { throw new Error('fatal'); }, 20);
      });
      setTimeout(() => { throw new Error('survived'); });`;
    expect(await runRegistered(source, backend, options)).toMatchObject({ code: 9, stderr: '' });
    expect(arrived(backend).logs).toEqual(['fatal']);
  });

  test.each([
    ['esm', 'app.mjs'],
    ['cjs', 'app.cjs'],
  ])('delivers over gRPC from a minified %s bundle', async (format, file) => {
    const backend = await receiverFor('grpc');
    const cwd = temporaryDirectory();
    const contents = `import 'spanlight/register';
      import { trace } from 'spanlight/api';
      trace.getTracer('app').startSpan('work').end();
      process.exit();`;
    const stdin = { contents, resolveDir: import.meta.dirname };
    const outfile = join(cwd, file);
    await build({ stdin, format, outfile, bundle: true, minify: true, platform: 'node', logLevel: 'error' });
    const env = { ...PATIENT, OTEL_EXPORTER_OTLP_ENDPOINT: backend.url, OTEL_EXPORTER_OTLP_PROTOCOL: 'grpc' };
    expect(await runNode([file], { cwd, env })).toMatchObject({ code: 0, stderr: '' });
    expect(arrived(backend).spans).toEqual(['work']);
  });
});
