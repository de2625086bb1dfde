import { bindAttributes, metrics as metricsApi, propagation, ROOT_CONTEXT, ValueType } from '@spanlight/api';
import { AggregationTemporality, DataPointType, MeterProvider, Resource } from '@spanlight/sdk';
import { describe, expect, test } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { metering } from './support.ts';

const warnings = captureWarnings();

describe('instruments', () => {
  test('each kind of instrument has its default aggregation', async () => {
    const { meter, metrics } = metering();
    for (const value of [2, 3]) {
      meter.createCounter('counter').add(value);
      meter.createUpDownCounter('updown').add(-value);
      meter.createGauge('gauge').record(-value);
      meter.createHistogram('histogram').record(value);
    }
    meter.createObservableCounter('seen.counter').addCallback((result) => result.observe(7));
    meter.createObservableUpDownCounter('seen.updown').addCallback((result) => result.observe(-8));
    meter.createObservableGauge('seen.gauge').addCallback((result) => result.observe(9));
    const { SUM, GAUGE, HISTOGRAM } = DataPointType;
    expect(await metrics()).toMatchObject([
      { dataPointType: SUM, isMonotonic: true, dataPoints: [{ value: 5 }] },
      { dataPointType: SUM, isMonotonic: false, dataPoints: [{ value: -5 }] },
      { dataPointType: GAUGE, dataPoints: [{ value: -3 }] },
      { dataPointType: HISTOGRAM, dataPoints: [{ value: { count: 2, sum: 5, min: 2, max: 3 } }] },
      { dataPointType: SUM, isMonotonic: true, dataPoints: [{ value: 7 }] },
      { dataPointType: SUM, isMonotonic: false, dataPoints: [{ value: -8 }] },
      { dataPointType: GAUGE, dataPoints: [{ value: 9 }] },
    ]);
  });

  test('unit and description are kept as given, and are empty by default', async () => {
    const { meter, metrics } = metering();
    meter.createCounter('a', { unit: 'kBy/s', description: 'Größe 📦' }).add(1);
    meter.createCounter('b', { unit: null }).add(1);
    expect((await metrics()).map(({ descriptor }) => descriptor)).toEqual([
      { name: 'a', unit: 'kBy/s', description: 'Größe 📦', valueType: ValueType.DOUBLE },
      { name: 'b', unit: '', description: '', valueType: ValueType.DOUBLE },
    ]);
  });

  test('an integer instrument cuts fractions off', async () => {
    const { meter, values } = metering();
    const counter = meter.createUpDownCounter('whole', { valueType: ValueType.INT });
    counter.add(5.9);
    counter.bind({}).add(-1.9);
    expect(await values()).toEqual([[{}, 4]]);
  });

  test('non-finite values, and negative ones on monotonic instruments, are ignored with one warning', async () => {
    const { meter, values } = metering();
    const counter = meter.createCounter('picky.counter');
    const gauge = meter.createGauge('picky.gauge');
    for (const value of [1, Number.NaN, Infinity, -Infinity, '2', undefined, -1]) {
      counter.add(value);
      gauge.record(value);
    }
    meter.createHistogram('picky.histogram').record(-1);
    meter.createObservableCounter('picky.observed').addCallback((result) => result.observe(-1));
    expect(await values()).toEqual([
      [{}, 1],
      [{}, -1],
    ]);
    expect(warnings.map((line) => line.match(/picky\.(\w+)/)[1])).toEqual([
      'counter',
      'gauge',
      'histogram',
      'observed',
    ]);
  });

  test('an instrument with an invalid name warns and still works', async () => {
    const { meter, metrics } = metering();
    for (const name of ['a', 'A_b.c-d/9', 'x'.repeat(255)]) meter.createCounter(name);
    expect(warnings).toEqual([]);
    meter.createCounter('9 lives').add(1);
    expect(warnings).toEqual([expect.stringContaining('"9 lives" is not valid')]);
    expect(await metrics()).toMatchObject([{ descriptor: { name: '9 lives' } }]);
  });

  test('enabled is false only when nothing would be kept', () => {
    const { meter } = metering({ views: [{ instrumentName: 'dropped', aggregation: { type: 'drop' } }] });
    expect(meter.createCounter('kept').enabled()).toBe(true);
    expect(meter.createCounter('dropped').enabled()).toBe(false);
    expect(new MeterProvider().getMeter('unread').createCounter('kept').enabled()).toBe(false);
  });

  test('instruments made before the SDK is set start working when it is', async () => {
    const meter = metricsApi.getMeter('early');
    const counter = meter.createCounter('counter');
    const bound = bindAttributes(counter, { bound: true });
    const gauge = meter.createObservableGauge('gauge');
    meter.addBatchObservableCallback((result) => result.observe(gauge, 3), [gauge]);
    const { provider, values } = metering();
    metricsApi.setGlobalMeterProvider(provider);
    counter.add(1);
    bound.add(2);
    expect(await values()).toEqual([
      [{}, 3],
      [{}, 1],
      [{ bound: true }, 2],
    ]);
  });
});

describe('duplicate registration', () => {
  test('identical instruments are aggregated together, in silence', async () => {
    const { provider, values } = metering();
    provider.getMeter('twice').createCounter('same', { unit: 's' }).add(1);
    provider.getMeter('twice').createCounter('same', { unit: 's' }).add(2);
    expect(await values()).toEqual([[{}, 3]]);
    expect(warnings).toEqual([]);
  });

  test('names that differ in case take the first-seen name, with a warning', async () => {
    const { meter, metrics } = metering();
    meter.createCounter('requestCount').add(1);
    meter.createCounter('RequestCount').add(2);
    expect(await metrics()).toMatchObject([
      { descriptor: { name: 'requestCount' }, dataPoints: [{ value: 3 }] },
    ]);
    expect(warnings).toEqual([expect.stringContaining('exported as requestCount')]);
  });

  test('conflicting instruments both work, and the warning gives a view that renames one', async () => {
    const { meter, metrics } = metering();
    meter.createCounter('clash').add(1);
    meter.createGauge('clash').record(2);
    expect(await metrics()).toHaveLength(2);
    expect(warnings).toEqual([expect.stringContaining("instrumentName: 'clash', instrumentType: 'GAUGE'")]);
  });

  test('a view that sets the description resolves a conflict of descriptions', async () => {
    const { meter, values } = metering({ views: [{ instrumentName: 'told', description: 'one' }] });
    meter.createCounter('told', { description: 'a' }).add(1);
    meter.createCounter('told', { description: 'b' }).add(2);
    expect(await values()).toEqual([[{}, 3]]);
    expect(warnings).toEqual([]);
  });

  test('the first-seen advice holds, with a warning', async () => {
    const { meter, points } = metering();
    meter.createHistogram('advised', { advice: { explicitBucketBoundaries: [1] } });
    meter.createHistogram('advised', { advice: { explicitBucketBoundaries: [2] } }).record(1);
    expect((await points())[0].value.buckets.boundaries).toEqual([1]);
    expect(warnings).toEqual([expect.stringContaining('other advice')]);
  });
});

describe('meters', () => {
  test('metrics carry the resource and the scope of their meter, and each meter is its own namespace', async () => {
    const { provider, collect } = metering({ resource: new Resource({ 'service.name': 'shop' }) });
    const options = { schemaUrl: 'https://example.com/1', attributes: { shard: 1 } };
    provider.getMeter('library', '1.0', options).createCounter('shared').add(1);
    provider.getMeter('library', '1.0').createGauge('shared').record(2);
    const { resource, scopeMetrics } = await collect();
    expect(resource.attributes['service.name']).toBe('shop');
    expect(scopeMetrics.map(({ scope }) => scope)).toEqual([
      { name: 'library', version: '1.0', ...options },
      { name: 'library', version: '1.0' },
    ]);
    expect(warnings).toEqual([]);
  });

  test('a meter without a name works and keeps that name', async () => {
    const { provider, collect } = metering();
    provider.getMeter('').createCounter('counter').add(1);
    expect((await collect()).scopeMetrics).toMatchObject([{ scope: { name: '' } }]);
  });

  test('a meter taken after shutdown is a no-op', async () => {
    const { provider } = metering();
    await provider.shutdown();
    expect(provider.getMeter('late').createCounter('counter').enabled()).toBe(false);
  });

  test('a disabled scope records nothing', async () => {
    const { provider, values } = metering({ disabledScopes: ['noisy*@<2'] });
    provider.getMeter('noisy-library', '1.4.0').createCounter('counter').add(1);
    provider.getMeter('noisy-library', '2.0.0').createCounter('counter').add(2);
    expect(await values()).toEqual([[{}, 2]]);
  });

  test('chosen baggage keys become attributes, under those of the caller', async () => {
    const { meter, values } = metering({ baggageKeys: ['tenant*'] });
    const baggage = propagation.createBaggage({ tenant: { value: 'acme' }, secret: { value: 'x' } });
    const active = propagation.setBaggage(ROOT_CONTEXT, baggage);
    const counter = meter.createCounter('counter');
    counter.add(1, { route: '/' }, active);
    counter.bind({ route: '/' }).add(2, active);
    counter.add(4, { tenant: 'own' }, active);
    counter.add(8);
    expect(await values()).toEqual([
      [{ tenant: 'acme', route: '/' }, 3],
      [{ tenant: 'own' }, 4],
      [{}, 8],
    ]);
  });
});

describe('bound instruments', () => {
  test('a bound instrument shares its series with unbound calls, and has none until it records', async () => {
    const { meter, values } = metering();
    const counter = meter.createCounter('counter');
    const attributes = { route: '/' };
    const bound = bindAttributes(counter, attributes);
    attributes.route = '/changed';
    expect(await values()).toEqual([]);
    bound.add(1);
    bound.add(-1);
    counter.add(2, { route: '/' });
    expect(await values()).toEqual([[{ route: '/' }, 3]]);
  });

  test('a bound instrument goes on across delta collections', async () => {
    const { meter, values } = metering({ reader: { temporality: AggregationTemporality.DELTA } });
    const bound = meter.createCounter('counter').bind({ a: 1 });
    for (const value of [1, 2]) {
      bound.add(value);
      expect(await values()).toEqual([[{ a: 1 }, value]]);
      expect(await values()).toEqual([]);
    }
  });
});
