import { expect, onTestFinished, test, vi } from 'vitest';
import { everyNode, runNode, startReceiver } from '../support/index.ts';

async function run(script, { node, env } = {}) {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const settings = { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, ...env };
  return {
    receiver,
    child: runNode(['--import', 'spanlight/register', '-e', script], { node, env: settings }),
  };
}

test('a short script that records nothing else sends nothing and prints nothing', async () => {
  const { receiver, child } = await run('setTimeout(() => {}, 50)');
  expect(await child).toMatchObject({ code: 0, stdout: '', stderr: '' });
  expect(receiver.connections).toBe(0);
});

test.each(everyNode())(
  'a service on $name reports its runtime, and still ends by itself',
  async ({ path }) => {
    const script = `const work = setInterval(gc, 100); process.once('SIGUSR2', () => clearInterval(work));`;
    const env = {
      NODE_OPTIONS: '--expose-gc',
      OTEL_METRIC_EXPORT_INTERVAL: '300',
      OTEL_NODE_RESOURCE_DETECTORS: 'aws',
      AWS_LAMBDA_FUNCTION_NAME: 'pay',
      K_SERVICE: 'not selected',
    };
    const { receiver, child } = await run(script, { node: path, env });
    const names = () => [...new Set(receiver.metrics().map(({ name }) => name))].sort();
    await vi.waitFor(
      () =>
        expect(names()).toEqual([
          ...['max', 'mean', 'min', 'p50', 'p90', 'p99', 'stddev'].map(
            (name) => `nodejs.eventloop.delay.${name}`,
          ),
          'nodejs.eventloop.time',
          'nodejs.eventloop.utilization',
          'v8js.gc.duration',
          ...['available_size', 'physical_size', 'size'].map((name) => `v8js.memory.heap.space.${name}`),
          'v8js.memory.heap.used',
          'v8js.resource.active',
        ]),
      50_000,
    );
    child.kill('SIGUSR2');
    expect(await child).toMatchObject({ code: 0, stderr: '' });
    expect(receiver.metrics()[0].resource).toMatchObject({
      'cloud.platform': 'aws_lambda',
      'faas.name': 'pay',
    });
  },
);
