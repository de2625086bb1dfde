// What code that grew up beside the official SDK relies on.
import { runInNewContext } from 'node:vm';
import * as sdk from '@spanlight/sdk';
import { describe, expect, test } from 'vitest';
import { metering } from './metrics/support.ts';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

captureWarnings();

describe.each([
  {
    signal: 'span',
    hook: 'onEnd',
    Simple: sdk.SimpleSpanProcessor,
    record: (spanProcessors, attributes) =>
      new sdk.TracerProvider({ spanProcessors }).getTracer('test').startSpan('work', { attributes }).end(),
  },
  {
    signal: 'log record',
    hook: 'onEmit',
    Simple: sdk.SimpleLogRecordProcessor,
    record: (logRecordProcessors, attributes) =>
      new sdk.LoggerProvider({ logRecordProcessors }).getLogger('test').emit({ attributes }),
  },
])('a $signal', ({ signal, hook, Simple, record }) => {
  const idle = { export: async () => {} };

  test('keeps its attributes when a processor, a subclass of ours or an exporter spreads it', () => {
    const copies = [];
    const copy = (item) => void copies.push({ ...item }.attributes);
    class Copying extends Simple {
      [hook](item) {
        copy(item);
      }
    }
    const exporter = { export: async ([item]) => copy(item) };
    for (const processor of [{ [hook]: copy }, new Copying(idle), new Simple(exporter)])
      record([processor], { a: 1 });
    expect(copies).toEqual([{ a: 1 }, { a: 1 }, { a: 1 }]);
  });

  test('shows a later processor the attributes that an earlier one put in their place', () => {
    let seen;
    const replace = (item) => Object.assign(item, { attributes: { b: 2 } }) && undefined;
    record([{ [hook]: replace }, { [hook]: (item) => (seen = { ...item }) }], { a: 1 });
    expect(seen.attributes).toEqual({ b: 2 });
  });

  test(`holds ${signal === 'span' ? 'no' : 'each'} field of an instance, however deep it lies`, () => {
    class User {
      password = 'secret';
    }
    class Model extends User {
      toJSON() {
        return { ...this };
      }
    }
    class Id {
      toJSON = () => 'id-7';
    }
    const plain = [runInNewContext('({ a: 1 })'), Object.assign(Object.create(null), { a: 1 })];
    const given = {
      user: new User(),
      model: new Model(),
      deep: { user: new User(), list: [new User()] },
      id: new Id(),
      plain,
    };
    let seen;
    record([{ [hook]: (item) => (seen = item) }], given);
    const user = { password: 'secret' };
    expect(seen.attributes).toEqual({
      ...(signal === 'span'
        ? { deep: { list: [null] } }
        : { user, model: user, deep: { user, list: [user] } }),
      id: 'id-7',
      plain: [{ a: 1 }, { a: 1 }],
    });
    expect(seen.droppedAttributesCount).toBe(signal === 'span' ? 2 : 0);
  });
});

test('an instance reaches no event, link or exception either', () => {
  const attributes = {
    user: new (class {
      password = 'secret';
    })(),
    kept: 1,
  };
  const span = tracing().tracer.startSpan('work');
  span
    .addEvent('event', attributes)
    .addLink({ context: span.spanContext(), attributes })
    .recordException('no', attributes);
  expect([...span.events, ...span.links].map((item) => Object.keys(item.attributes))).toEqual([
    ['kept'],
    ['exception.message', 'kept'],
    ['kept'],
  ]);
});

test.each([
  [3, 'abcd1', 'ab1'],
  [3, 'ab1c2', 'a12'],
  [2, '1234', '14'],
  [0, 'a1', ''],
])('with room for %i events, %s (digits are exceptions) leaves %j', (eventCountLimit, given, kept) => {
  const span = tracing({ spanLimits: { eventCountLimit } }).tracer.startSpan('work');
  for (const name of given) /\d/.test(name) ? span.recordException(name) : span.addEvent(name);
  expect(span.events.map(({ name, attributes }) => attributes['exception.message'] ?? name).join('')).toBe(
    kept,
  );
  expect(span.droppedEventsCount).toBe(given.length - kept.length);
});

test('an absent exception is not recorded', () => {
  const span = tracing().tracer.startSpan('work');
  for (const absent of [null, undefined, false, '']) span.recordException(absent);
  expect([span.events, span.droppedEventsCount]).toEqual([[], 0]);
});

test('two scopes are the same exactly when their names and attribute values are', async () => {
  const values = () => [
    ...[null, Number.NaN, Infinity, -Infinity, 'null', 1, '1', 1n, { bigint: '1' }],
    ...[[1], new Uint8Array([1]), { 0: 1 }, ['a,b'], ['a', 'b']],
  ];
  const { provider: meters, collect } = metering();
  const { provider } = tracing();
  const loggers = new sdk.LoggerProvider();
  const getters = [
    (attributes) => provider.getTracer('scope', '1', { attributes }),
    (attributes) => loggers.getLogger('scope', '1', { attributes }),
  ];
  for (const get of getters) {
    expect(new Set([...values(), ...values()].map((value) => get({ value }))).size).toBe(values().length);
    expect(get({ a: { x: 1, y: 2 }, b: 1 })).toBe(get({ b: 1, a: { y: 2, x: 1 } }));
  }
  for (const value of [...values(), ...values()])
    meters.getMeter('scope', '1', { attributes: { value } }).createCounter('calls').add(1);
  const sums = (await collect()).scopeMetrics.map(({ metrics }) => metrics[0].dataPoints[0].value);
  expect(sums).toEqual(values().map(() => 2));
});
