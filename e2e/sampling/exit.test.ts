import { expect, it } from 'vitest';
import { nodes, runNode } from '../support/index.ts';
import { listen } from './support.ts';

const PROGRAM = `
  import { HotSwapSampler, JaegerRemoteSampler, serveSamplerControl, TailSamplingProcessor } from '@spanlight/sampling';
  import { TracerProvider } from '@spanlight/sdk';

  const endpoint = process.argv[1];
  const sampler = new HotSwapSampler(new JaegerRemoteSampler({ serviceName: 'test', endpoint, initialSamplingRate: 1 }));
  const tail = new TailSamplingProcessor({ keep: { errors: true }, maxWaitMillis: 600000, spanProcessors: [{ onEnd() {} }] });
  new TracerProvider({ sampler, spanProcessors: [tail] }).getTracer('test').startSpan('never ended');
  console.log(await serveSamplerControl(sampler, { port: 0 }).listening);
  const work = setInterval(() => sampler.config.samplerType === 'Never' && clearInterval(work), 10);
`;

it.each(nodes())(
  'lets $name exit with a poll, a control connection and a trace still open',
  async ({ path }) => {
    const polls = [];
    const silent = await listen((request) => polls.push(request));
    const child = runNode(['--input-type=module', '-e', PROGRAM, `http://127.0.0.1:${silent}`], {
      node: path,
    });
    const port = await child.waitForLine(/^\d+$/);
    await expect.poll(() => polls.length, { timeout: 20_000 }).toBe(1);
    await fetch(`http://127.0.0.1:${port}/trace4cats/killswitch`, { method: 'POST' });
    // A poll that held the process would run into its timeout, and say so.
    expect(await child).toMatchObject({ code: 0, stderr: '' });
  },
);
