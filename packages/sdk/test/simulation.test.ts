import { Outbox } from '@spanlight/sdk/internal';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { captureWarnings } from './support/warnings.ts';

captureWarnings();
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

const RUNS = Number(process.env.SIMULATION_RUNS ?? 200);
const BUDGET_MILLIS = 300_000;
const ITEM_BYTES = 100;
const TROUBLES = [
  'unreachable',
  'bad gateway',
  'silent',
  'throttling',
  'refusing',
  'losing answers',
  'flaky',
];
const failure = (message, rest) => ({ status: 'failure', error: new Error(message), ...rest });
const never = () => new Promise(() => {});
const sleep = (millis) => new Promise((resolve) => setTimeout(resolve, millis));

function generator(seed) {
  let state = Math.imul(seed, 0x9e37_79b1) | 1;
  return () => {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
    return (state >>> 0) / 2 ** 32;
  };
}

/** Knows nothing of the outbox. It notes on each item what became of it, and why it may be missing or come twice. */
function backendOf(random, maxBytes) {
  const backend = { trouble: undefined, notBefore: 0, earlyRequests: 0 };
  const answer = (items) => {
    const { trouble } = backend;
    if (trouble === 'unreachable') return failure('ECONNREFUSED', { retryable: true, unreachable: true });
    if (trouble === 'bad gateway' || (trouble === 'flaky' && random() < 0.5))
      return failure('502', { retryable: true });
    if (trouble === 'silent') return never();
    if (trouble === 'throttling') {
      const retryAfterMillis = 1000 + Math.floor(random() * 9000);
      backend.notBefore = Math.max(backend.notBefore, performance.now() + retryAfterMillis);
      return failure('429', { retryable: true, retryAfterMillis });
    }
    if (trouble === 'refusing') {
      for (const item of items) item.wasRefused = true;
      return failure('400');
    }
    if (bytesOf(items) > maxBytes) return failure('413', { tooLarge: true });
    if (items.some(({ flaw }) => flaw === 'hangs')) return never();
    if (items.some(({ flaw }) => flaw === 'crashes')) return failure('502', { retryable: true });
    for (const item of items) item.arrivals++;
    if (trouble !== 'losing answers') return { status: 'success' };
    for (const item of items) item.lostAnswers++;
    return failure('ECONNRESET', { retryable: true });
  };
  backend.receive = async (items, signal) => {
    if (performance.now() < backend.notBefore) {
      backend.earlyRequests++;
      // The answer to this one says anew how long to wait.
      backend.notBefore = 0;
    }
    await sleep(1 + random() * 200);
    return signal.aborted ? never() : answer(items);
  };
  return backend;
}

const bytesOf = (items) => items.reduce((sum, { bytes }) => sum + bytes, 0);

function parcelOf(items, backend) {
  const middle = items.length >> 1;
  return {
    count: items.length,
    bytes: bytesOf(items),
    send: (signal) => backend.receive(items, signal),
    split: () => [items.slice(0, middle), items.slice(middle)].map((half) => parcelOf(half, backend)),
  };
}

/** Up to two minutes of traffic and trouble, then either calm for the whole budget or a shutdown in the midst of it. */
async function simulate(seed) {
  const random = generator(seed);
  const pick = (...choices) => choices[Math.floor(random() * choices.length)];
  vi.spyOn(Math, 'random').mockImplementation(generator(~seed));
  const maxBytes = pick(Infinity, Infinity, 3 * ITEM_BYTES, 10 * ITEM_BYTES);
  const backend = backendOf(random, maxBytes);
  const options = { concurrency: pick(1, 4), isOrdered: pick(false, false, true), exportTimeoutMillis: 1000 };
  const outbox = new Outbox('span', {}, options);
  const items = [];
  const faults = [];
  const flushes = [];
  let badBatches = pick(0, 1, 3);

  const checkLedger = () => {
    const { recorded, delivered, pending, lost } = outbox.stats();
    const answered = items.filter(({ arrivals, lostAnswers }) => arrivals > lostAnswers).length;
    if (recorded !== items.length || recorded !== delivered + pending + lost || delivered !== answered)
      faults.push(
        `the ledger says ${JSON.stringify(outbox.stats())} of ${items.length}, ${answered} answered`,
      );
  };
  const post = () => {
    const flaw = random() < 0.2 && badBatches-- > 0 ? pick('crashes', 'hangs') : undefined;
    const batch = Array.from({ length: pick(1, 2, 7, 20) }, () => {
      const bytes = random() < 0.02 ? 20 * ITEM_BYTES : ITEM_BYTES;
      return { bytes, flaw, arrivals: 0, lostAnswers: 0 };
    });
    // Halving would turn one bad batch into many.
    if (flaw) batch.length = 1;
    items.push(...batch);
    outbox.ledger.recorded += batch.length;
    outbox.post(parcelOf(batch, backend));
  };
  const flush = async () => {
    const before = [...items];
    const lostBefore = outbox.stats().lost;
    const { status } = await outbox.forceFlush(
      pick(undefined, { timeoutMillis: 50 }, { timeoutMillis: 5000 }),
    );
    const missing = before.filter(({ arrivals }) => arrivals === 0).length;
    if (status === 'success' && missing > lostBefore)
      faults.push('a flush succeeded before its items arrived');
  };

  for (let step = 0; step < 40; step++) {
    const event = pick('post', 'post', 'post', 'flush', 'trouble', 'calm');
    if (event === 'post') post();
    else if (event === 'flush') flushes.push(flush());
    else backend.trouble = event === 'trouble' ? pick(...TROUBLES) : undefined;
    await vi.advanceTimersByTimeAsync(pick(0, 10, 300, 3000));
    checkLedger();
  }
  const isAbrupt = random() < 0.3;
  if (!isAbrupt) {
    backend.trouble = undefined;
    await vi.advanceTimersByTimeAsync(BUDGET_MILLIS + 30_000);
    const good = items.filter(({ flaw, wasRefused, bytes }) => !flaw && !wasRefused && bytes <= maxBytes);
    if (good.some(({ arrivals }) => arrivals === 0)) faults.push('a good item was lost');
    if (outbox.count > 0) faults.push('an item outlived the budget');
  }
  if (backend.earlyRequests > 0) faults.push('a request came before Retry-After allowed');
  const shutdown = outbox.shutdown({ timeoutMillis: pick(10, 2000, 30_000) });
  await vi.advanceTimersByTimeAsync(31_000);
  await Promise.all([shutdown, ...flushes]);
  checkLedger();
  if (backend.earlyRequests > 1) faults.push('a shutdown ignored Retry-After more than once');
  if (items.some(({ arrivals, lostAnswers }) => arrivals > 1 + lostAnswers))
    faults.push('an item came twice');
  if (outbox.count + outbox.bytes + vi.getTimerCount() > 0) faults.push('something outlived the shutdown');
  vi.restoreAllMocks();
  return { faults, lostByCause: outbox.stats().lostByCause };
}

test('in any mix of troubles the ledger balances, no good item is lost, and none comes twice unless its answer was lost', {
  timeout: 600_000,
}, async () => {
  const causes = new Set();
  for (let seed = 1; seed <= RUNS; seed++) {
    const { faults, lostByCause } = await simulate(seed);
    expect(faults, `seed ${seed}`).toEqual([]);
    for (const cause of Object.keys(lostByCause)) causes.add(cause);
  }
  expect([...causes].sort()).toEqual(['export-failed', 'retries-exhausted', 'shutdown', 'too-large']);
});
