import { Outbox } from '@spanlight/sdk/internal';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

const OK = { status: 'success' };
const AWAY = { status: 'failure', error: new Error('away'), retryable: true };
const UNREACHABLE = { ...AWAY, unreachable: true };
const never = () => new Promise(() => {});
const after = (millis, result) => new Promise((resolve) => setTimeout(resolve, millis, result));
const pass = (millis) => vi.advanceTimersByTimeAsync(millis);

function outboxWith(options = {}) {
  const exporter = { forceFlush: vi.fn(), shutdown: vi.fn() };
  const outbox = new Outbox('span', exporter, options);
  /** Gives the parcel's `send`, as a spy. */
  const post = (answer = async () => OK, count = 1) => {
    const send = vi.fn(answer);
    outbox.ledger.recorded += count;
    outbox.post({ count, bytes: 1, send });
    return send;
  };
  return { outbox, exporter, post };
}

describe('a hold', () => {
  test('keeps parcels back until it ends, and is asked for once', async () => {
    const { outbox, post } = outboxWith();
    const ready = vi.fn(() => after(100));
    outbox.holdUntil(ready);
    outbox.holdUntil(ready);
    const send = post();
    await pass(99);
    expect(send).not.toHaveBeenCalled();
    await pass(1);
    expect([send.mock.calls.length, ready.mock.calls.length]).toEqual([1, 1]);
  });

  test.each([
    [undefined, 1000],
    [600, 300],
  ])('gives way to a flush with a timeout of %s after %i ms', async (timeoutMillis, millis) => {
    const { outbox, post } = outboxWith();
    outbox.holdUntil(never);
    const send = post();
    const flush = outbox.forceFlush({ timeoutMillis });
    await pass(millis - 1);
    expect(send).not.toHaveBeenCalled();
    await pass(1);
    expect([send.mock.calls.length, await flush]).toEqual([1, OK]);
  });
});

test('an attempt counts as in flight, and is timed', async () => {
  const { outbox, post } = outboxWith();
  outbox.onAttempt = vi.fn();
  await pass(5);
  post(() => after(40, OK), 3);
  expect(outbox.inFlight).toBe(3);
  await pass(40);
  expect([outbox.inFlight, outbox.onAttempt.mock.calls]).toMatchObject([0, [[OK, 40]]]);
});

test('a flush that has timed out does not flush the exporter', async () => {
  const { outbox, exporter, post } = outboxWith();
  post(never);
  const flush = outbox.forceFlush({ timeoutMillis: 10 });
  await pass(20);
  expect([await flush, exporter.forceFlush.mock.calls]).toEqual([{ status: 'timeout' }, []]);
});

test('a second shutdown, and a flush meanwhile, share the outcome of the first', async () => {
  const { outbox, exporter, post } = outboxWith();
  post(() => after(10, { status: 'failure', error: new Error('401') }));
  const outcomes = [outbox.shutdown(), outbox.shutdown(), outbox.forceFlush()];
  await pass(10);
  outcomes.push(outbox.shutdown());
  expect((await Promise.all(outcomes)).map(({ status }) => status)).toEqual(Array(4).fill('failure'));
  expect(exporter.shutdown).toHaveBeenCalledOnce();
});

test('a superseded parcel in flight counts if it arrives, and is no loss if a shutdown cuts it off', async () => {
  const { outbox, post } = outboxWith({ concurrency: 2 });
  post(() => after(5, OK));
  post(never);
  outbox.supersede(() => true);
  outbox.shutdown({ timeoutMillis: 10 });
  await pass(10);
  expect(outbox.stats()).toMatchObject({ recorded: 1, delivered: 1, pending: 0, lost: 0 });
});

test('a partial success delivers only the rest', async () => {
  const { outbox, post } = outboxWith();
  post(async () => ({ ...OK, rejected: 2 }), 5);
  await pass(0);
  expect(outbox.stats()).toMatchObject({ delivered: 3, lostByCause: { rejected: 2 } });
});

describe('a flush without a timeout', () => {
  test.each([OK, AWAY, { status: 'timeout' }])('waits for a backend that once answered %o', async (first) => {
    const { outbox, post } = outboxWith();
    let answer = first;
    post(async () => answer);
    await pass(0);
    answer = UNREACHABLE;
    post(async () => answer);
    const flush = outbox.forceFlush();
    await pass(10_000);
    answer = OK;
    // Backoffs stay short while it waits.
    await pass(250);
    expect(await Promise.race([flush, 'still waiting'])).toEqual(OK);
  });

  test('tries more than once where nobody has answered yet', async () => {
    const { outbox, post } = outboxWith();
    await pass(1000);
    const answers = [UNREACHABLE, OK];
    post(async () => answers.shift());
    const flush = outbox.forceFlush();
    await pass(250);
    expect(await flush).toEqual(OK);
  });
});

describe('the retry budget', () => {
  test('of 0 loses each parcel at its own first failure, with no pause', async () => {
    const { outbox, post } = outboxWith({ retry: { budgetMillis: 0 } });
    post(async () => AWAY);
    post();
    await pass(0);
    expect(outbox.stats()).toMatchObject({ delivered: 1, lostByCause: { 'retries-exhausted': 1 } });
  });

  test('spares an old parcel after a single failure of another', async () => {
    const { outbox, post } = outboxWith({ retry: { budgetMillis: 100 } });
    post(() => after(150, AWAY));
    post();
    await pass(500);
    expect(outbox.stats()).toMatchObject({ delivered: 1, lost: 1 });
  });

  test('spares young parcels and those in flight during an outage, and a short one draws no warning', async () => {
    const { outbox, post } = outboxWith({ concurrency: 3, retry: { budgetMillis: 100 } });
    await pass(3_600_000);
    post(() => after(150, AWAY));
    post(() => after(160, AWAY));
    post(() => after(170, OK));
    await pass(140);
    post();
    await pass(500);
    expect(outbox.stats()).toMatchObject({ delivered: 2, lost: 2 });
    expect(warnings.filter((line) => line.startsWith('Holding'))).toEqual([]);
  });
});
