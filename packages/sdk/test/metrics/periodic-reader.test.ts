import {
  AggregationTemporality,
  DataPointType,
  InMemoryMetricExporter,
  InstrumentType,
  MeterProvider,
  PeriodicMetricReader,
  Resource,
} from '@spanlight/sdk';
import fc from 'fast-check';
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { metricsIn, never, pointsIn } from './support.ts';

const warnings = captureWarnings();
const { DELTA, CUMULATIVE } = AggregationTemporality;
const SUCCESS = { status: 'success' };
const AWAY = { status: 'failure', error: new Error('503'), retryable: true };
const valuesIn = (collected) => pointsIn(collected).map(({ value }) => value);
const countersAsDeltas = (type) => (type === InstrumentType.COUNTER ? DELTA : CUMULATIVE);
const pass = (millis) => vi.advanceTimersByTimeAsync(millis);

beforeEach(() => vi.useFakeTimers());
afterEach(() => vi.useRealTimers());

/** A backend that gives `answer`, and keeps what it accepted. */
function exporting(options = {}, { resource, ...extras } = {}) {
  const backend = { answer: SUCCESS, received: [] };
  const exporter = {
    async export(collected) {
      const answer = await backend.answer;
      if (answer === SUCCESS) backend.received.push(collected);
      return answer;
    },
    ...extras,
  };
  const reader = new PeriodicMetricReader(exporter, { exportIntervalMillis: 1000, ...options });
  const provider = new MeterProvider({ resource, readers: [reader] });
  const meter = provider.getMeter('test');
  return {
    backend,
    provider,
    reader,
    meter,
    counter: meter.createCounter('counter'),
    values: () => backend.received.map(valuesIn),
  };
}

async function settled(promise, millis) {
  await pass(millis);
  return promise;
}

describe('exporting', () => {
  test('it exports every 60 seconds by default, and not when there is nothing', async () => {
    const { counter, values } = exporting({ exportIntervalMillis: undefined });
    await pass(60_000);
    counter.add(1);
    await pass(59_999);
    expect(values()).toEqual([]);
    await pass(60_001);
    expect(values()).toEqual([[1], [1]]);
  });

  test('shutdown collects one last time, shuts the exporter down once, and stops the timer', async () => {
    const shutdown = vi.fn();
    const { provider, meter, counter, values } = exporting({}, { shutdown });
    counter.add(1);
    meter.createObservableGauge('gauge').addCallback((result) => result.observe(2));
    expect(await Promise.all([provider.shutdown(), provider.shutdown(), provider.forceFlush()])).toEqual([
      SUCCESS,
      SUCCESS,
      SUCCESS,
    ]);
    await pass(5000);
    expect(values()).toEqual([[1, 2]]);
    expect(shutdown).toHaveBeenCalledOnce();
  });

  test('a flush exports now, then flushes the exporter and tells how that went', async () => {
    const forceFlush = async () => ({ status: 'failure', error: new Error(`after ${values().length}`) });
    const { provider, counter, values } = exporting({}, { forceFlush });
    counter.add(1);
    expect((await provider.forceFlush()).error.message).toBe('after 1');
  });

  test('the exporter chooses temporality and aggregation', async () => {
    const selectAggregation = () => ({ type: 'exponential-histogram' });
    const { backend, meter, counter } = exporting(
      {},
      { selectAggregationTemporality: () => DELTA, selectAggregation },
    );
    counter.add(1);
    meter.createObservableGauge('gauge').addCallback((result) => result.observe(2));
    await pass(1000);
    expect(metricsIn(backend.received[0])).toMatchObject([
      { aggregationTemporality: DELTA, dataPointType: DataPointType.EXPONENTIAL_HISTOGRAM },
      { dataPointType: DataPointType.GAUGE },
    ]);
  });

  test('maxExportBatchSize fills each batch, also across metrics', async () => {
    const { provider, meter, counter, values } = exporting({ maxExportBatchSize: 2 });
    for (const id of [1, 2, 3]) counter.add(id, { id });
    meter.createGauge('gauge').record(4);
    provider.getMeter('other').createGauge('gauge').record(5);
    await provider.forceFlush();
    expect(values()).toEqual([[1, 2], [3, 4], [5]]);
  });

  test('exports never overlap, and one that hangs is cancelled at its timeout', async () => {
    const signals = [];
    const hang = (_, signal) => {
      signals.push(signal);
      return never();
    };
    const { counter } = exporting({ exportTimeoutMillis: 2500 }, { export: hang, concurrency: 8 });
    counter.add(1);
    await pass(3499);
    expect(signals.map(({ aborted }) => aborted)).toEqual([false]);
    await pass(201);
    expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]);
  });

  test('nothing is encoded before the attributes of the resource are known', async () => {
    const resource = new Resource({ region: new Promise((resolve) => setTimeout(resolve, 1500, 'north')) });
    const createParcels = vi.fn((collected) => [
      { count: 1, bytes: 1, region: collected.resource.attributes.region, send: never },
    ]);
    exporting({}, { resource, createParcels }).counter.add(1);
    await pass(1500);
    expect(createParcels.mock.results).toMatchObject([{ value: [{ region: 'north' }] }]);
  });

  test('a callback that hangs does not cost the other metrics their last export', async () => {
    const { provider, meter, counter, values } = exporting();
    meter.createObservableGauge('stuck').addCallback(never);
    counter.add(1);
    await pass(1000);
    expect(await settled(provider.shutdown({ timeoutMillis: 400 }), 399)).toEqual(SUCCESS);
    expect(values().at(-1)).toEqual([1]);
  });

  test('the in-memory exporter keeps each export until it is reset', async () => {
    const exporter = new InMemoryMetricExporter(DELTA);
    const provider = new MeterProvider({ readers: [new PeriodicMetricReader(exporter)] });
    for (const value of [1, 2]) {
      provider.getMeter('test').createCounter('counter').add(value);
      await provider.forceFlush();
    }
    expect(exporter.getMetrics().map(valuesIn)).toEqual([[1], [2]]);
    exporter.reset();
    expect(exporter.getMetrics()).toEqual([]);
  });

  test.each(['exportIntervalMillis', 'maxExportBatchSize', 'maxQueueBytes', 'cardinalityLimit'])(
    'a %s of 0 throws',
    (name) => {
      expect(() => exporting({ [name]: 0 })).toThrow(name);
    },
  );
});

describe('outages', () => {
  test('deltas are retried in order, and none is lost', async () => {
    const { backend, provider, counter, values } = exporting({ temporality: DELTA });
    backend.answer = AWAY;
    for (const value of [1, 2, 3]) {
      counter.add(value);
      await pass(1000);
    }
    backend.answer = SUCCESS;
    await pass(5000);
    expect(values()).toEqual([[1], [2], [3]]);
    expect(provider.stats()).toMatchObject({ recorded: 3, delivered: 3, lost: 0 });
  });

  test('deltas beyond maxQueueBytes are counted as lost and reported', async () => {
    const { backend, provider, counter } = exporting({ temporality: DELTA, maxQueueBytes: 2500 });
    backend.answer = AWAY;
    for (let i = 0; i < 10; i++) {
      counter.add(1, { text: 'x'.repeat(1200) });
      await pass(1000);
    }
    expect(provider.stats()).toMatchObject({ recorded: 10, pending: 2, lostByCause: { 'queue-full': 8 } });
    expect(warnings).toContain('Lost 1 data point (queue-full): 503');
  });

  test.each([
    ['refuses', AWAY, 1],
    ['hangs', never(), 2],
  ])(
    'while the backend %s, newer totals replace older ones, and nothing is lost',
    async (_, answer, held) => {
      const { backend, provider, counter, values } = exporting();
      backend.answer = answer;
      for (let i = 0; i < 1000; i++) {
        counter.add(1);
        await pass(1000);
        expect(provider.stats().pending).toBeLessThanOrEqual(held);
      }
      backend.answer = SUCCESS;
      expect(await settled(provider.shutdown({ timeoutMillis: 40_000 }), 40_000)).toEqual(SUCCESS);
      expect(values()).toEqual([[1000]]);
      expect(provider.stats()).toMatchObject({ recorded: 1, delivered: 1, pending: 0, lost: 0 });
      expect(warnings.filter((line) => line.startsWith('Lost'))).toEqual([]);
    },
  );

  test('a backend that is slower than the interval still gets every series', async () => {
    const seen = new Set();
    const slowly = async (collected) => {
      await new Promise((resolve) => setTimeout(resolve, 700));
      seen.add(valuesIn(collected)[0]);
      return SUCCESS;
    };
    const { provider, counter } = exporting({ maxExportBatchSize: 1 }, { export: slowly });
    for (const id of [1, 2, 3, 4, 5]) counter.add(id, { id });
    await pass(60_000);
    expect([...seen]).toEqual([1, 2, 3, 4, 5]);
    expect(provider.stats().pending).toBeLessThanOrEqual(10);
  });

  test('a shutdown spends no time on the rest of an older collection', async () => {
    const sent = [];
    const slowly = (collected) => {
      sent.push(...valuesIn(collected));
      return new Promise((resolve) => setTimeout(resolve, 100, SUCCESS));
    };
    const { provider, counter } = exporting({ maxExportBatchSize: 1 }, { export: slowly });
    for (const id of [1, 2, 3]) counter.add(id, { id });
    await pass(1050);
    for (const id of [1, 2, 3]) counter.add(10, { id });
    expect(await settled(provider.shutdown(), 1000)).toEqual(SUCCESS);
    expect(sent).toEqual([1, 11, 12, 13]);
  });

  test('a shutdown during a collection leaves no timer, and a later flush calls nothing', async () => {
    const forceFlush = vi.fn();
    const { provider, reader, meter } = exporting({}, { forceFlush });
    meter.createObservableGauge('slow').addCallback(() => new Promise((resolve) => setTimeout(resolve, 100)));
    await pass(1050);
    await settled(provider.shutdown(), 500);
    expect(await reader.forceFlush()).toEqual(SUCCESS);
    expect([vi.getTimerCount(), forceFlush.mock.calls.length]).toEqual([0, 1]);
  });

  test('totals do not pile up beside deltas', async () => {
    const { backend, provider, meter, counter, values } = exporting({ temporality: countersAsDeltas });
    backend.answer = AWAY;
    for (const value of [1, 2, 3]) {
      counter.add(value);
      meter.createUpDownCounter('total').add(100);
      await pass(1000);
    }
    backend.answer = SUCCESS;
    await provider.forceFlush();
    expect(values()).toEqual([[1, 100], [2], [3], [300]]);
  });

  test('a flush whose totals were replaced waits for the newer ones', async () => {
    const { backend, provider, counter } = exporting();
    backend.answer = AWAY;
    counter.add(1);
    expect(await settled(provider.forceFlush({ timeoutMillis: 3500 }), 3500)).toEqual({ status: 'timeout' });
    const flush = provider.forceFlush({ timeoutMillis: 9000 });
    await pass(3000);
    backend.answer = SUCCESS;
    expect(await settled(flush, 1000)).toEqual(SUCCESS);
  });

  test('a final refusal is counted and reported', async () => {
    const { backend, provider, counter } = exporting();
    backend.answer = { status: 'failure', error: new Error('401 Unauthorized') };
    counter.add(1);
    expect((await provider.shutdown()).status).toBe('failure');
    expect(warnings).toEqual(['Lost 1 data point (export-failed): 401 Unauthorized']);
  });

  test.each([
    ['too-large', () => []],
    ['export-failed', () => JSON.parse('')],
  ])('points that are in no parcel are counted as %s', async (cause, createParcels) => {
    const { provider, counter } = exporting({}, { createParcels });
    counter.add(1);
    expect((await provider.forceFlush()).status).toBe('failure');
    expect(provider.stats()).toMatchObject({ recorded: 1, lostByCause: { [cause]: 1 } });
  });

  test('a collection that shutdown cannot wait for is counted as lost', async () => {
    const { provider, counter, values } = exporting();
    counter.add(1);
    expect(await provider.shutdown({ signal: AbortSignal.abort() })).toEqual({ status: 'timeout' });
    await pass(1);
    expect([values(), provider.stats().lostByCause]).toEqual([[], { shutdown: 1 }]);
  });

  test('whatever the backend does, the books add up and agree with what arrived', async () => {
    const answers = [SUCCESS, AWAY, { status: 'failure', error: new Error('400') }, never()];
    const step = fc.record({ answer: fc.nat(3), millis: fc.nat(2500), flush: fc.boolean() });
    await fc.assert(
      fc.asyncProperty(fc.array(step, { maxLength: 20, size: 'max' }), async (steps) => {
        const options = {
          temporality: countersAsDeltas,
          exportTimeoutMillis: 1500,
          retry: { budgetMillis: 4000 },
        };
        const { backend, provider, meter, counter, values } = exporting({ ...options, maxQueueBytes: 1000 });
        for (const { answer, millis, flush } of steps) {
          backend.answer = answers[answer];
          counter.add(1);
          meter.createUpDownCounter('total').add(1);
          if (flush) provider.forceFlush({ timeoutMillis: 500 });
          await pass(millis);
          const { recorded, delivered, pending, lost } = provider.stats();
          expect(recorded).toBe(delivered + pending + lost);
        }
        await settled(provider.shutdown({ timeoutMillis: 1000 }), 1000);
        const { recorded, lost } = provider.stats();
        expect(provider.stats()).toMatchObject({ pending: 0, delivered: values().flat().length });
        expect(recorded).toBe(values().flat().length + lost);
      }),
    );
  });
});
