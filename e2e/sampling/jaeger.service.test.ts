import { JaegerRemoteSampler } from '@spanlight/sampling';
import { TracerProvider } from '@spanlight/sdk';
import { afterAll, beforeAll, expect, it, onTestFinished } from 'vitest';
import { startJaeger } from '../services/index.ts';
import { startApplication } from './support.ts';

const probabilistic = (param) => ({ type: 'probabilistic', param });
const samplingStrategies = {
  default_strategy: probabilistic(0.5),
  service_strategies: [
    { service: 'silent', ...probabilistic(0) },
    { service: 'limited', type: 'ratelimiting', param: 5 },
    {
      service: 'shop',
      ...probabilistic(0),
      operation_strategies: [
        { operation: 'checkout', ...probabilistic(1) },
        { operation: 'search', ...probabilistic(0.25) },
      ],
    },
  ],
};

let jaeger;
beforeAll(async () => {
  jaeger = await startJaeger({ samplingStrategies });
});
afterAll(() => jaeger?.stop());

async function samplingOf(serviceName) {
  const sampler = new JaegerRemoteSampler({
    serviceName,
    endpoint: jaeger.samplingUrl,
    initialSamplingRate: 1,
  });
  onTestFinished(() => sampler.shutdown());
  expect([await sampler.poll(), await sampler.poll()]).toEqual([true, false]);
  const tracer = new TracerProvider({ sampler }).getTracer('test');
  return (name, count) =>
    Array.from({ length: count }).filter(() => tracer.startSpan(name).isRecording()).length;
}

it('follows Jaeger’s probability for a service, and its default', async () => {
  expect((await samplingOf('silent'))('span', 1000)).toBe(0);
  expect((await samplingOf('unknown'))('span', 10_000) / 10_000).toBeCloseTo(0.5, 1);
});

it('follows Jaeger’s rate limit', async () => {
  const before = performance.now();
  const kept = (await samplingOf('limited'))('span', 1000);
  expect(kept).toBeGreaterThanOrEqual(5);
  expect(kept).toBeLessThanOrEqual(5 + (5 * (performance.now() - before)) / 1000);
});

it('follows Jaeger’s strategy for each operation', async () => {
  const kept = await samplingOf('shop');
  expect([kept('checkout', 1000), kept('other', 1000)]).toEqual([1000, 0]);
  expect(kept('search', 10_000) / 10_000).toBeCloseTo(0.25, 1);
});

it('is chosen by OTEL_TRACES_SAMPLER, for the service that OTEL_SERVICE_NAME names', async () => {
  const app = await startApplication({
    OTEL_SERVICE_NAME: 'shop',
    OTEL_TRACES_SAMPLER: 'parentbased_jaeger_remote',
    OTEL_TRACES_SAMPLER_ARG: `endpoint=${jaeger.samplingUrl},initialSamplingRate=0`,
  });
  await expect.poll(() => app.sample('checkout', 20), { timeout: 20_000 }).toBe(20);
  expect(await app.sample('other', 20)).toBe(0);
  const { code, stderr, exported } = await app.finish();
  expect([code, stderr, new Set(exported)]).toEqual([0, '', new Set(['checkout'])]);
});
