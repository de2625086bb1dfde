import { context, isTracingSuppressed } from '@spanlight/api';
import { AggregationTemporality, MeterProvider, MetricReader, Resource } from '@spanlight/sdk';
import { describe, expect, test, vi } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { manualClock, metering, never, pointsIn } from './support.ts';

const warnings = captureWarnings();
const { DELTA, CUMULATIVE } = AggregationTemporality;
const valuesIn = ({ resourceMetrics }) => pointsIn(resourceMetrics).map(({ value }) => value);

/** `collectAt` gives each point as its start, its end and its value. */
function timed(temporality) {
  const clock = manualClock();
  const { meter, points } = metering({ clock, reader: { temporality } });
  const collectAt = async (seconds) => {
    clock.seconds = seconds;
    return (await points()).map(({ startTime, endTime, value }) => [startTime[0], endTime[0], value]);
  };
  return { clock, meter, collectAt };
}

describe('temporality', () => {
  test('a cumulative series starts at its first measurement and is exported ever after', async () => {
    const { clock, meter, collectAt } = timed(CUMULATIVE);
    const counter = meter.createCounter('counter');
    for (const id of [2, 3]) {
      clock.seconds = id;
      counter.add(id, { id });
    }
    for (const end of [4, 5]) {
      expect(await collectAt(end)).toEqual([
        [2, end, 2],
        [3, end, 3],
      ]);
    }
  });

  test('a delta covers the time since the last collection, and only what was recorded in it', async () => {
    const { clock, meter, collectAt } = timed(DELTA);
    const gauge = meter.createGauge('gauge');
    clock.seconds = 2;
    gauge.record(10);
    expect(await collectAt(3)).toEqual([[1, 3, 10]]);
    expect(await collectAt(4)).toEqual([]);
    gauge.record(20);
    expect(await collectAt(5)).toEqual([[4, 5, 20]]);
  });

  test.each([
    ['cumulative', CUMULATIVE, [[1, 2, 10]], [[1, 3, 15]], [[3, 4, 2]]],
    ['delta', DELTA, [[1, 2, 10]], [[2, 3, 5]], [[3, 4, 2]]],
  ])(
    'an observed total becomes %s points, and starts again when it falls',
    async (_, temporality, ...expected) => {
      const { meter, collectAt } = timed(temporality);
      const totals = [10, 15, 2];
      meter.createObservableCounter('total').addCallback((result) => result.observe(totals.shift()));
      expect([await collectAt(2), await collectAt(3), await collectAt(4)]).toEqual(expected);
    },
  );

  test('readers are independent, whatever their pace', async () => {
    const readers = [DELTA, DELTA, CUMULATIVE].map((temporality) => new MetricReader({ temporality }));
    const meter = new MeterProvider({ readers }).getMeter('test');
    let total = 0;
    meter.createObservableCounter('observed').addCallback((result) => result.observe(total));
    for (total = 1; total <= 3; total++) {
      meter.createCounter('counter').add(1);
      expect(valuesIn(await readers[0].collect())).toEqual([1, 1]);
    }
    expect(valuesIn(await readers[1].collect())).toEqual([4, 3]);
    expect(valuesIn(await readers[2].collect())).toEqual([4, 3]);
  });

  test('later measurements leave collected points alone', async () => {
    const { meter, points } = metering();
    const histogram = meter.createHistogram('histogram');
    histogram.record(1);
    const first = await points();
    const copy = structuredClone(first);
    histogram.record(1);
    expect(first).toEqual(copy);
  });
});

describe('callbacks', () => {
  test.each([CUMULATIVE, DELTA])(
    'a series that a callback stops observing stops being exported (%i)',
    async (temporality) => {
      const { meter, points } = metering({ reader: { temporality, cardinalityLimit: 1 } });
      let id = 0;
      meter.createObservableUpDownCounter('pool').addCallback((result) => result.observe(1, { id: ++id }));
      for (const expected of [1, 2, 3])
        expect(await points()).toMatchObject([{ attributes: { id: expected }, value: 1 }]);
    },
  );

  test('callbacks may be async, run untraced, count once and can be removed', async () => {
    const { meter, values } = metering();
    const gauge = meter.createObservableUpDownCounter('gauge');
    const callback = async (result) => {
      await new Promise((resolve) => setTimeout(resolve, 1));
      result.observe(1, { untraced: isTracingSuppressed(context.active()) });
    };
    gauge.addCallback(callback);
    gauge.addCallback(callback);
    expect(await values()).toEqual([[{ untraced: true }, 1]]);
    gauge.removeCallback(callback);
    expect(await values()).toEqual([]);
  });

  test('a batch callback observes its own instruments in one call, and can be removed', async () => {
    const { meter, reader } = metering();
    const [a, b, other] = ['a', 'b', 'other'].map((name) => meter.createObservableGauge(name));
    const callback = vi.fn((result) => {
      for (const [i, instrument] of [a, b, other].entries()) result.observe(instrument, i);
    });
    meter.addBatchObservableCallback(callback, [a, b]);
    meter.addBatchObservableCallback(callback, [b, a]);
    meter.removeBatchObservableCallback(callback, [a]);
    expect(valuesIn(await reader.collect())).toEqual([0, 1]);
    expect(warnings).toEqual([expect.stringContaining('not its own')]);
    meter.removeBatchObservableCallback(callback, [b, a]);
    expect(valuesIn(await reader.collect())).toEqual([]);
    expect(callback).toHaveBeenCalledOnce();
  });

  test('the callback of a dropped instrument is not called', async () => {
    const { meter, collect } = metering({ reader: { aggregation: { type: 'drop' } } });
    const callback = vi.fn();
    meter.createObservableGauge('gauge').addCallback(callback);
    await collect();
    expect(callback).not.toHaveBeenCalled();
  });

  test('observed totals are summed over the attributes that a view removes', async () => {
    const { meter, values } = metering({ views: [{ instrumentName: '*', attributeKeys: [] }] });
    meter.createObservableCounter('cpu').addCallback((result) => {
      for (const core of [1, 2]) result.observe(core * 10, { core });
    });
    expect(await values()).toEqual([[{}, 30]]);
  });

  test('a callback that throws, rejects or hangs costs only its own data', async () => {
    const { meter, reader } = metering({ reader: { callbackTimeoutMillis: 10 } });
    meter.createObservableGauge('throws').addCallback(() => JSON.parse(''));
    meter.createObservableGauge('rejects').addCallback(() => Promise.reject(null));
    const shared = meter.createObservableGauge('hangs');
    shared.addCallback(never);
    shared.addCallback((result) => result.observe(1));
    meter.createCounter('counter').add(2);
    const result = await reader.collect();
    expect(valuesIn(result)).toEqual([1, 2]);
    expect(warnings.map((line) => line.match(/of (\w+) failed/)[1])).toEqual(['throws', 'rejects', 'hangs']);
    expect(result.errors.map(({ message }) => message)).toEqual(warnings);
  });

  test('what is observed after the collection does not leak into the next', async () => {
    const { meter, values } = metering({ reader: { callbackTimeoutMillis: 1 } });
    const results = [];
    meter.createObservableCounter('late').addCallback((result) => {
      results.at(-1)?.observe(1);
      results.push(result);
      return never();
    });
    expect([await values(), await values(), results.length]).toEqual([[], [], 2]);
  });

  test('a failed callback does not make the next delta count its total again', async () => {
    const { meter, reader } = metering({ reader: { temporality: DELTA } });
    const totals = ['100', 'broken', 'broken', '103'];
    meter
      .createObservableCounter('flaky')
      .addCallback((result) => result.observe(JSON.parse(totals.shift())));
    const all = await Promise.all([1, 2, 3, 4].map(() => reader.collect()));
    expect(all.map(valuesIn)).toEqual([[100], [], [], [3]]);
  });

  test('a collection with a timeout hurries the one ahead of it', async () => {
    const { meter, reader } = metering({ reader: { callbackTimeoutMillis: Infinity } });
    meter.createObservableGauge('stuck').addCallback(never);
    meter.createObservableGauge('quick').addCallback(async (result) => result.observe(await 1));
    const both = await Promise.all([reader.collect(), reader.collect({ timeoutMillis: 0 })]);
    expect(both.map(valuesIn)).toEqual([[1], [1]]);
  });
});

describe('the reader', () => {
  test('producers add their metrics, and one that fails costs only its own', async () => {
    const foreign = metering();
    foreign.meter.createCounter('foreign').add(2);
    const producers = [{ collect: never }, { collect: async () => ({}) }, foreign.reader];
    const { meter, reader } = metering({ reader: { producers, callbackTimeoutMillis: 10 } });
    meter.createCounter('own').add(1);
    const result = await reader.collect();
    expect([valuesIn(result), result.errors.length]).toEqual([[1, 2], 2]);
  });

  test('a collection waits for the attributes of the resource', async () => {
    const region = new Promise((resolve) => setTimeout(resolve, 20, 'north'));
    const { collect } = metering({ resource: new Resource({ region }) });
    expect((await collect()).resource.attributes.region).toBe('north');
  });

  test('collecting without a provider or after shutdown gives an error and no metrics', async () => {
    expect((await new MetricReader().collect()).errors[0].message).toContain('not given to a MeterProvider');
    const { provider, meter, reader } = metering();
    meter.createCounter('counter').add(1);
    expect(await provider.shutdown()).toEqual({ status: 'success' });
    const result = await reader.collect();
    expect([valuesIn(result), result.errors[0].message]).toEqual([[], 'The reader is shut down']);
  });
});
