import { context, trace } from '@spanlight/api';
import { AggregationTemporality, TracerProvider } from '@spanlight/sdk';
import { expect, test } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { inSpan, manualClock, metering, SPAN_ID, TRACE_ID } from './support.ts';

const warnings = captureWarnings();
const sampledValues = (point) => point.exemplars?.map(({ value }) => value);

test('by default an exemplar links a measurement to the active span, with its time', async () => {
  const clock = manualClock();
  const { meter, points } = metering({ clock });
  const span = new TracerProvider().getTracer('test').startSpan('request');
  clock.seconds = 5;
  await context.with(trace.setSpan(context.active(), span), async () => {
    await null;
    meter.createCounter('counter').add(3, { route: '/' });
  });
  clock.seconds = 9;
  const { traceId, spanId } = span.spanContext();
  expect((await points())[0].exemplars).toEqual([
    { value: 3, time: [5, 0], traceId, spanId, filteredAttributes: {} },
  ]);
});

test.each([
  ['trace_based', [[1], undefined, undefined, undefined]],
  ['always_on', [[1], [2], [3], [4]]],
  ['always_off', [undefined, undefined, undefined, undefined]],
])(
  'the %s filter decides for sampled, unsampled, absent spans and callbacks',
  async (exemplarFilter, expected) => {
    const { meter, points } = metering({ exemplarFilter });
    meter.createCounter('sampled').add(1, {}, inSpan(3));
    meter.createCounter('unsampled').add(2, {}, inSpan(2));
    meter.createCounter('outside').add(3);
    meter.createObservableGauge('observed').addCallback((result) => result.observe(4));
    expect((await points()).map(sampledValues)).toEqual(expected);
  },
);

test('exemplars keep the attributes that a view removed, also on a bound instrument', async () => {
  const { meter, points } = metering({ views: [{ instrumentName: '*', attributeKeys: ['route'] }] });
  meter.createCounter('unbound').add(1, { route: '/', user: 7 }, inSpan());
  meter.createCounter('bound').bind({ route: '/', user: 7 }).add(1, inSpan());
  const exemplar = {
    value: 1,
    time: expect.any(Array),
    traceId: TRACE_ID,
    spanId: SPAN_ID,
    filteredAttributes: { user: 7 },
  };
  expect((await points()).map(({ exemplars }) => exemplars)).toEqual([[exemplar], [exemplar]]);
});

test('an explicit histogram keeps one exemplar for each bucket', async () => {
  const { meter, points } = metering();
  const histogram = meter.createHistogram('histogram', { advice: { explicitBucketBoundaries: [10, 20] } });
  for (const value of [30, 30, 10, 10, 10]) histogram.record(value, {}, inSpan());
  expect((await points()).map(sampledValues)).toEqual([[10, 30]]);
});

test.each([
  [{ type: 'sum' }, 1],
  [{ type: 'last-value' }, 1],
  [{ type: 'exponential-histogram' }, 20],
  [{ type: 'exponential-histogram', maxSize: 4 }, 4],
])('the fixed-size reservoir of %j holds %i', async (aggregation, size) => {
  const { meter, points } = metering({ reader: { aggregation } });
  for (let value = 0; value < 100; value++) meter.createHistogram('histogram').record(value, {}, inSpan());
  expect((await points())[0].exemplars).toHaveLength(size);
});

test('every measurement of an interval has the same chance', async () => {
  const { meter, points } = metering();
  const counter = meter.createCounter('counter');
  for (let id = 0; id < 2000; id++) for (const value of [0, 1, 2, 3]) counter.add(value, { id }, inSpan());
  const chosen = (await points()).flatMap(sampledValues);
  // 500 each is expected; 150 more or fewer is nearly eight standard deviations.
  for (const value of [0, 1, 2, 3])
    expect(Math.abs(chosen.filter((one) => one === value).length - 500)).toBeLessThan(150);
});

test.each([
  [
    'a cumulative point keeps its exemplar until there is a newer one',
    AggregationTemporality.CUMULATIVE,
    [1],
  ],
  ['a delta point has only exemplars of its own interval', AggregationTemporality.DELTA, undefined],
])('%s', async (_, temporality, kept) => {
  const { meter, points } = metering({ reader: { temporality } });
  const counter = meter.createCounter('counter');
  for (let i = 0; i < 1000; i++) counter.add(1, {}, inSpan());
  await points();
  counter.add(2);
  expect((await points()).map(sampledValues)).toEqual([kept]);
  counter.add(3, {}, inSpan());
  expect((await points()).map(sampledValues)).toEqual([[3]]);
});

test('a view gives each series its own reservoir, which is offered value, attributes, context and time', async () => {
  const offers = [];
  const exemplarReservoir = () => {
    const kept = [];
    return {
      offer(value, attributes, active, time) {
        offers.push([value, attributes, active, time]);
        kept.push({ value, time, filteredAttributes: {} });
      },
      collect: () => kept,
    };
  };
  const views = [{ instrumentName: '*', attributeKeys: ['id'], exemplarReservoir }];
  const { meter, points } = metering({ clock: manualClock(), views });
  const active = inSpan();
  for (const value of [1, 2, 3])
    meter.createCounter('counter').add(value, { id: value % 2, user: 7 }, active);
  expect((await points()).map(sampledValues)).toEqual([[1, 3], [2]]);
  expect(offers[0]).toEqual([1, { id: 1, user: 7 }, active, [1, 0]]);
});

test('a reservoir that throws costs only its exemplars', async () => {
  const broken = () => JSON.parse('');
  const views = [{ instrumentName: '*', exemplarReservoir: () => ({ offer: broken, collect: broken }) }];
  const { meter, values } = metering({ views });
  meter.createCounter('counter').add(1, {}, inSpan());
  expect(await values()).toEqual([[{}, 1]]);
  expect(warnings).toEqual([expect.stringContaining('An exemplar reservoir threw')]);
});
