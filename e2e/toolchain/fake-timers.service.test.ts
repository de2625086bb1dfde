import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { nodes, runNode, startReceiver } from '../support/index.ts';
import { installBeside } from './project.ts';

/** Jest and Vitest use Sinon's clock too. Like them, this leaves Node's own `nextTick` alone. */
const FAKES = {
  sinon: `const clock = require('sinon').useFakeTimers({ toNotFake: ['nextTick'] }); const runAll = () => clock.runAll();`,
  'node:test': `const { timers } = require('node:test').mock; timers.enable(); const runAll = () => timers.runAll();`,
};
const LOAD = `
  const { metrics, trace } = await import('spanlight/api');
  metrics.getMeter('library').createObservableGauge('size').addCallback((result) => result.observe(1));
  const { start } = await import('spanlight/node');`;
const WORK = `
  runAll();
  const sdk = start({ spanBatch: { scheduledDelayMillis: 20 } });
  const server = http.createServer((_, response) => realTimeout(() => response.end(), 30));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  await new Promise((resolve) => http.get({ host: '127.0.0.1', port: server.address().port, agent: false }, (response) => response.resume().on('end', resolve)));
  server.close();
  // No flush: this takes the batch's timer, and the pause before a retry.
  while (sdk.stats().traces.delivered < 2) await new Promise((resolve) => realTimeout(resolve, 10));
  runAll();
  trace.getTracer('app').startSpan('last').end();
  console.log((await sdk.shutdown()).status);
  const stuck = start({ spanProcessors: [{ onEnd() {}, shutdown: () => new Promise(() => {}) }], metricReaders: [] });
  console.log((await stuck.shutdown({ timeoutMillis: 50 })).status);`;

let cwd;
beforeAll(async () => {
  cwd = await installBeside('sinon');
});

describe.each(nodes())('on $name', ({ path: node }) => {
  test.each(Object.keys(FAKES).flatMap((tool) => ['before', 'after'].map((when) => [tool, when])))(
    'the fakes of %s, installed %s Spanlight loads, stop nothing and change no time',
    async (tool, when) => {
      const backend = await startReceiver({
        answer: (_, index) => (index === 0 ? { status: 503 } : undefined),
      });
      onTestFinished(() => backend.stop());
      const source = `
        import { once } from 'node:events';
        import http from 'node:http';
        import { createRequire } from 'node:module';
        const require = createRequire(process.cwd() + '/');
        const realTimeout = setTimeout;
        ${when === 'before' ? FAKES[tool] + LOAD : LOAD + FAKES[tool]}${WORK}`;
      const began = Date.now();
      const env = { OTEL_EXPORTER_OTLP_ENDPOINT: backend.url };
      expect(
        await runNode(['--no-warnings', '--input-type=module', '-e', source], { node, cwd, env }),
      ).toMatchObject({
        stdout: 'success\ntimeout\n',
        stderr: '',
        code: 0,
      });
      expect(backend.spans().map(({ name }) => name)).toEqual(['GET', 'GET', 'last']);
      for (const span of backend.spans()) expect(Number(span.startTimeUnixNano) / 1e6).toBeGreaterThan(began);
      const duration = backend.metrics().find(({ name }) => name === 'http.client.request.duration');
      expect(duration.histogram.dataPoints[0].sum).toBeGreaterThan(0.02);
    },
  );
});
