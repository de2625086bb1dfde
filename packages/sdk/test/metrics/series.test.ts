import { AggregationTemporality, InstrumentType } from '@spanlight/sdk';
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { captureWarnings } from '../support/warnings.ts';
import { metering } from './support.ts';

const warnings = captureWarnings();
const OVERFLOW = { 'otel.metric.overflow': true };
afterEach(() => vi.restoreAllMocks());

async function countsOf(...sets) {
  const { meter, points } = metering();
  const counter = meter.createCounter('counter');
  for (const attributes of sets) counter.add(1, attributes);
  return (await points()).map(({ value }) => value);
}

describe('identity', () => {
  test('the order of keys does not matter, also inside a map', async () => {
    expect(await countsOf({ a: 1, b: { x: 1, y: [2] } }, { b: { y: [2], x: 1 }, a: 1 })).toEqual([2]);
  });

  test('values of different types are different series', async () => {
    const values = [
      1,
      '1',
      1n,
      true,
      'true',
      null,
      'null',
      '',
      [],
      {},
      [1],
      ['1'],
      [[1]],
      '[1]',
      Uint8Array.of(1),
    ];
    const sets = [...values, ['a,b'], ['a', 'b']].map((a) => ({ a }));
    expect(await countsOf(...sets, ...sets)).toEqual(sets.map(() => 2));
  });

  test('what is no attribute is no part of the identity', async () => {
    const inherited = Object.create({ a: 1 });
    expect(
      await countsOf(undefined, null, {}, { a: undefined }, { a: () => {} }, { '': 1 }, inherited, 'text'),
    ).toEqual([8]);
  });

  test('values are compared as they are exported', async () => {
    const date = new Date(0);
    expect(
      await countsOf({ a: date }, { a: date.toISOString() }, { a: Number.NaN }, { a: Number.NaN }),
    ).toEqual([2, 2]);
  });

  test('what the caller later does to the object changes nothing', async () => {
    const { meter, values } = metering();
    const counter = meter.createCounter('counter');
    const attributes = { list: ['a'] };
    counter.add(1, attributes);
    attributes.list.push('b');
    counter.add(2, attributes);
    attributes.more = true;
    expect(await values()).toEqual([
      [{ list: ['a'] }, 1],
      [{ list: ['a', 'b'] }, 2],
    ]);
  });

  test('a getter that throws costs only its attribute, and one that records is counted too', async () => {
    const { meter, values } = metering();
    const counter = meter.createCounter('counter');
    const broken = Object.defineProperty({ a: 1 }, 'b', { enumerable: true, get: () => JSON.parse('') });
    counter.add(1, broken);
    const recording = {
      a: 1,
      get b() {
        counter.add(0, { a: 1 });
        return undefined;
      },
    };
    counter.add(2, recording);
    expect(await values()).toEqual([[{ a: 1 }, 3]]);
  });

  test.each([
    ['are random', Math.random],
    ['all collide', () => 0],
  ])('series are told apart exactly when hashes %s', async (_, random) => {
    const pairs = fc.uniqueArray(
      fc.tuple(fc.constantFrom('a', 'b', 'c', '__proto__'), fc.constantFrom(1, '1', true)),
      {
        selector: ([key]) => key,
      },
    );
    vi.spyOn(Math, 'random').mockImplementation(random);
    await fc.assert(
      fc.asyncProperty(fc.array(pairs, { maxLength: 80, size: 'max' }), async (sets) => {
        const expected = new Map();
        for (const key of sets.map((set) => JSON.stringify(set.toSorted())))
          expected.set(key, (expected.get(key) ?? 0) + 1);
        expect(await countsOf(...sets.map(Object.fromEntries))).toEqual([...expected.values()]);
      }),
    );
  });
});

describe('cardinality', () => {
  test('2,000 series do not overflow; further ones share one series, and the total stays exact', async () => {
    const { meter, values } = metering();
    const counter = meter.createCounter('many');
    for (let id = 0; id < 2000; id++) counter.add(1, { id });
    expect(await values()).toHaveLength(2000);
    expect(warnings).toEqual([]);
    for (let id = 0; id < 5000; id++) counter.add(1, id < 3000 ? { id } : { [`key${id}`]: 1 });
    const all = await values();
    expect(all.pop()).toEqual([OVERFLOW, 3000]);
    expect(all).toEqual(Array.from({ length: 2000 }, (_, id) => [{ id }, 2]));
    expect(warnings).toEqual([expect.stringContaining('many reached its limit of 2000 series')]);
  });

  test('the limit of a view beats that of the reader, which can depend on the type', async () => {
    const { meter, metrics } = metering({
      reader: { cardinalityLimit: (type) => (type === InstrumentType.COUNTER ? 2 : undefined) },
      views: [{ instrumentName: 'viewed', cardinalityLimit: 4 }],
    });
    const counters = [
      meter.createCounter('plain'),
      meter.createCounter('viewed'),
      meter.createUpDownCounter('free'),
    ];
    for (const counter of counters) for (let id = 0; id < 9; id++) counter.add(1, { id });
    expect((await metrics()).map(({ dataPoints }) => dataPoints.length)).toEqual([3, 5, 9]);
  });

  test('the limit applies after attributes are filtered', async () => {
    const views = [{ instrumentName: '*', attributeKeys: ['route'], cardinalityLimit: 1 }];
    const { meter, values } = metering({ views });
    for (let id = 0; id < 9; id++) meter.createCounter('counter').add(1, { id, route: '/' });
    expect(await values()).toEqual([[{ route: '/' }, 9]]);
  });

  test('a delta reader forgets its series, and so recovers from an overflow', async () => {
    const { meter, values } = metering({
      reader: { temporality: AggregationTemporality.DELTA, cardinalityLimit: 1 },
    });
    const counter = meter.createCounter('counter');
    for (const id of [10, 20]) {
      counter.add(1, { id });
      counter.add(2, { id: id + 1 });
      expect(await values()).toEqual([
        [{ id }, 1],
        [OVERFLOW, 2],
      ]);
    }
  });

  test('a caller who uses the overflow attribute does not get a second overflow series', async () => {
    const { meter, values } = metering({ reader: { cardinalityLimit: 1 } });
    meter.createCounter('counter').add(1, OVERFLOW);
    meter.createCounter('counter').add(2, { id: 1 });
    expect(await values()).toEqual([[OVERFLOW, 3]]);
  });

  test('a callback keeps the series that it observes first', async () => {
    const { meter, values } = metering({ reader: { cardinalityLimit: 1 } });
    meter.createObservableCounter('observed').addCallback((result) => {
      for (const id of [1, 2, 3]) result.observe(id, { id });
    });
    expect(await values()).toEqual([
      [{ id: 1 }, 1],
      [OVERFLOW, 5],
    ]);
  });

  test('metrics at the default limit hold 100,000 series together, and their totals stay exact', async () => {
    const { meter, points } = metering({ views: [{ instrumentName: 'chosen', cardinalityLimit: 10 }] });
    for (let name = 0; name < 52; name++) {
      const counter = meter.createCounter(`counter${name}`);
      for (let id = 0; id < 2000; id++) counter.add(1, { id });
    }
    meter.createCounter('chosen').add(1, { id: 0 });
    const all = await points();
    expect(all.pop().attributes).toEqual({ id: 0 });
    expect(all.length).toBe(100_000 + 2);
    expect(all.reduce((total, { value }) => total + value, 0)).toBe(104_000);
  });

  test('a provider holds 10,000 instruments, whatever their meters, and says so', async () => {
    const { provider, points } = metering();
    for (let i = 0; i < 10_100; i++) provider.getMeter(`meter${i}`).createCounter('counter').add(1);
    provider.getMeter('meter0').createCounter('counter').add(1);
    const all = await points();
    expect([all.length, all[0].value]).toEqual([10_000, 2]);
    expect(warnings).toEqual([expect.stringContaining('10000 instruments already')]);
  });
});
