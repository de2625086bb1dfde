import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, onTestFinished, test } from 'vitest';
import { node24, nodes, runNode } from '../support/index.ts';
import { all, arrived, closedPort, receiver, runProgram, runRegistered } from './support.ts';

const IMPORTS = `import { start } from 'spanlight/node'; import * as parts from 'spanlight/sdk';`;
const PATIENT = { SPANLIGHT_EXIT_TIMEOUT: '30000' };

describe.each(nodes())('on $name', ({ path: node }) => {
  const run = (source: string, backend: { url: string }, env = {}) =>
    runProgram(IMPORTS + source, backend, { node, env: { ...PATIENT, ...env } });

  describe('start()', () => {
    test('wakes tracers and loggers that were taken before it', async () => {
      const backend = await receiver();
      expect((await run(`start(); record('work');`, backend)).stderr).toBe('');
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('takes the sampler from code and the exporter from a variable', async () => {
      const backend = await receiver();
      const source = `start({ sampler: new parts.AlwaysOffSampler() }); record('work');`;
      await run(source, backend, { OTEL_TRACES_EXPORTER: 'otlp', OTEL_TRACES_SAMPLER: 'always_on' });
      expect(arrived(backend)).toEqual({ ...all('work'), spans: [] });
    });

    test('lets options beat variables one by one', async () => {
      const backend = await receiver();
      const source = `
        start({ serviceName: 'code', otlp: { endpoint: '${backend.url}', headers: async () => ({ A: 'code' }) } });
        tracer.startSpan('work').end();`;
      await run(source, await closedPort(), {
        OTEL_SERVICE_NAME: 'variable',
        OTEL_RESOURCE_ATTRIBUTES: 'team=variable',
        OTEL_EXPORTER_OTLP_HEADERS: 'a=variable,b=variable',
      });
      expect(backend.spans()).toMatchObject([{ resource: { 'service.name': 'code', team: 'variable' } }]);
      expect(backend.requests).toMatchObject([{ headers: { a: 'code', b: 'variable' } }]);
    });

    test('puts the configured exporter behind a tail sampler, which decides at exit', async () => {
      const backend = await receiver();
      const source = `
        import { TailSamplingProcessor } from 'spanlight/sampling';
        start({ spanProcessors: (spanProcessors) => [new TailSamplingProcessor({ keep: { errors: true }, spanProcessors })] });
        tracer.startSpan('good').end();
        tracer.startActiveSpan('never ends', () => tracer.startSpan('bad').setStatus({ code: 2 }).end());`;
      expect((await run(source, backend)).stderr).toBe('');
      expect(arrived(backend).spans).toEqual(['bad']);
    });

    test('waits for an asynchronous resource detector, and survives one that throws', async () => {
      const backend = await receiver();
      const source = `
        const zone = new Promise((resolve) => setTimeout(resolve, 200, 'west').unref());
        start({ resourceDetectors: [{ detect() { throw new Error('broken'); } }, { detect: () => ({ attributes: { zone } }) }] });
        record('work');`;
      expect((await run(source, backend)).stderr).toContain('broken');
      const items = [...backend.spans(), ...backend.metrics(), ...backend.logs()];
      expect(items.map(({ resource }) => resource.zone)).toEqual(['west', 'west', 'west']);
    });

    test('throws for a wrong option, and can then be called again', async () => {
      const backend = await receiver();
      const source = `
        for (const options of [{ spanBatch: { maxQueueSize: -1 } }, { otlp: { endpoint: 'nowhere' } }, { fetch: { knownMethods: 1 } }]) {
          try { start(options); } catch (error) { console.log(error.message); }
        }
        start();
        record('work');`;
      const { stdout, stderr } = await run(source, backend);
      expect(stdout).toMatch(/^maxQueueSize must .*\notlp: endpoint must .*\nknownMethods must .*\n$/);
      expect(stderr).toBe('');
      expect(arrived(backend)).toEqual(all('work'));
    });

    test.each([
      ['views', `{ views: [{ aggregation: { type: 'wrong' } }] }`],
      ['knownMethods', '{ fetch: { knownMethods: 1 } }'],
      ['enable()', '{ instrumentations: [{ setTracerProvider() {} }] }'],
    ])('that throws over %s holds no port and is not the running SDK', async (cause, options) => {
      const { port, url } = await closedPort();
      const source = `
        try { start(${options}); } catch (error) { console.log(error.message); }
        await import('spanlight/exporters/prometheus');
        await new Promise(setImmediate);
        start();
        record('work');
        const scrape = () => fetch('${url}/metrics').then((response) => response.text(), scrape);
        console.log(await scrape());`;
      const { stdout, stderr } = await run(source, await receiver(), {
        OTEL_METRICS_EXPORTER: 'prometheus',
        OTEL_EXPORTER_PROMETHEUS_HOST: '127.0.0.1',
        OTEL_EXPORTER_PROMETHEUS_PORT: `${port}`,
      });
      expect(stderr).toBe('');
      expect(stdout).toContain(cause);
      expect(stdout).toMatch(/^work_total\{.*\} 1$/m);
    });

    test('runs a tail sampler although a variable has turned the exporters off', async () => {
      const source = `
        import { TailSamplingProcessor } from 'spanlight/sampling';
        start({ spanProcessors: (spanProcessors) => [new TailSamplingProcessor({ keep: { errors: true }, spanProcessors })] });
        tracer.startSpan('bad').setStatus({ code: 2 }).end();`;
      const exit = await run(source, await receiver(), { OTEL_TRACES_EXPORTER: 'none' });
      expect(exit).toMatchObject({ code: 0, stderr: '' });
    });

    test('gives a flush during a shutdown that fails the same outcome', async () => {
      const source = `
        const sdk = start({ spanProcessors: [{ onEnd() {}, shutdown: () => Promise.reject(new Error('refused')) }] });
        const outcomes = await Promise.all([sdk.shutdown(), sdk.forceFlush()]);
        console.log(outcomes.map(({ status }) => status).join());`;
      expect((await run(source, await receiver())).stdout).toBe('failure,failure\n');
    });

    test('takes the known HTTP methods from their variable, unless an option names them', async () => {
      const backend = await receiver();
      const source = `
        import { createServer } from 'node:http';
        start({ fetch: { knownMethods: ['GET'] } });
        const server = createServer((_, response) => response.end()).listen(0, '127.0.0.1', async () => {
          await (await fetch('http://127.0.0.1:' + server.address().port, { method: 'PURGE' })).text();
          server.close().closeAllConnections();
        });`;
      await run(source, backend, { OTEL_INSTRUMENTATION_HTTP_KNOWN_METHODS: 'GET, PURGE' });
      expect(arrived(backend).spans.sort()).toEqual(['HTTP', 'PURGE']);
    });

    test("leaves the application's diagnostic logger working", async () => {
      const source = `
        start();
        console.log(otel.diag.setLogger({ warn: console.log, error: console.log }, otel.DiagLogLevel.WARN));
        start();`;
      expect(await run(source, await receiver())).toMatchObject({
        stdout: expect.stringMatching(/^true\nSpanlight was started before/),
        stderr: '',
      });
    });

    test('reports a foreign processor whose last flush fails', async () => {
      const source = `start({ spanProcessors: [{ onEnd() {}, forceFlush: () => Promise.reject(new Error('refused')) }] });`;
      expect(await run(source, await receiver())).toMatchObject({
        code: 0,
        stderr: '[spanlight] The last flush failed, so telemetry may be lost: refused\n',
      });
    });

    test('says so when another SDK has registered', async () => {
      const source = `otel.trace.setGlobalTracerProvider(new otel.ProxyTracerProvider()); start();`;
      expect((await run(source, await receiver())).stderr).toContain(
        'Another OpenTelemetry SDK has already registered its tracer provider',
      );
    });
  });

  describe('register', () => {
    test('runs one SDK when two copies load it', async () => {
      const backend = await receiver();
      const source = `
        import { sdk } from 'spanlight/register';
        import { sdk as copy } from '@spanlight/node/register';
        console.log(sdk === copy);
        record('work');`;
      expect(await runRegistered(source, backend, { node, env: PATIENT })).toMatchObject({
        stdout: 'true\n',
        stderr: '',
      });
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('loads with --require', async () => {
      const backend = await receiver();
      await runProgram(`record('work');`, backend, { node, env: PATIENT }, [
        '--require',
        'spanlight/register',
      ]);
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('gives each worker thread an SDK that flushes when the thread ends, and no port', async () => {
      const backend = await receiver();
      const env = {
        ...PATIENT,
        OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
        SPANLIGHT_SAMPLER_CONTROL: `127.0.0.1:${(await closedPort()).port}`,
      };
      const exit = await runNode(
        ['--import', 'spanlight/register', join(import.meta.dirname, 'fixtures/worker.js')],
        { node, env },
      );
      expect(exit).toMatchObject({ code: 0, stderr: '' });
      expect(arrived(backend).spans).toEqual(['worker', 'main']);
      expect(new Set(backend.spans().map(({ resource }) => resource['service.instance.id'])).size).toBe(2);
    });

    test('loads neither the official API nor a heavy built-in module', async () => {
      const env = { OTEL_EXPORTER_OTLP_ENDPOINT: (await receiver()).url };
      const source = `[...process.moduleLoadList, ...Object.keys(require.cache)].join('\\n')`;
      const heavy = async (...flags: string[]) =>
        (await runNode([...flags, '--input-type=commonjs', '-p', source], { node, env })).stdout
          .split('\n')
          .filter((name) =>
            /opentelemetry|semver|^NativeModule (https?|http2|tls|zlib|dgram|worker_threads)$/.test(name),
          );
      expect(await heavy('--import', 'spanlight/register')).toEqual(await heavy());
    });

    test.each(['esm', 'cjs'] as const)('works inside an esbuild bundle in %s format', async (format) => {
      const backend = await receiver();
      const cwd = mkdtempSync(join(tmpdir(), 'spanlight-'));
      onTestFinished(() => rmSync(cwd, { recursive: true }));
      const outfile = join(cwd, format === 'esm' ? 'app.mjs' : 'app.cjs');
      const contents = `
        import 'spanlight/register';
        import { trace } from '@opentelemetry/api';
        trace.getTracer('app').startSpan('work').end();`;
      await build({
        stdin: { contents, resolveDir: import.meta.dirname },
        bundle: true,
        platform: 'node',
        format,
        outfile,
        logLevel: 'error',
      });
      const env = {
        ...PATIENT,
        OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
        OTEL_TRACES_EXPORTER: 'otlp,console',
      };
      expect(await runNode([outfile], { node, cwd, env })).toMatchObject({
        stdout: expect.stringContaining('work'),
        stderr: '',
      });
      expect(arrived(backend).spans).toEqual(['work']);
    });
  });
});

test('start() wakes both copies of API 1.10, and takes official instrumentation', async () => {
  const backend = await receiver();
  const source = `${IMPORTS}
    import { createRequire } from 'node:module';
    import { PinoInstrumentation } from '@opentelemetry/instrumentation-pino';
    const require = createRequire(process.cwd() + '/');
    const required = require('@opentelemetry/api').trace.getTracer('app');
    const imported = otel.logs.getLogger('app');
    start({ instrumentations: [[new PinoInstrumentation({ enabled: false })]] });
    tracer.startSpan('imported').end();
    required.startSpan('required').end();
    imported.emit({ body: 'imported' });
    require('pino')().info('pino');`;
  const cwd = join(import.meta.dirname, '../official/v3');
  expect((await runProgram(source, backend, { node: node24(), cwd, env: PATIENT })).stderr).toBe('');
  expect(arrived(backend)).toMatchObject({ spans: ['imported', 'required'], logs: ['imported', 'pino'] });
});
