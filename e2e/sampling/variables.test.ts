import { describe, expect, it, onTestFinished } from 'vitest';
import { freePort } from '../services/ports.ts';
import { nodes, runNode, startReceiver } from '../support/index.ts';
import { curl, GET, KILL, listen, playSession, post, RESET, SESSION, startApplication } from './support.ts';

describe('SPANLIGHT_SAMPLER_CONTROL', () => {
  it.each(nodes())('answers the curl commands on $name, and steers what is exported', async ({ path }) => {
    const port = await freePort();
    const app = await startApplication(
      { SPANLIGHT_SAMPLER_CONTROL: `localhost:${port}`, OTEL_TRACES_SAMPLER: 'always_off' },
      path,
    );
    await expect.poll(() => curl(port, GET), { timeout: 20_000 }).toMatch(/^200/);
    expect(await playSession(port)).toEqual(SESSION);
    await app.sample('before', 5);
    await curl(port, post('{ "samplerType": "Always" }'));
    await app.sample('during', 2);
    await curl(port, KILL);
    await app.sample('after', 5);
    expect(await app.finish()).toEqual({ code: 0, stderr: '', exported: ['GET', 'during', 'during'] });
  });

  it('starts from the configured sampler, behind its token', async () => {
    const port = await freePort();
    const app = await startApplication({
      SPANLIGHT_SAMPLER_CONTROL: `127.0.0.1:${port}`,
      SPANLIGHT_SAMPLER_CONTROL_TOKEN: 's3cret',
      OTEL_TRACES_SAMPLER: 'parentbased_traceidratio',
      OTEL_TRACES_SAMPLER_ARG: '0.25',
    });
    await expect.poll(() => curl(port, KILL), { timeout: 20_000 }).toMatch(/^401/);
    expect(await curl(port, `${GET} -H 'authorization: Bearer s3cret'`)).toBe(
      '200 {"samplerType":"Probabilistic","probability":0.25,"rootSpansOnly":true}',
    );
    await app.finish();
  });

  it.each([
    ['a port in use', async () => `127.0.0.1:${await listen()}`, 'EADDRINUSE'],
    ['an address beyond loopback without a token', async () => `0.0.0.0:${await freePort()}`, 'token'],
  ])('reports %s, and the application runs on', async (_, address, cause) => {
    const app = await startApplication({ SPANLIGHT_SAMPLER_CONTROL: await address() });
    await app.child.waitForLine(new RegExp(cause, 'i'), 'stderr');
    expect(await app.sample('work', 1)).toBe(1);
    expect(await app.finish()).toMatchObject({ code: 0, exported: expect.arrayContaining(['work']) });
  });
});

it('lets the kill switch overrule Jaeger until a reset, and traces no poll', async () => {
  let polls = 0;
  const jaeger = await listen((_, response) =>
    response.end(`{"probabilisticSampling":{"samplingRate":1},"poll":${++polls}}`),
  );
  const port = await freePort();
  const app = await startApplication({
    SPANLIGHT_SAMPLER_CONTROL: `127.0.0.1:${port}`,
    OTEL_TRACES_SAMPLER: 'parentbased_jaeger_remote',
    OTEL_TRACES_SAMPLER_ARG: `endpoint=http://127.0.0.1:${jaeger},pollingIntervalMs=20,initialSamplingRate=0`,
  });
  await expect.poll(() => polls, { timeout: 20_000 }).toBeGreaterThan(1);
  await curl(port, KILL);
  const atKill = polls;
  await expect.poll(() => polls, { timeout: 20_000 }).toBeGreaterThan(atKill + 1);
  await app.sample('killed', 3);
  await curl(port, RESET);
  await app.sample('reset', 1);
  expect(await app.finish()).toEqual({ code: 0, stderr: '', exported: ['GET', 'reset'] });
});

it('decides and exports what tail sampling holds when the process ends', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const program = `
    import { trace } from 'spanlight/api';
    import { start } from 'spanlight/node';
    import { TailSamplingProcessor } from 'spanlight/sampling';

    start({
      resourceDetectors: [],
      spanProcessors: (spanProcessors) => [new TailSamplingProcessor({ keep: { errors: true }, spanProcessors })],
    });
    const tracer = trace.getTracer('test');
    tracer.startSpan('dull').end();
    tracer.startActiveSpan('never ended', () => tracer.startSpan('failed').setStatus({ code: 2 }).end());
  `;
  const exit = await runNode(['--input-type=module', '-e', program], {
    env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url },
  });
  expect(exit).toMatchObject({ code: 0, stderr: '' });
  expect(receiver.spans().map(({ name }) => name)).toEqual(['failed']);
});
