import { describe, expect, test } from 'vitest';
import { nodes } from '../support/index.ts';
import { all, arrived, closedPort, receiver, runRegistered } from './support.ts';

const STAY = `const alive = setInterval(() => {}, 1000); console.log('ready');`;
/** Generous, so that a loaded machine does not turn a flush into a timeout. */
const PATIENT = { SPANLIGHT_EXIT_TIMEOUT: '30000' };

describe.each(nodes())('on $name', ({ path: node }) => {
  const options = { node, env: PATIENT };

  describe('a natural exit', () => {
    test('delivers all three signals, silently, and keeps the exit code', async () => {
      const backend = await receiver();
      const exit = await runRegistered(`record('work'); process.exitCode = 3;`, backend, options);
      expect(exit).toMatchObject({ code: 3, stdout: '', stderr: '' });
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('delivers a burst of 10,000 spans', async () => {
      const backend = await receiver();
      const exit = await runRegistered(
        `for (let i = 0; i < 10_000; i++) tracer.startSpan('s').end();`,
        backend,
        options,
      );
      expect(exit.stderr).toBe('');
      expect(backend.spans()).toHaveLength(10_000);
    });

    test('sends nothing, and emits beforeExit once, when nothing was recorded', async () => {
      const backend = await receiver();
      const exit = await runRegistered(
        `process.on('beforeExit', () => console.log('before'));`,
        backend,
        options,
      );
      expect(exit).toMatchObject({ code: 0, stdout: 'before\n', stderr: '' });
      expect(backend.connections).toBe(0);
    });

    test('covers work that the application starts in beforeExit', async () => {
      const backend = await receiver();
      const source = `record('early'); process.once('beforeExit', () => setTimeout(() => record('late'), 300));`;
      expect((await runRegistered(source, backend, options)).stderr).toBe('');
      expect(arrived(backend)).toEqual(all('early', 'late'));
    });

    test('ends although every beforeExit records', async () => {
      const backend = await receiver();
      const exit = await runRegistered(`process.on('beforeExit', () => record('again'));`, backend, options);
      expect(exit.code).toBe(0);
      expect(arrived(backend).spans).toContain('again');
    });

    test('with no collector does not wait for the deadline, and says so in one line', async () => {
      const backend = await closedPort();
      const env = { SPANLIGHT_EXIT_TIMEOUT: '600000' };
      const exit = await runRegistered(`record('work');`, backend, { node, env });
      expect(exit.code).toBe(0);
      expect(exit.stderr).toMatch(
        /^\[spanlight\] Lost 1 span, 1 data point, 1 log record .*ECONNREFUSED.*\n$/,
      );
      expect(exit.stderr).toContain(`127.0.0.1:${backend.port}`);
    });

    test('with a hanging collector ends at the deadline, and says so', async () => {
      const backend = await receiver({ answer: () => 'hang' });
      const env = { SPANLIGHT_EXIT_TIMEOUT: '200' };
      const exit = await runRegistered(`tracer.startSpan('work').end();`, backend, { node, env });
      expect(exit.code).toBe(0);
      expect(exit.stderr).toBe(
        '[spanlight] Lost 1 span (shutdown): the flush did not finish within 200 ms\n',
      );
    });

    test('with a collector that stays busy ends at the deadline, and says what it answered', async () => {
      const backend = await receiver({ answer: () => ({ status: 503, message: 'overloaded' }) });
      const exit = await runRegistered(`tracer.startSpan('work').end();`, backend, { node });
      expect(exit.stderr).toMatch(
        /^\[spanlight\] Lost 1 span .* within 2000 ms: .* answered 503.*overloaded\n$/,
      );
    });

    test('retries a collector that is busy at first', async () => {
      const backend = await receiver({ answer: (_, index) => (index < 2 ? { status: 503 } : undefined) });
      expect((await runRegistered(`tracer.startSpan('work').end();`, backend, options)).stderr).toBe('');
      expect(arrived(backend).spans).toEqual(['work']);
    });

    test('delivers the other metrics although a callback hangs', async () => {
      const backend = await receiver();
      const source = `record('work'); meter.createObservableGauge('stuck').addCallback(() => new Promise(() => {}));`;
      await runRegistered(source, backend, { node, env: { SPANLIGHT_EXIT_TIMEOUT: '4000' } });
      expect(arrived(backend)).toEqual(all('work'));
    });
  });

  describe('a signal', () => {
    test.each(['SIGTERM', 'SIGINT', 'SIGHUP', 'SIGUSR2'] as const)(
      '%s flushes, then ends the process as that signal',
      async (signal) => {
        const backend = await receiver();
        const app = runRegistered(`record('work'); ${STAY}`, backend, options);
        await app.waitForLine('ready');
        app.kill(signal);
        expect(await app).toMatchObject({ code: null, signal, stderr: '' });
        expect(arrived(backend)).toEqual(all('work'));
      },
    );

    test('that a script sends itself as its last act still ends it', async () => {
      const backend = await receiver();
      const exit = await runRegistered(`process.kill(process.pid, 'SIGTERM');`, backend, options);
      expect(exit.signal).toBe('SIGTERM');
    });

    test('that is relayed at once does not cut the flush short', async () => {
      const backend = await receiver();
      const source = `record('work'); ${STAY}
        // A callback runs when the flush has begun.
        let isFirst = true;
        meter.createObservableGauge('relay').addCallback(() => {
          if (isFirst) process.kill(process.pid, 'SIGINT');
          isFirst = false;
        });`;
      const app = runRegistered(source, backend, options);
      await app.waitForLine('ready');
      app.kill('SIGINT');
      expect(await app).toMatchObject({ signal: 'SIGINT', stderr: '' });
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('that comes again later cuts the flush short, and the loss is reported', async () => {
      const backend = await receiver({ answer: () => 'hang' });
      const env = { SPANLIGHT_EXIT_TIMEOUT: '0' };
      const app = runRegistered(`tracer.startSpan('work').end(); ${STAY}`, backend, { node, env });
      await app.waitForLine('ready');
      app.kill('SIGINT');
      await expect.poll(() => backend.requests.length, { timeout: 20_000 }).toBe(1);
      const impatience = setInterval(() => app.kill('SIGINT'), 100);
      await app.finally(() => clearInterval(impatience));
      expect(await app).toMatchObject({ signal: 'SIGINT', stderr: expect.stringContaining('Lost 1 span') });
    });

    test.each(['on', 'once', 'prependOnceListener'])('is left to a handler added with %s', async (method) => {
      const backend = await receiver();
      const source = `
        record('before');
        process.${method}('SIGTERM', () => setTimeout(() => {
          record('draining');
          process.exitCode = 7;
          clearInterval(alive);
        }, 500));
        ${STAY}`;
      const app = runRegistered(source, backend, options);
      await app.waitForLine('ready');
      app.kill();
      expect(await app).toMatchObject({ code: 7, stderr: '' });
      expect(arrived(backend)).toEqual(all('before', 'draining'));
    });

    test('ends the process, flushed, under a library that acts only as the last listener', async () => {
      const backend = await receiver();
      const source = `
        record('work');
        process.on('SIGTERM', function polite() {
          if (process.listenerCount('SIGTERM') > 1) return;
          process.off('SIGTERM', polite);
          process.kill(process.pid, 'SIGTERM');
        });
        ${STAY}`;
      const app = runRegistered(source, backend, options);
      await app.waitForLine('ready');
      app.kill();
      expect(await app).toMatchObject({ signal: 'SIGTERM', stderr: '' });
      expect(arrived(backend)).toEqual(all('work'));
    });

    test('has no listener with SPANLIGHT_FLUSH_ON=exit, nor after shutdown', async () => {
      const backend = await receiver();
      const count = `console.log(process.listenerCount('SIGTERM') + process.listenerCount('SIGINT'));`;
      const source = `import { sdk } from 'spanlight/register'; ${count} await sdk.shutdown(); ${count}`;
      expect((await runRegistered(source, backend, { node })).stdout).toBe('2\n0\n');
      const env = { SPANLIGHT_FLUSH_ON: 'exit' };
      expect((await runRegistered(source, backend, { node, env })).stdout).toBe('0\n0\n');
    });
  });

  describe('an abrupt end', () => {
    test('with a list that leaves it out only reports what was pending', async () => {
      const env = { SPANLIGHT_FLUSH_ON: 'exit,sigterm,sigint' };
      const backend = await receiver();
      const exit = await runRegistered(`record('work'); process.exit(4);`, backend, { node, env });
      expect([exit.code, backend.connections]).toEqual([4, 0]);
      expect(exit.stderr).toMatch(/^\[spanlight\] Lost 1 span, 1 log record .*sdk\.shutdown\(\).*\n$/);
    });

    test('by a crash is flushed on request, and still shows the error and exits with 1', async () => {
      const backend = await receiver();
      const env = { ...PATIENT, SPANLIGHT_FLUSH_ON: 'exit,crash' };
      const exit = await runRegistered(`record('work'); ${STAY} throw new Error('boom');`, backend, {
        node,
        env,
      });
      expect(exit).toMatchObject({ code: 1, stderr: expect.stringContaining('Error: boom') });
      expect(exit.stderr).not.toContain('Lost');
      expect(arrived(backend)).toEqual(all('work'));
    });

    test("is not brought about by the crash flush when the application's handler takes the error", async () => {
      const backend = await receiver();
      const source = `process.on('uncaughtException', () => record('handled')); setTimeout(() => { throw new Error('boom'); });`;
      const exit = await runRegistered(source, backend, {
        node,
        env: { ...PATIENT, SPANLIGHT_FLUSH_ON: 'exit,crash' },
      });
      expect(exit).toMatchObject({ code: 0, stderr: '' });
      expect(arrived(backend)).toEqual(all('handled'));
    });
  });
});

test('an early shutdown reads the runtime metrics, unless nothing else was recorded', async () => {
  const [idle, busy] = [await receiver(), await receiver()];
  const source = (work) => `import { sdk } from 'spanlight/register'; ${work} await sdk.shutdown();`;
  await Promise.all([runRegistered(source(''), idle), runRegistered(source(`record('work');`), busy)]);
  expect(idle.connections).toBe(0);
  expect(arrived(busy).metrics).toEqual(expect.arrayContaining(['work', 'v8js.memory.heap.used']));
});
