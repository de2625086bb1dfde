import {
  AggregationTemporality,
  DataPointType,
  InstrumentType,
  MeterProvider,
  MetricReader,
} from '@spanlight/sdk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { metering } from './support.ts';

const warnings = captureWarnings();

async function histogramOf(aggregation, values, create = 'createHistogram') {
  const { meter, points } = metering({ views: [{ instrumentName: '*', aggregation }] });
  const instrument = meter[create]('histogram');
  for (const value of values) instrument.record(value);
  return (await points())[0].value;
}

describe('views', () => {
  test.each([
    [{ instrumentName: '*' }, ['http.size', 'http.time', 'db.time']],
    [{ instrumentName: 'HTTP.*' }, ['http.size', 'http.time']],
    [{ instrumentName: '??.time' }, ['db.time']],
    [{ instrumentName: 'http' }, []],
    [{ instrumentType: InstrumentType.COUNTER }, ['http.size']],
    [{ instrumentUnit: 's' }, ['http.time', 'db.time']],
    [{ meterName: 'db' }, ['db.time']],
    [{ meterVersion: '1' }, ['http.size', 'http.time']],
    [{ meterSchemaUrl: 'https://example.com' }, ['db.time']],
    [{ instrumentUnit: 's', meterName: 'http' }, ['http.time']],
  ])('a view selects instruments by %o', async (criteria, expected) => {
    const { provider, metrics } = metering({ views: [{ ...criteria, description: 'selected' }] });
    provider.getMeter('http', '1').createCounter('http.size').add(1);
    provider.getMeter('http', '1').createHistogram('http.time', { unit: 's' }).record(1);
    provider
      .getMeter('db', '2', { schemaUrl: 'https://example.com' })
      .createGauge('db.time', { unit: 's' })
      .record(1);
    const selected = (await metrics()).filter(({ descriptor }) => descriptor.description === 'selected');
    expect(selected.map(({ descriptor }) => descriptor.name)).toEqual(expected);
  });

  test('each view of an instrument gives a metric with its own name, attributes and aggregation', async () => {
    const { meter, metrics } = metering({
      views: [
        { instrumentName: 'time', name: 'total', attributeKeys: [], aggregation: { type: 'sum' } },
        {
          instrumentName: 'time',
          name: 'last',
          excludedAttributeKeys: ['user'],
          aggregation: { type: 'last-value' },
        },
        { instrumentName: 'time', aggregation: { type: 'drop' } },
      ],
    });
    meter.createHistogram('time').record(2, { user: 1, route: '/' });
    meter.createHistogram('time').record(3, { user: 2, route: '/' });
    const found = (await metrics()).map(({ descriptor, dataPoints: [point] }) => [
      descriptor.name,
      point.attributes,
      point.value,
    ]);
    expect(found).toEqual([
      ['total', {}, 5],
      ['last', { route: '/' }, 3],
    ]);
  });

  test('two views that give one name are both applied, with a warning', async () => {
    const { meter, metrics } = metering({
      views: [{ instrumentName: '*' }, { instrumentName: 'both', attributeKeys: [] }],
    });
    meter.createCounter('both').add(1);
    expect(await metrics()).toMatchObject([{ dataPoints: [{ value: 1 }] }, { dataPoints: [{ value: 1 }] }]);
    expect(warnings).toEqual([expect.stringContaining('two different metrics named both')]);
  });

  test('attribute keys take wildcards, and exclusion wins', async () => {
    const views = [{ instrumentName: '*', attributeKeys: ['http.*'], excludedAttributeKeys: ['*.url'] }];
    const { meter, values } = metering({ views });
    meter.createCounter('counter').add(1, { 'http.route': '/', 'http.url': '/?a', user: 1 });
    expect(await values()).toEqual([[{ 'http.route': '/' }, 1]]);
  });

  test.each([
    [undefined, { a: 1 }, [1, 2]],
    [{ aggregation: { type: 'default' } }, { a: 1 }, [1, 2]],
    [{ attributeKeys: ['b'], aggregation: { type: 'explicit-histogram', boundaries: [9] } }, { b: 2 }, [9]],
    [{ aggregation: { type: 'explicit-histogram' } }, { a: 1 }, expect.arrayContaining([0, 10_000])],
  ])(
    'advised boundaries and attributes hold unless a view sets them: %j',
    async (view, attributes, boundaries) => {
      const { meter, points } = metering({ views: view && [{ instrumentName: '*', ...view }] });
      const advice = { explicitBucketBoundaries: [1, 2], attributes: ['a'] };
      meter.createHistogram('histogram', { advice }).record(1, { a: 1, b: 2 });
      const [point] = await points();
      expect([point.attributes, point.value.buckets.boundaries]).toEqual([attributes, boundaries]);
    },
  );

  test.each([[[10, 2]], [[2, 10, Infinity]], [[-Infinity, 2, 2, 10]]])(
    'the advice %o is repaired',
    async (given) => {
      const { meter, points } = metering();
      meter
        .createHistogram('histogram', { advice: { explicitBucketBoundaries: Object.freeze(given) } })
        .record(3);
      expect((await points())[0].value.buckets).toEqual({ boundaries: [2, 10], counts: [0, 1, 0] });
      expect(warnings).toEqual([]);
    },
  );

  test('invalid advice is ignored, with a warning', async () => {
    const { meter, points } = metering();
    meter.createHistogram('wrong', { advice: { explicitBucketBoundaries: [1, Number.NaN] } }).record(1);
    expect((await points())[0].value.buckets.boundaries).toHaveLength(15);
    expect(warnings).toEqual([expect.stringContaining('Ignoring advice for wrong')]);
  });

  test('a histogram view of an observable instrument is ignored, with a warning', async () => {
    const { meter, values } = metering({
      views: [{ instrumentName: '*', aggregation: { type: 'explicit-histogram' } }],
    });
    meter.createObservableGauge('level').addCallback((result) => result.observe(1));
    expect(await values()).toEqual([[{}, 1]]);
    expect(warnings).toEqual([expect.stringContaining('Ignoring a view for level')]);
  });

  test('the reader chooses aggregation and temporality by type, unless a view does', async () => {
    const isHistogram = (type) => type === InstrumentType.HISTOGRAM;
    const { meter, metrics } = metering({
      reader: {
        aggregation: (type) => (isHistogram(type) ? { type: 'exponential-histogram' } : undefined),
        temporality: (type) => (isHistogram(type) ? AggregationTemporality.DELTA : undefined),
      },
      views: [{ instrumentName: 'viewed', aggregation: { type: 'default' } }],
    });
    meter.createHistogram('plain').record(1);
    meter.createHistogram('viewed').record(1);
    meter.createCounter('counter').add(1);
    expect((await metrics()).map((metric) => [metric.dataPointType, metric.aggregationTemporality])).toEqual([
      [DataPointType.EXPONENTIAL_HISTOGRAM, AggregationTemporality.DELTA],
      [DataPointType.HISTOGRAM, AggregationTemporality.DELTA],
      [DataPointType.SUM, AggregationTemporality.CUMULATIVE],
    ]);
  });

  test.each([
    [{ views: [{}] }, 'views[0] must select'],
    [{ views: [{ instrumentName: 'a*', name: 'b' }] }, 'views[0].instrumentName'],
    [{ views: [{ instrumentName: 'a', attributesProcessors: [] }] }, 'views[0].attributesProcessors'],
    [{ views: [{ instrumentType: 'counter' }] }, 'views[0].instrumentType'],
    [{ views: [{ meterName: 'a', attributeKeys: 'b' }] }, 'views[0].attributeKeys'],
    [{ views: [{ meterName: 'a', cardinalityLimit: 0 }] }, 'views[0].cardinalityLimit'],
    [{ views: [{ meterName: 'a', aggregation: { type: 4 } }] }, 'views[0].aggregation.type'],
    [
      { views: [{ meterName: 'a', aggregation: { type: 'explicit-histogram', boundaries: [1, 1] } }] },
      'boundaries',
    ],
    [{ views: [{ meterName: 'a', aggregation: { type: 'exponential-histogram', maxSize: 1 } }] }, 'maxSize'],
    [
      { views: [{ meterName: 'a', aggregation: { type: 'exponential-histogram', maxScale: 21 } }] },
      'maxScale',
    ],
    [{ exemplarFilter: 'on' }, 'exemplarFilter'],
    [{ baggageKeys: 'tenant' }, 'baggageKeys'],
    [{ readers: [{}] }, 'readers[0]'],
  ])('wrong set-up throws and names the option: %j', (options, name) => {
    expect(() => new MeterProvider(options)).toThrow(name);
  });

  test('a reader serves one provider', () => {
    const reader = new MetricReader();
    expect(() => new MeterProvider({ readers: [reader, reader] })).toThrow('readers[1] already serves');
    new MeterProvider({ readers: [reader] });
    expect(() => new MeterProvider({ readers: [reader] })).toThrow('readers[0] already serves');
  });
});

describe('histograms', () => {
  test('upper bounds are inclusive', async () => {
    const { buckets } = await histogramOf(
      { type: 'explicit-histogram', boundaries: [0, 5] },
      [0, 0.1, 5, 5.1],
    );
    expect(buckets.counts).toEqual([1, 2, 1]);
  });

  test.each(['explicit-histogram', 'exponential-histogram'])(
    'an %s can leave out min and max',
    async (type) => {
      expect(await histogramOf({ type, recordMinMax: false }, [1])).toMatchObject({
        sum: 1,
        min: undefined,
        max: undefined,
      });
    },
  );

  test('a power of two is the top of its exponential bucket, and one value keeps the highest scale', async () => {
    expect(await histogramOf({ type: 'exponential-histogram' }, [4])).toMatchObject({
      scale: 20,
      positive: { offset: 2 * 2 ** 20 - 1, bucketCounts: [1] },
    });
    expect(
      await histogramOf({ type: 'exponential-histogram', maxScale: 0 }, [0, 1, 2, 3, 4, -8], 'createGauge'),
    ).toEqual({
      count: 6,
      sum: undefined,
      min: -8,
      max: 4,
      scale: 0,
      zeroCount: 1,
      positive: { offset: -1, bucketCounts: [1, 1, 2] },
      negative: { offset: 2, bucketCounts: [1] },
    });
  });

  test('an exponential histogram holds any numbers within its size and scale', async () => {
    const positive = fc.double({ min: Number.MIN_VALUE, max: Number.MAX_VALUE, noNaN: true });
    await fc.assert(
      fc.asyncProperty(
        fc.array(positive, { minLength: 1 }),
        fc.integer({ min: 2, max: 160 }),
        async (values, maxSize) => {
          const { scale, positive: side } = await histogramOf(
            { type: 'exponential-histogram', maxSize },
            values,
          );
          expect(scale).toBeGreaterThanOrEqual(-10);
          expect(side.bucketCounts.length).toBeLessThanOrEqual(maxSize);
          expect(side.bucketCounts.reduce((a, b) => a + b)).toBe(values.length);
          const top = Math.log2(Math.max(...values, 2 ** -1022)) * 2 ** scale;
          expect(Math.abs(side.offset + side.bucketCounts.length - 0.5 - top)).toBeLessThan(0.501);
        },
      ),
    );
  });
});
