import fc from 'fast-check';
import { expect, test } from 'vitest';
import { values } from '../support/arbitrary.ts';
import { captureWarnings } from '../support/warnings.ts';
import { inSpan, metering, metricsIn } from './support.ts';

captureWarnings();

const SETUPS = [
  {},
  {
    exemplarFilter: 'always_on',
    baggageKeys: ['*'],
    views: [{ instrumentName: '*', excludedAttributeKeys: ['b'] }],
  },
  { reader: { aggregation: { type: 'exponential-histogram' }, cardinalityLimit: 1 } },
];

function expectExportable(collected) {
  for (const { descriptor, dataPoints } of metricsIn(collected)) {
    expect([descriptor.name, descriptor.unit, descriptor.description].map((text) => typeof text)).toEqual(
      Array(3).fill('string'),
    );
    // Only plain data can be cloned.
    expect(() => structuredClone(dataPoints)).not.toThrow();
  }
}

test('no attributes or context make a measurement throw or go missing', async () => {
  await fc.assert(
    fc.asyncProperty(values, fc.constantFrom(...SETUPS), async ([a, b, c], setup) => {
      const { meter, collect } = metering(setup);
      const counter = meter.createCounter('counter');
      counter.add(1, a(), b());
      counter.add(1, { a: a(), b: b() }, inSpan());
      counter.add(1, { a: a(), b: b() }, { getValue: c });
      counter.add(1, {}, { getValue: () => ({ spanContext: c }) });
      counter.bind(a()).add(1, b());
      counter.bind({ a: c() }).add(1);
      const collected = await collect();
      expectExportable(collected);
      expect(
        metricsIn(collected)[0].dataPoints.reduce((total, { value }) => total + (value.sum ?? value), 0),
      ).toBe(6);
    }),
  );
});

test('no value passed to a meter, an instrument or a callback result throws', async () => {
  await fc.assert(
    fc.asyncProperty(values, fc.constantFrom(...SETUPS), async ([a, b, c], setup) => {
      const { provider, reader } = metering(setup);
      const meter = provider.getMeter(a(), b(), c());
      const advice = { explicitBucketBoundaries: a(), attributes: b() };
      meter.createCounter(a(), b()).add(c(), a(), b());
      meter
        .createUpDownCounter('updown', { unit: a(), description: b(), valueType: c() })
        .bind(a())
        .add(b(), c());
      meter.createHistogram('histogram', { advice }).record(a(), b(), c());
      meter.createGauge(c(), { advice: a() }).record(1, { a: b() });
      const observable = meter.createObservableGauge('observable');
      for (const method of ['addCallback', 'removeCallback'])
        meter.createObservableCounter(a(), b())[method](c());
      for (const method of ['addBatchObservableCallback', 'removeBatchObservableCallback']) {
        meter[method](a(), b());
        meter[method](a(), [b()]);
      }
      observable.addCallback((result) => result.observe(a(), b()));
      observable.addCallback((result) => result.observe(1, c()));
      const batch = (result) => {
        result.observe(a(), b(), c());
        result.observe(observable, b(), c());
      };
      meter.addBatchObservableCallback(batch, [observable, a()]);
      const { resourceMetrics, errors } = await reader.collect();
      expectExportable(resourceMetrics);
      expect(errors.filter(({ message }) => message.startsWith('A callback of observable'))).toEqual([]);
    }),
  );
});
