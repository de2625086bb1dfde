import { diag } from '@spanlight/api';
import { BatchSpanProcessor, Resource, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

const OK = { status: 'success' };
const never = () => new Promise(() => {});
const after = (millis, result) => new Promise((resolve) => setTimeout(resolve, millis, result));
const pass = (millis) => vi.advanceTimersByTimeAsync(millis);
const refusal = (message) => ({ status: 'failure', error: new Error(message) });

/** A provider that has one ended span. */
function holdingSpan(exporter, options, resource) {
  const processor = new BatchSpanProcessor(exporter, options);
  const provider = new TracerProvider({ resource, spanProcessors: [processor] });
  const end = () => provider.getTracer('test').startSpan('span').end();
  end();
  return { provider, processor, end };
}

describe("an exporter's answer", () => {
  test.each([{ code: 1 }, { status: 'error' }, { status: 500 }])(
    '%o is not taken for a success',
    async (answer) => {
      const { provider } = holdingSpan({ export: async () => answer });
      expect((await provider.shutdown()).status).toBe('failure');
      expect(warnings).toEqual([expect.stringMatching(/^Lost 1 span \(export-failed\): .*status/)]);
    },
  );

  test('with fields of the wrong type is booked and reported all the same', async () => {
    const answers = [
      { status: 'failure', error: 'away', retryable: true, retryAfterMillis: 100n },
      { status: 'success', rejected: 1n, message: new Error('too old') },
    ];
    const { provider } = holdingSpan({ export: async () => answers.shift() });
    provider.shutdown();
    await pass(1000);
    expect(warnings).toEqual(['Lost 1 span (rejected): too old']);
  });
});

test.each([0, Number.NaN, '2'])('an exporter whose concurrency is %o is refused at once', (concurrency) => {
  expect(() => new SimpleSpanProcessor({ export: never, concurrency })).toThrow('concurrency');
});

test('an export timeout of 0 means none', async () => {
  const { provider } = holdingSpan(
    { export: () => after(50, OK) },
    { exportTimeoutMillis: 0, maxExportBatchSize: 1 },
  );
  await pass(50);
  expect(provider.stats().delivered).toBe(1);
});

test.each([{ timeoutMillis: Number.NaN }, { timeoutMillis: 'soon' }, { signal: new AbortController() }])(
  'a shutdown whose deadline is not valid goes by the default one, and leaves no timer: %#',
  async (deadline) => {
    const { provider } = holdingSpan({ export: () => after(50, OK) });
    const shutdown = provider.shutdown(deadline);
    await pass(50);
    expect([await shutdown, vi.getTimerCount()]).toEqual([OK, 0]);
  },
);

test.each(['provider', 'processor'])(
  'a flush of a %s that is shutting down hears how that ends',
  async (part) => {
    const closing = holdingSpan({ export: () => after(50, refusal('401')) })[part];
    const outcomes = Promise.all([closing.shutdown(), closing.forceFlush()]);
    await pass(50);
    expect(await outcomes).toEqual([refusal('401'), refusal('401')]);
    expect(await closing.forceFlush()).toEqual(OK);
  },
);

test('a flush that a shutdown overtakes leaves the closed exporter alone', async () => {
  const calls = [];
  const note = (call) => async () => void calls.push(call);
  const { provider } = holdingSpan({ export: never, forceFlush: note('flush'), shutdown: note('shutdown') });
  const flush = provider.forceFlush();
  provider.shutdown({ timeoutMillis: 50 });
  await pass(50);
  expect([(await flush).status, calls]).toEqual(['failure', ['shutdown']]);
});

test('the shorter of two Retry-After answers does not cut the longer one', async () => {
  const waits = [20_000, 1000];
  const send = vi.fn(async () => ({ ...refusal('429'), retryable: true, retryAfterMillis: waits.shift() }));
  holdingSpan({ export: send, concurrency: 2 }, { maxExportBatchSize: 1 }).end();
  await pass(19_999);
  expect(send).toHaveBeenCalledTimes(2);
  await pass(1);
  expect(send).toHaveBeenCalledTimes(3);
});

describe('loss reports', () => {
  test("give each backend's refusal with its own count", async () => {
    const providers = ['401', '404', '404'].map((status) =>
      holdingSpan({ export: async () => refusal(status) }),
    );
    await Promise.all(providers.map(({ provider }) => provider.shutdown()));
    expect(warnings).toEqual(['Lost 1 span (export-failed): 401', 'Lost 2 spans (export-failed): 404']);
  });

  test('stay few when every refusal is worded differently', async () => {
    let request = 0;
    const exporter = { export: async () => refusal(`request ${request++}`) };
    const { provider, end } = holdingSpan(exporter, { maxExportBatchSize: 1 });
    for (let i = 1; i < 100; i++) end();
    await provider.shutdown();
    expect([warnings.length, warnings.at(-1)]).toEqual([5, 'Lost 96 spans (export-failed): request 4']);
  });

  test('tell of a span after shutdown at once, since the process is about to end', async () => {
    const { provider, end } = holdingSpan({ export: async () => refusal('401') });
    await provider.shutdown();
    end();
    await pass(0);
    expect(warnings.at(-1)).toBe('Lost 1 span (shutdown): recorded after shutdown');
  });
});

test('an item that does not fit beside others opens the next batch', async () => {
  const createBatch = () => ({
    count: 0,
    bytes: 0,
    add() {
      return this.count === 0 && ++this.count > 0;
    },
    seal: () => ({ count: 1, bytes: 0, send: async () => OK }),
  });
  const { provider, end } = holdingSpan({ export: never, createBatch });
  end();
  await provider.forceFlush();
  expect(provider.stats()).toMatchObject({ delivered: 2, lost: 0 });
});

test('a batch waits for the attributes of its resource', async () => {
  const exporter = { export: vi.fn(async () => OK) };
  holdingSpan(exporter, { maxExportBatchSize: 1 }, new Resource({ late: after(100, 'value') }));
  await pass(99);
  expect(exporter.export).not.toHaveBeenCalled();
  await pass(1);
  expect(exporter.export).toHaveBeenCalledOnce();
});

test('a resource detector that hangs does not cost a shutdown its spans', async () => {
  const resource = new Resource({ stuck: never() });
  const { provider } = holdingSpan({ export: async () => OK }, {}, resource);
  const shutdown = provider.shutdown({ timeoutMillis: 2000 });
  await pass(2000);
  expect([await shutdown, provider.stats().delivered]).toEqual([OK, 1]);
});

describe('a diagnostic logger that records', () => {
  test('sees books that add up, and causes no second delivery', async () => {
    const answers = [
      { ...refusal('away'), retryable: true },
      { ...OK, message: 'deprecated' },
    ];
    const send = vi.fn(async () => answers.shift() ?? OK);
    const { provider, end } = holdingSpan({ export: send }, { maxExportBatchSize: 1 });
    const seen = [];
    diag.setLogger({ warn: () => seen.push(provider.stats()) && end() });
    await pass(1000);
    expect([seen, send.mock.calls.length]).toMatchObject([[{ recorded: 1, delivered: 1, pending: 0 }], 3]);
  });

  test('does not cut a backoff short', async () => {
    // An earlier test has warned of an outage, and a topic speaks once a minute.
    await pass(120_000);
    const send = vi.fn(async () => ({ ...refusal('429'), retryable: true, retryAfterMillis: 20_000 }));
    const { end } = holdingSpan({ export: send }, { maxExportBatchSize: 1 });
    const warn = vi.fn(end);
    diag.setLogger({ warn });
    await pass(39_000);
    expect([warn.mock.calls.length, send.mock.calls.length]).toEqual([1, 2]);
  });
});
