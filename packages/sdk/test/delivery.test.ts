import { context, isTracingSuppressed } from '@spanlight/api';
import { BatchSpanProcessor, TracerProvider } from '@spanlight/sdk';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

const OK = { status: 'success' };
const AWAY = { status: 'failure', error: new Error('backend away'), retryable: true };
const never = () => new Promise(() => {});
const after = (millis, result) => new Promise((resolve) => setTimeout(resolve, millis, result));
const pass = (millis) => vi.advanceTimersByTimeAsync(millis);

/** A batch processor before a backend whose `answer` the test sets. */
function pipeline(options, exporterParts) {
  const backend = { answer: () => OK, arrived: [], signals: [], calls: [] };
  const exporter = {
    async export(spans, signal) {
      backend.signals.push(signal);
      const result = await backend.answer(spans);
      if (result.status === 'success' && !signal.aborted)
        backend.arrived.push(...spans.map(({ name }) => name));
      return result;
    },
    forceFlush: async () => void backend.calls.push(`flush after ${backend.arrived.length}`),
    shutdown: async () => void backend.calls.push('shutdown'),
    ...exporterParts,
  };
  const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter, options)] });
  const tracer = provider.getTracer('test');
  let next = 0;
  const end = (count = 1, attributes = {}) => {
    for (let i = 0; i < count; i++) tracer.startSpan(`${next++}`, { attributes }).end();
  };
  return { backend, provider, end };
}

describe('batching', () => {
  test('a full batch leaves at once and the rest after the delay', async () => {
    const { backend, end } = pipeline();
    end(513);
    await pass(4999);
    expect(backend.arrived).toHaveLength(512);
    await pass(1);
    expect(backend.arrived).toHaveLength(513);
  });

  test('a batch that fills the whole queue leaves without waiting for the delay', async () => {
    const { backend, end } = pipeline({ maxQueueBytes: 250_000 });
    end(4, { payload: 'x'.repeat(100_000) });
    await pass(0);
    end(1);
    await pass(5000);
    expect(backend.arrived).toEqual(['0', '1', '2', '4']);
  });

  test('a burst of 10,000 spans in one synchronous loop arrives whole and in order', async () => {
    const { backend, provider, end } = pipeline();
    end(10_000);
    expect(await provider.shutdown()).toEqual(OK);
    expect(backend.arrived).toEqual(Array.from({ length: 10_000 }, (_, i) => `${i}`));
    expect(warnings).toEqual([]);
  });

  test.each([
    [undefined, 1],
    [3, 3],
  ])('with concurrency %s, %i exports are in flight', (concurrency, expected) => {
    const { backend, end } = pipeline({ maxExportBatchSize: 1 }, { concurrency });
    backend.answer = never;
    end(10);
    expect(backend.signals).toHaveLength(expected);
  });

  test('an export is never traced itself', async () => {
    const { backend, provider, end } = pipeline();
    backend.answer = () => (isTracingSuppressed(context.active()) ? OK : AWAY);
    end();
    expect(await provider.forceFlush()).toEqual(OK);
  });
});

describe('an outage', () => {
  test('of 60 s at 200 spans a second loses nothing, with few attempts', async () => {
    const { backend, provider, end } = pipeline();
    backend.answer = () => AWAY;
    for (let second = 0; second < 60; second++) {
      end(200);
      await pass(1000);
    }
    expect(backend.signals.length).toBeLessThan(40);
    backend.answer = () => OK;
    await pass(10_000);
    expect(provider.stats()).toMatchObject({ recorded: 12_000, delivered: 12_000, pending: 0, lost: 0 });
    expect(warnings).toEqual([expect.stringMatching(/^Holding \d+ spans and retrying: backend away$/)]);
  });

  test('longer than the budget loses the old spans, says so, and keeps the new', async () => {
    const { backend, provider, end } = pipeline({ maxExportBatchSize: 1, retry: { budgetMillis: 10_000 } });
    backend.answer = () => AWAY;
    end(3);
    await pass(15_000);
    end();
    backend.answer = () => OK;
    await pass(5000);
    expect([backend.arrived, provider.stats().lostByCause]).toEqual([['3'], { 'retries-exhausted': 3 }]);
    expect(warnings).toContain('Lost 3 spans (retries-exhausted): backend away');
  });

  test('honours Retry-After, however often it is flushed', async () => {
    const { backend, provider, end } = pipeline({ maxExportBatchSize: 1 });
    backend.answer = () => ({ ...AWAY, retryAfterMillis: 20_000 });
    end();
    await pass(1);
    backend.answer = () => OK;
    // One that cannot wait so long does not wait at all.
    expect(await provider.forceFlush({ timeoutMillis: 5000 })).toEqual({ status: 'timeout' });
    const flush = provider.forceFlush();
    await pass(19_998);
    expect(backend.signals).toHaveLength(1);
    await pass(1);
    expect(await flush).toEqual(OK);
  });

  test('is asked once more by a shutdown that cannot wait for Retry-After', async () => {
    const { backend, provider, end } = pipeline({ maxExportBatchSize: 1 });
    backend.answer = () => ({ ...AWAY, retryAfterMillis: 20_000 });
    end();
    await pass(1);
    provider.shutdown({ timeoutMillis: 5000 });
    await pass(5000);
    expect(backend.signals).toHaveLength(2);
  });

  test('waits no longer than the retry budget, whatever Retry-After asks for', async () => {
    const { backend, end } = pipeline({ maxExportBatchSize: 1, retry: { budgetMillis: 10_000 } });
    backend.answer = () => ({ ...AWAY, retryAfterMillis: 86_400_000 });
    end();
    await pass(9999);
    backend.answer = () => OK;
    expect(backend.signals).toHaveLength(1);
    await pass(1);
    expect(backend.arrived).toEqual(['0']);
  });

  test('brings a fleet back spread over the second half of the backoff', async () => {
    const options = { maxExportBatchSize: 1, retry: { initialBackoffMillis: 1000 } };
    const fleet = Array.from({ length: 100 }, () => pipeline(options));
    const retried = () => fleet.filter(({ backend }) => backend.signals.length > 1).length;
    for (const { backend, end } of fleet) {
      backend.answer = () => AWAY;
      end();
      backend.answer = () => OK;
    }
    await pass(499);
    expect(retried()).toBe(0);
    await pass(251);
    expect(retried()).toBeGreaterThan(10);
    expect(retried()).toBeLessThan(90);
    await pass(250);
    expect(retried()).toBe(100);
  });

  test('an export that times out is cancelled and retried, and later batches go out', async () => {
    const { backend, end } = pipeline({ maxExportBatchSize: 1, exportTimeoutMillis: 1000 });
    backend.answer = never;
    end(2);
    backend.answer = () => OK;
    await pass(2000);
    expect([backend.signals[0].aborted, backend.arrived]).toEqual([true, ['0', '1']]);
  });
});

describe('a batch that always fails', () => {
  async function behindBadBatch() {
    const parts = pipeline({ maxExportBatchSize: 1 });
    parts.backend.answer = ([{ name }]) => (name === '0' ? AWAY : OK);
    parts.end(4);
    await pass(1000);
    return parts;
  }

  test('steps aside within a second, holds up nothing more, and is given up with the budget', async () => {
    const { backend, provider, end } = await behindBadBatch();
    expect(backend.arrived).toHaveLength(3);
    for (let second = 1; second <= 310; second++) {
      end();
      await pass(0);
      expect(backend.arrived).toHaveLength(3 + second);
      await pass(1000);
    }
    expect(provider.stats()).toMatchObject({ pending: 0, lostByCause: { 'retries-exhausted': 1 } });
    expect(backend.signals.length - backend.arrived.length).toBeLessThan(130);
  });

  test('soon delays no flush, and gets a last chance at shutdown', async () => {
    const { backend, provider, end } = await behindBadBatch();
    await pass(2000);
    end();
    expect(await provider.forceFlush()).toMatchObject({ error: { message: 'backend away' } });
    expect(backend.arrived).toContain('4');
    backend.answer = () => OK;
    expect([await provider.shutdown(), provider.stats().delivered]).toEqual([OK, 5]);
  });

  test('is not suspected when there is no connection, so the order holds', async () => {
    const { backend, end } = pipeline({ maxExportBatchSize: 1 });
    backend.answer = () => (backend.signals.length <= 2 ? { ...AWAY, unreachable: true } : OK);
    end(3);
    await pass(1000);
    expect(backend.arrived).toEqual(['0', '1', '2']);
  });
});

test('a size limit is remembered for ten minutes', async () => {
  const { backend, end } = pipeline({ maxExportBatchSize: 8 });
  const sizes = [];
  backend.answer = ({ length }) => (sizes.push(length) === 1 ? { ...AWAY, tooLarge: true } : OK);
  for (const millis of [599_000, 1000, 0]) {
    end(8);
    await pass(millis);
  }
  expect(sizes).toEqual([8, 4, 4, 4, 4, 8]);
});

test('a backend that finds everything too large gets no request for each item, and whole batches once mended', async () => {
  const { backend, provider, end } = pipeline();
  backend.answer = () => ({ ...AWAY, tooLarge: true });
  end(4 * 512);
  await pass(1);
  expect(provider.stats()).toMatchObject({ lost: 4 * 512 });
  expect(backend.signals.splice(0).length).toBeLessThan(40);
  backend.answer = () => OK;
  end(512);
  await pass(1);
  expect([backend.signals.length, backend.arrived.length]).toEqual([1, 512]);
});

describe('losses', () => {
  test('a full queue counts and reports what it drops, in few lines that leave nothing out', async () => {
    const { backend, provider, end } = pipeline({ maxQueueSize: 10 });
    backend.answer = never;
    end(15);
    await pass(1);
    end(1);
    await pass(1);
    end(1);
    await pass(10_000);
    expect(provider.stats()).toMatchObject({ recorded: 17, pending: 10, lostByCause: { 'queue-full': 7 } });
    expect(warnings.map((line) => line.split(':')[0])).toEqual([
      'Lost 5 spans (queue-full)',
      'Lost 2 spans (queue-full)',
    ]);
  });

  test('the queue is bounded in bytes too', () => {
    const { backend, provider, end } = pipeline({ maxQueueBytes: 1_000_000 });
    backend.answer = never;
    end(100, { payload: 'x'.repeat(100_000) });
    expect(provider.stats()).toMatchObject({ pending: 10, lost: 90 });
  });

  test.each([
    ['export-failed', 2, () => ({ status: 'failure', error: new Error('401 \u001b[31mno') })],
    ['export-failed', 2, () => Promise.reject(new Error('401 \u001b[31mno'))],
    ['rejected', 1, () => ({ ...OK, rejected: 1, message: '401 \u001b[31mno' })],
  ])(
    'a final refusal is not retried, and is reported as %s with its message as text',
    async (cause, count, answer) => {
      const { backend, provider, end } = pipeline();
      backend.answer = answer;
      end(2);
      expect(await provider.forceFlush()).toMatchObject({ status: 'failure' });
      await pass(60_000);
      expect([backend.signals.length, provider.stats().lostByCause]).toEqual([1, { [cause]: count }]);
      expect(warnings).toEqual([expect.stringContaining(`(${cause}): 401 \\u001b[31mno`)]);
    },
  );

  test('an item that is too large, or cannot be encoded, costs only itself', async () => {
    const createBatch = () => ({
      count: 0,
      bytes: 0,
      add({ name }) {
        if (name === '3') throw new Error('cannot encode');
        return name !== '1' && ++this.count > 0;
      },
      seal() {
        return { count: this.count, bytes: 0, send: async () => OK };
      },
    });
    const { provider, end } = pipeline({}, { createBatch });
    end(5);
    await provider.forceFlush();
    expect(provider.stats()).toMatchObject({
      delivered: 3,
      lostByCause: { 'too-large': 1, 'export-failed': 1 },
    });
  });
});

describe('flush and shutdown', () => {
  test('a flush covers exports in flight, then flushes the exporter, and does not wait for later spans', async () => {
    const { backend, provider, end } = pipeline({ maxExportBatchSize: 2 });
    backend.answer = ([{ name }]) => (name === '3' ? never() : after(100, OK));
    end(3);
    const flushes = Promise.all([provider.forceFlush(), provider.forceFlush()]);
    end(2);
    await pass(200);
    expect([await flushes, backend.calls]).toEqual([
      [OK, OK],
      ['flush after 3', 'flush after 3'],
    ]);
  });

  test('a flush honours its deadline against a hanging exporter, and keeps the data', async () => {
    const { backend, provider, end } = pipeline({}, { forceFlush: never });
    backend.answer = never;
    end();
    const flush = provider.forceFlush({ timeoutMillis: 50 });
    await pass(50);
    expect([await flush, provider.stats().pending]).toEqual([{ status: 'timeout' }, 1]);
  });

  test('at its deadline a shutdown cancels the I/O, closes the exporter and reports the loss', async () => {
    const { backend, provider, end } = pipeline();
    backend.answer = never;
    end(2);
    const shutdown = provider.shutdown({ timeoutMillis: 50 });
    await pass(50);
    expect([await shutdown, backend.signals[0].aborted]).toEqual([{ status: 'timeout' }, true]);
    expect(backend.calls.at(-1)).toBe('shutdown');
    expect(warnings).toEqual(['Lost 2 spans (shutdown): the export did not finish in time']);
  });

  test('a backend that was never reached is given up quickly, unless a timeout says how long to try', async () => {
    const outcomes = [];
    for (const deadline of [undefined, { timeoutMillis: 5000 }]) {
      const { backend, provider, end } = pipeline();
      backend.answer = () => ({ ...AWAY, unreachable: true });
      end();
      const shutdown = provider.shutdown(deadline);
      await pass(1000);
      backend.answer = () => OK;
      await pass(1000);
      outcomes.push((await shutdown).status);
    }
    expect(outcomes).toEqual(['failure', 'success']);
  });

  test('both are safe twice and after shutdown, and a later span is counted as lost', async () => {
    const { backend, provider, end } = pipeline();
    end();
    expect(await Promise.all([provider.shutdown(), provider.shutdown(), provider.forceFlush()])).toEqual([
      OK,
      OK,
      OK,
    ]);
    end();
    expect(await provider.forceFlush()).toEqual(OK);
    expect(backend.calls).toEqual(['flush after 1', 'shutdown']);
    expect(provider.stats()).toMatchObject({ recorded: 2, delivered: 1, lostByCause: { shutdown: 1 } });
  });
});

test('whatever the backend does, the books add up and match what arrived', async () => {
  const answers = [
    () => OK,
    () => AWAY,
    never,
    () => after(300, OK),
    () => Promise.reject(new Error('no')),
    () => ({ status: 'timeout' }),
  ];
  const step = fc.record({
    answer: fc.constantFrom(...answers),
    spans: fc.nat(30),
    millis: fc.nat(3000),
    flush: fc.boolean(),
  });
  await fc.assert(
    fc.asyncProperty(
      fc.array(step, { maxLength: 12 }),
      fc.integer({ min: 1, max: 3 }),
      async (steps, concurrency) => {
        const options = {
          maxQueueSize: 50,
          maxExportBatchSize: 8,
          exportTimeoutMillis: 1000,
          retry: { budgetMillis: 4000 },
        };
        const { backend, provider, end } = pipeline(options, { concurrency });
        for (const { answer, spans, millis, flush } of steps) {
          backend.answer = answer;
          end(spans);
          if (flush) provider.forceFlush({ timeoutMillis: 500 });
          await pass(millis);
          const { recorded, delivered, pending, lost } = provider.stats();
          expect(delivered + pending + lost).toBe(recorded);
          expect(pending).toBeLessThanOrEqual(50);
        }
        provider.shutdown({ timeoutMillis: 700 });
        await pass(5000);
        const recorded = steps.reduce((sum, { spans }) => sum + spans, 0);
        const { length } = backend.arrived;
        expect(provider.stats()).toMatchObject({
          recorded,
          delivered: length,
          pending: 0,
          lost: recorded - length,
        });
        expect(new Set(backend.arrived).size).toBe(length);
      },
    ),
  );
});
