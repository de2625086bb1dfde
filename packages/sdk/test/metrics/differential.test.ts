import * as official from '@opentelemetry/sdk-metrics';
import { AggregationTemporality, MeterProvider, MetricReader } from '@spanlight/sdk';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { metricsIn } from './support.ts';

// The same measurements go to both SDKs, and the points must be equal. Where the inputs below avoid a case, or the
// comparison overlooks one, a comment says what the specification asks.

captureWarnings();

const { AggregationType } = official;
const boundaries = [-10, 0, 0.5, 100];
const AGGREGATIONS = [
  [{ type: 'default' }, { type: AggregationType.DEFAULT }],
  [{ type: 'drop' }, { type: AggregationType.DROP }],
  [{ type: 'sum' }, { type: AggregationType.SUM }],
  [{ type: 'last-value' }, { type: AggregationType.LAST_VALUE }],
  [
    { type: 'explicit-histogram', boundaries },
    { type: AggregationType.EXPLICIT_BUCKET_HISTOGRAM, options: { boundaries } },
  ],
  [{ type: 'exponential-histogram' }, { type: AggregationType.EXPONENTIAL_HISTOGRAM }],
  [
    { type: 'exponential-histogram', maxSize: 4 },
    { type: AggregationType.EXPONENTIAL_HISTOGRAM, options: { maxSize: 4 } },
  ],
];
const SYNCHRONOUS = {
  createCounter: 'add',
  createUpDownCounter: 'add',
  createHistogram: 'record',
  createGauge: 'record',
};

class OfficialReader extends official.MetricReader {
  async onForceFlush() {}
  async onShutdown() {}
}

function bothSdks(temporality, [ourView, theirView]) {
  const ours = new MetricReader({ temporality });
  const theirs = new OfficialReader({ aggregationTemporalitySelector: () => temporality });
  const providers = [
    new MeterProvider({ readers: [ours], views: [{ instrumentName: '*', ...ourView }] }),
    new official.MeterProvider({ readers: [theirs], views: [{ instrumentName: '*', ...theirView }] }),
  ];
  return {
    meters: providers.map((provider) => provider.getMeter('test')),
    async expectSamePoints() {
      const expected = await comparable(theirs);
      // The specification asks for the finest scale that fits. The official SDK gives up more than it must when it
      // merges intervals, so cumulative buckets are compared at its scale, which must not be finer than ours.
      const coarser = temporality === AggregationTemporality.CUMULATIVE ? expected : {};
      expect(await comparable(ours, coarser)).toEqual(expected);
    },
  };
}

/** The data model gives empty buckets no meaning, nor a scale without buckets. */
function exponential({ scale, positive, negative, ...rest }, coarsest = scale) {
  const steps = Math.max(scale - coarsest, 0);
  const filled = ({ offset, bucketCounts }) => {
    const counts = {};
    for (const [i, count] of bucketCounts.entries()) {
      const index = (offset + i) >> steps;
      if (count > 0) counts[index] = (counts[index] ?? 0) + count;
    }
    return counts;
  };
  return {
    ...rest,
    scale: rest.count > rest.zeroCount ? scale - steps : undefined,
    positive: filled(positive),
    negative: filled(negative),
  };
}

/** Exponential histograms are brought down to the scales in `coarser`. */
async function comparable(reader, coarser = {}) {
  const points = {};
  for (const { descriptor, dataPoints, ...metric } of metricsIn((await reader.collect()).resourceMetrics)) {
    const { name, unit, description, valueType } = descriptor;
    for (const { attributes, value } of dataPoints) {
      const key = name + JSON.stringify(Object.entries(attributes).sort());
      const point = {
        unit,
        description,
        valueType,
        ...metric,
        value: value.positive ? exponential(value, coarser[key]?.value.scale) : value,
      };
      // Through JSON, -0 and 0 are equal.
      points[key] = JSON.parse(JSON.stringify(point));
    }
  }
  return points;
}

const attributes = fc
  .shuffledSubarray(['route', 'status'])
  .chain((keys) =>
    fc.record(Object.fromEntries(keys.map((key) => [key, fc.constantFrom(200, '200', ['a'])]))),
  );
// Sums of these are exact, so the order of additions cannot matter.
const value = fc.oneof(
  fc.integer({ min: -(2 ** 20), max: 2 ** 26 }).map((n) => n / 1024),
  fc.integer({ min: -10, max: 14 }).map((n) => 2 ** n),
  fc.constantFrom(0, -10, 5, 100, 10_000),
);
const measurement = fc.record({
  create: fc.constantFrom(...Object.keys(SYNCHRONOUS)),
  valueType: fc.nat(1),
  value,
  attributes,
});
const intervals = fc.array(fc.array(measurement, { maxLength: 60, size: 'max' }), {
  minLength: 1,
  maxLength: 4,
});

function agreeOnMeasurements(temporality, views) {
  return fc.assert(
    fc.asyncProperty(intervals, async (all) => {
      const { meters, expectSamePoints } = bothSdks(temporality, views);
      for (const interval of all) {
        for (const { create, valueType, value, attributes } of interval) {
          for (const meter of meters)
            meter[create](create + valueType, { valueType, unit: 's' })[SYNCHRONOUS[create]](
              value,
              attributes,
            );
        }
        await expectSamePoints();
      }
    }),
    { numRuns: 50 },
  );
}

describe.each(['CUMULATIVE', 'DELTA'])('%s points equal those of the official SDK', (name) => {
  const temporality = AggregationTemporality[name];

  test.each(AGGREGATIONS)('for synchronous instruments aggregated as %j', (ours, theirs) =>
    agreeOnMeasurements(temporality, [{ aggregation: ours }, { aggregation: theirs }]),
  );

  test('when a view filters attributes', () =>
    agreeOnMeasurements(temporality, [
      { attributeKeys: ['route'] },
      { attributesProcessors: [official.createAllowListAttributesProcessor(['route'])] },
    ]));

  // Each series is observed every time, since the specification leaves open what one that comes back has added.
  test.each(['createObservableCounter', 'createObservableUpDownCounter', 'createObservableGauge'])(
    'for %s',
    (create) =>
      fc.assert(
        fc.asyncProperty(fc.array(fc.tuple(value, value), { minLength: 1 }), async (steps) => {
          const { meters, expectSamePoints } = bothSdks(temporality, [{}, {}]);
          const totals = [0, 0];
          for (const meter of meters) {
            meter[create]('observed').addCallback((result) => {
              for (const [id, total] of totals.entries()) result.observe(total, { id });
            });
          }
          for (const step of steps) {
            for (const id of [0, 1])
              totals[id] += create === 'createObservableCounter' ? Math.abs(step[id]) : step[id];
            await expectSamePoints();
          }
        }),
      ),
  );
});
