import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node24 } from '../support/index.ts';
import { receiver, runProgram } from './support.ts';

const IMPORTS = `
  import * as ours from 'spanlight/api';
  import { start } from 'spanlight/node';
  import * as parts from 'spanlight/sdk';
  import { createRequire } from 'node:module';
  import { once } from 'node:events';
  const require = createRequire(process.cwd() + '/');

  /** Runs \`work\` under an SDK of its own, and gives what that SDK had received once it was shut down. */
  async function round(work, options) {
    const [spans, records, points] = [new parts.InMemorySpanExporter(), new parts.InMemoryLogRecordExporter(), new parts.InMemoryMetricExporter()];
    const sdk = start({ spanExporters: [spans], logRecordExporters: [records], metricExporters: [points], ...options });
    await work(sdk);
    await sdk.shutdown();
    const metrics = points.getMetrics().at(-1)?.scopeMetrics.flatMap((scope) => scope.metrics) ?? [];
    return {
      spans: spans.getFinishedSpans().map((span) => span.name),
      logs: records.getFinishedLogRecords().map((record) => record.body),
      metrics: Object.fromEntries(metrics.map(({ descriptor, dataPoints: [{ value }] }) => [descriptor.name, value.count ?? value])),
    };
  }`;

const GENERATIONS = [
  {
    api: '1.9',
    directory: 'v2',
    node: process.execPath,
    officialLogs: `require('@opentelemetry/api-logs').logs`,
  },
  { api: '1.10', directory: 'v3', node: node24(), officialLogs: 'otel.logs' },
];

async function resultOf(source, { directory, node } = GENERATIONS[0]) {
  const cwd = join(import.meta.dirname, '../official', directory);
  const { stdout, stderr } = await runProgram(IMPORTS + source, await receiver(), { node, cwd });
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.each(GENERATIONS)('each SDK records what is held at module level, with API $api', async (generation) => {
  const source = `
    function module(name, { trace, metrics, logs }) {
      const [tracer, meter, logger] = [trace.getTracer(name), metrics.getMeter(name), logs.getLogger(name)];
      const counter = meter.createCounter(name);
      const bound = ours.bindAttributes(counter, {});
      const level = meter.createObservableGauge(name + '.level');
      meter.createObservableGauge(name + '.size').addCallback((result) => result.observe(7));
      meter.addBatchObservableCallback((result) => result.observe(level, 8), [level]);
      const removed = (result) => result.observe(9);
      meter.createObservableGauge(name + '.removed').addCallback(removed);
      meter.createObservableGauge(name + '.removed').removeCallback(removed);
      return () => { tracer.startSpan(name).end(); counter.add(1); bound.add(1); logger.emit({ body: name }); };
    }
    const official = { trace: otel.trace, metrics: otel.metrics, logs: ${generation.officialLogs} };
    const modules = [module('early', ours), module('official.early', official)];
    const plain = { runtime: false };
    const use = () => modules.forEach((one) => one());
    const rounds = [await round(() => { modules.push(module('late', ours), module('official.late', official)); use(); }, plain)];
    for (let i = 0; i < 12; i++) rounds.push(await round(use, plain));
    const off = await round(use, { disabled: true });
    otel.trace.disable();
    rounds.push(await round(use, plain));
    console.log(JSON.stringify({ rounds, off }));`;
  const names = ['early', 'official.early', 'late', 'official.late'];
  const metrics = ['early', 'late', 'official.late'].flatMap((name) => [
    [name, 2],
    [`${name}.size`, 7],
    [`${name}.level`, 8],
  ]);
  const { rounds, off } = await resultOf(source, generation);
  expect(rounds).toEqual(Array(14).fill({ spans: names, logs: names, metrics: Object.fromEntries(metrics) }));
  expect(off).toEqual({ spans: [], logs: [], metrics: {} });
});

test("what the official API hands out can be used wherever the SDK's own could", async () => {
  const source = `
    const { registerWithOtel } = await import('spanlight/bridge');
    let answers;
    const { metrics } = await round(async (sdk) => {
      const [meters, loggers] = [otel.metrics.getMeterProvider(), ${GENERATIONS[0].officialLogs}.getLoggerProvider()];
      answers = [
        registerWithOtel(sdk), ours.metrics.setGlobalMeterProvider(meters), ours.logs.setGlobalLoggerProvider(loggers),
        (await meters.forceFlush()).status, (await loggers.shutdown()).status, loggers.stats().delivered,
      ];
      const level = meters.getMeter('app').createObservableGauge('level');
      sdk.meterProvider.getMeter('app').addBatchObservableCallback((result) => result.observe(level, 8), [level]);
      ours.metrics.disable();
      otel.metrics.getMeter('app').createCounter('orders').add(1);
    }, { runtime: false });
    console.log(JSON.stringify({ answers, metrics }));`;
  expect(await resultOf(source)).toEqual({
    answers: [true, true, true, 'success', 'success', 0],
    metrics: { level: 8, orders: 1 },
  });
});

test('instrumentation serves each SDK, and is collected before it is disabled', async () => {
  const source = `
    const { InstrumentationBase } = require('@opentelemetry/instrumentation');
    class Queue extends InstrumentationBase {
      init() {}
      _updateMetricInstruments() {
        this.meter.createObservableGauge('queue.depth').addCallback((result) => this.isEnabled() && result.observe(3));
      }
    }
    const queue = new Queue('queue', '1', {});
    const server = require('node:http').createServer((_, response) => { log.info('served'); response.end(); });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    let log;
    const rounds = [];
    for (let i = 0; i < 2; i++) {
      rounds.push(await round(async () => {
        log ??= require('pino')({}, { write() {} });
        await (await fetch('http://127.0.0.1:' + server.address().port)).text();
        // The runtime metrics begin after half an interval, and the first export comes no sooner than that.
        await new Promise((resolve) => setTimeout(resolve, 300));
      }, { instrumentations: [queue], metricExport: { exportIntervalMillis: 500 } }));
    }
    server.close().closeAllConnections();
    const enabledAfter = queue.isEnabled();

    start({ instrumentations: [queue], spanProcessors: [], logRecordProcessors: [], metricExporters: [new parts.InMemoryMetricExporter()] }).shutdown();
    const hasty = await round(() => new Promise(setImmediate), { instrumentations: [queue] });
    console.log(JSON.stringify({ rounds, enabledAfter, hasty }));`;
  const each = {
    spans: ['GET', 'GET'],
    logs: ['served'],
    metrics: {
      'queue.depth': 3,
      'http.server.request.duration': 1,
      'nodejs.eventloop.time': expect.any(Number),
    },
  };
  expect(await resultOf(source)).toMatchObject({
    rounds: [each, each],
    enabledAfter: false,
    hasty: { metrics: { 'queue.depth': 3 } },
  });
});

test('a context manager is used for one SDK, and one that is refused is warned of', async () => {
  const source = `
    const { AsyncLocalStorageContextManager: Manager } = require('@opentelemetry/context-async-hooks');
    const warnings = [];
    ours.diag.setLogger({ warn: (text) => warnings.push(text), error: (text) => warnings.push(text) });
    const managers = [new Manager(), new Manager(), undefined];
    const holders = [];
    for (const contextManager of managers) {
      await round(() => tracer.startActiveSpan('work', async () => {
        await null;
        holders.push(managers.map((one) => Boolean(one && otel.trace.getSpan(one.active()))));
      }), { contextManager });
    }
    otel.context.setGlobalContextManager(new Manager());
    ours.context.setGlobalContextManager(new Manager());
    console.log(JSON.stringify({ holders, warnings }));`;
  expect(await resultOf(source)).toEqual({
    holders: [
      [true, false, false],
      [false, true, false],
      [false, false, false],
    ],
    warnings: Array(2).fill(expect.stringContaining('pass it to start() as contextManager')),
  });
});
