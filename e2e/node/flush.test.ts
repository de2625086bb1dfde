import { describe, expect, test } from 'vitest';
import { nodes } from '../support/index.ts';
import { all, arrived, closedPort, receiver, runRegistered } from './support.ts';

const IMPORTS = `import { sdk } from 'spanlight/register'; import { withFlush } from 'spanlight/node';`;
/** Nothing runs after this, as in a frozen sandbox. */
const FREEZE = `process.kill(process.pid, 'SIGKILL');`;

describe.each(nodes())('on $name', ({ path: node }) => {
  const run = (source: string, backend: { url: string }, env = {}) =>
    runRegistered(IMPORTS + source, backend, {
      node,
      env: { SPANLIGHT_EXIT_TIMEOUT: '30000', SPANLIGHT_INSTRUMENTATIONS: '-runtime', ...env },
    });

  test('forceFlush covers exports in flight, and stats add up', async () => {
    const backend = await receiver({ answer: () => ({ delayMillis: 200 }) });
    const source = `
      record('work');
      const held = sdk.stats().traces.pending;
      const { status } = await sdk.forceFlush();
      console.log(JSON.stringify({ held, status, ...sdk.stats() }));
      ${FREEZE}`;
    const { stdout } = await run(source, backend, { OTEL_BSP_MAX_EXPORT_BATCH_SIZE: '1' });
    const one = { recorded: 1, delivered: 1, pending: 0, lost: 0 };
    expect(JSON.parse(stdout)).toMatchObject({
      held: 1,
      status: 'success',
      traces: one,
      metrics: one,
      logs: one,
    });
    expect(arrived(backend)).toEqual(all('work'));
  });

  test('shutdown collects metrics one last time, and is safe twice, concurrently and before a flush', async () => {
    const backend = await receiver();
    const source = `
      record('work');
      const outcomes = await Promise.all([sdk.shutdown(), sdk.shutdown(), sdk.forceFlush()]);
      outcomes.push(await sdk.shutdown(), await sdk.forceFlush());
      console.log(outcomes.map(({ status }) => status).join());`;
    expect(await run(source, backend)).toMatchObject({
      stdout: `${Array(5).fill('success')}\n`,
      stderr: '',
      code: 0,
    });
    expect(arrived(backend)).toEqual(all('work'));
    expect(backend.requests).toHaveLength(3);
  });

  test('shutdown with no collector reports the loss of all signals once', async () => {
    const exit = await run(`record('work'); console.log((await sdk.shutdown()).status);`, await closedPort());
    expect(exit.stdout).toBe('failure\n');
    expect(exit.stderr).toMatch(
      /^\[spanlight\] Lost (1 (span|data point|log record),? ){3}.*ECONNREFUSED.*\n$/,
    );
  });

  test('a span that ends after shutdown is reported', async () => {
    const exit = await run(`await sdk.shutdown(); tracer.startSpan('late').end();`, await receiver());
    expect(exit.stderr).toContain('Lost 1 span (shutdown)');
  });

  describe('a serverless handler', () => {
    test('delivers before it answers, with a result or an error', async () => {
      const backend = await receiver();
      const source = `
        const handler = withFlush(async (event) => {
          record(event);
          if (event === 'bad') throw new Error('refused');
          return 200;
        });
        console.log(await handler('good'), await handler('bad').catch((error) => error.message));
        ${FREEZE}`;
      expect((await run(source, backend)).stdout).toBe('200 refused\n');
      expect(arrived(backend)).toEqual(all('good', 'bad'));
    });

    test('delivers before it calls back, and keeps its length and marks', async () => {
      const backend = await receiver();
      const source = `
        const mark = Symbol('streams');
        const handler = withFlush(Object.assign((event, context, done) => {
          setTimeout(() => { record(event); done(null, 200); });
        }, { [mark]: true }));
        const returned = handler('work', {}, (...answer) => {
          console.log(returned, handler.length, handler[mark], ...answer);
          ${FREEZE}
        });`;
      expect((await run(source, backend)).stdout).toBe('undefined 3 true null 200\n');
      expect(arrived(backend)).toEqual(all('work'));
    });

    test("answers within the invocation's time although the collector hangs, and warns", async () => {
      const source = `
        const handler = withFlush(() => { record('work'); return 200; });
        console.log(await handler({}, { getRemainingTimeInMillis: () => 300 }));
        ${FREEZE}`;
      const exit = await run(source, await receiver({ answer: () => 'hang' }), {
        SPANLIGHT_EXIT_TIMEOUT: '0',
      });
      expect(exit).toMatchObject({
        stdout: '200\n',
        stderr: expect.stringContaining('did not finish within 200 ms'),
      });
    });

    test('sends with the next call what the last one could not', async () => {
      const backend = await receiver({
        answer: (_, index) => (index === 0 ? { status: 503, headers: { 'retry-after': '3' } } : undefined),
      });
      const source = `
        const work = (name) => tracer.startSpan(name).end();
        await withFlush(work, { timeoutMillis: 1500 })('first');
        await withFlush(work, { timeoutMillis: 30_000 })('second');
        ${FREEZE}`;
      await run(source, backend);
      expect(arrived(backend).spans.sort()).toEqual(['first', 'second']);
    });
  });
});
