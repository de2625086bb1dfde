import { createTraceState, SpanKind, SpanStatusCode } from '@spanlight/api';
import { AttributeList } from '@spanlight/sdk/internal';
import { describe, expect, test } from 'vitest';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
const OTHER = { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1 };

function record(write, options) {
  const { tracer, spans } = tracing(options);
  const span = tracer.startSpan('span');
  write(span);
  span.end();
  return spans()[0];
}

test('limits drop and count attributes, events and links, with one warning', () => {
  const spanLimits = {
    attributeCountLimit: 2,
    eventCountLimit: 1,
    linkCountLimit: 1,
    attributePerEventCountLimit: 1,
    attributePerLinkCountLimit: 0,
  };
  const span = record(
    (span) => {
      span.setAttributes({ a: 1, b: 2, c: 3 }).setAttribute('a', 4).setAttribute('d', 5);
      span.addEvent('kept', { x: 1, y: 2 }).addEvent('dropped');
      span.addLinks([{ context: OTHER, attributes: { x: 1 } }, { context: OTHER }]);
    },
    { spanLimits },
  );
  expect(span.attributes).toEqual({ a: 4, b: 2 });
  expect(span).toMatchObject({ droppedAttributesCount: 2, droppedEventsCount: 1, droppedLinksCount: 1 });
  expect(span.events).toMatchObject([{ name: 'kept', attributes: { x: 1 }, droppedAttributesCount: 1 }]);
  expect(span.links).toMatchObject([{ droppedAttributesCount: 1 }]);
  expect(warnings).toEqual([expect.stringContaining('dropped 2 attributes, 1 events and 1 links')]);
});

test('a span records its kind, attributes, events, links and new name', () => {
  const { tracer, spans } = tracing();
  const span = tracer.startSpan('old', {
    kind: SpanKind.SERVER,
    attributes: { a: 1 },
    links: [{ context: OTHER }],
  });
  span.updateName('new').addEvent('first', { b: true }).addEvent('second', [5, 6]);
  span.addLink({ context: { ...OTHER, spanId: 'c'.repeat(16) }, attributes: { late: true } }).end();
  expect(spans()[0]).toMatchObject({
    name: 'new',
    kind: SpanKind.SERVER,
    ended: true,
    events: [
      { name: 'first', attributes: { b: true } },
      { name: 'second', time: [5, 6] },
    ],
    links: [{ context: OTHER }, { attributes: { late: true } }],
  });
});

test('nothing changes a span after its end, and it is exported once', () => {
  const { tracer, spans } = tracing();
  const span = tracer.startSpan('span');
  expect(span.isRecording()).toBe(true);
  span.end();
  span
    .setAttribute('a', 1)
    .addEvent('e')
    .addLink({ context: OTHER })
    .updateName('x')
    .setStatus({ code: 2 })
    .end();
  expect(spans()).toMatchObject([{ name: 'span', events: [], links: [], status: { code: 0 } }]);
  expect([span.isRecording(), spans()[0].attributes]).toEqual([false, {}]);
});

test('OK is final, UNSET is ignored, and only an error has a message', () => {
  const statusAfter = (...statuses) =>
    record((span) => statuses.map((status) => span.setStatus(status))).status;
  const error = { code: SpanStatusCode.ERROR, message: 'bad' };
  expect(statusAfter({ code: SpanStatusCode.OK, message: 'fine' }, error)).toEqual({
    code: SpanStatusCode.OK,
  });
  expect(statusAfter(error, { code: SpanStatusCode.UNSET })).toEqual(error);
  expect(statusAfter({ ...error, message: new Error('bad') })).toEqual(error);
});

test('a link without ids is kept only if it has attributes or a trace state', () => {
  const context = { traceId: '0'.repeat(32), spanId: 'nonsense', traceFlags: 0 };
  const links = [
    { context },
    { context, attributes: { a: 1 } },
    { context: { ...context, traceState: createTraceState('a=1') } },
  ];
  expect(record((span) => span.addLinks(links)).links.map((link) => link.context.spanId)).toEqual([
    '0'.repeat(16),
    '0'.repeat(16),
  ]);
});

describe('attribute values', () => {
  const stored = (value, limit) =>
    record((span) => span.setAttribute('key', value), { spanLimits: { attributeValueLengthLimit: limit } })
      .attributes.key;

  test.each([0, '', false, null, 2n ** 62n, [[]], [[1, 'a', null]], { a: { b: [1] } }, new Uint8Array([1])])(
    'keep %o',
    (value) => {
      expect(stored(value)).toEqual(value);
    },
  );

  test('are copied, so that the caller may change them', () => {
    const value = { list: [1] };
    const span = record((span) => {
      span.setAttribute('key', value);
      value.list.push(2);
    });
    expect(span.attributes).toEqual({ key: { list: [1] } });
  });

  test('are converted where that is natural', () => {
    expect(
      stored([new Date(0), new Set([1]), new Map([['a', 1]]), new URL('http://a.test/'), new Error('x')]),
    ).toEqual(['1970-01-01T00:00:00.000Z', [1], { a: 1 }, 'http://a.test/', 'Error: x']);
  });

  test('are cut at code points, also inside arrays, maps and bytes', () => {
    expect(stored('a😀😀b', 2)).toBe('a😀');
    expect(stored({ a: ['abc'], b: Buffer.from([1, 2, 3]) }, 2)).toEqual({
      a: ['ab'],
      b: new Uint8Array([1, 2]),
    });
  });

  test('lose only the part that is cyclic, too deep or unreadable', () => {
    const cyclic = {
      ok: 1,
      get bad() {
        throw new Error('no');
      },
    };
    cyclic.self = cyclic;
    expect(stored(cyclic)).toEqual({ ok: 1, bad: null, self: null });
    let deep = 'bottom';
    for (let i = 0; i < 100; i++) deep = [deep];
    expect(JSON.stringify(stored(deep))).toBe(`${'['.repeat(64)}null${']'.repeat(64)}`);
  });

  test('stay bounded when shared branches make an enormous tree', () => {
    let tree = [1];
    for (let i = 0; i < 50; i++) tree = [tree, tree];
    expect(JSON.stringify(stored(tree)).length).toBeLessThan(500_000);
  });

  test('a throwing getter costs its own attribute, and __proto__ is an ordinary key', () => {
    const span = record((span) =>
      span.setAttributes({
        get bad() {
          throw new Error('no');
        },
        ['__proto__']: 'p',
        absent: undefined,
      }),
    );
    expect([Object.entries(span.attributes), span.droppedAttributesCount]).toEqual([[['__proto__', 'p']], 1]);
  });

  test('edits that a processor makes to the attributes object reach the exporter', () => {
    const redact = { onEnd: (span) => void delete span.attributes.password };
    const span = record((span) => span.setAttributes({ user: 'a', password: 'b' }), {
      spanProcessors: [redact],
    });
    expect(AttributeList.entriesOf(span)).toEqual(['user', 'a']);
  });

  test('a wrapper that hides attributes is believed', () => {
    const span = record((span) => span.setAttribute('password', 'b'));
    expect(AttributeList.entriesOf(Object.create(span, { attributes: { value: { safe: 1 } } }))).toEqual([
      'safe',
      1,
    ]);
  });
});

describe('exceptions', () => {
  const recorded = (error) => record((span) => span.recordException(error)).events[0].attributes;

  test('keep their cause chain and the members of an AggregateError', () => {
    const root = new TypeError('root cause');
    const error = new AggregateError(
      [new Error('first'), new Error('second', { cause: root })],
      'all failed',
      { cause: 'text' },
    );
    root.cause = error;
    const attributes = recorded(error);
    expect(attributes).toMatchObject({
      'exception.type': 'AggregateError',
      'exception.message': 'all failed',
    });
    expect(attributes['exception.stacktrace']).toMatch(
      /all failed.*first.*second.*Caused by: TypeError: root cause.*circular.*Caused by: text$/s,
    );
  });

  test('are typed by name, class or code', () => {
    class PaymentError extends Error {}
    const errors = [
      new RangeError(),
      new PaymentError(),
      Object.assign(new Error(), { code: 'EPIPE' }),
      new Error(),
    ];
    expect(errors.map((error) => recorded(error)['exception.type'])).toEqual([
      'RangeError',
      'PaymentError',
      'EPIPE',
      'Error',
    ]);
    expect(recorded('just text')).toEqual({ 'exception.message': 'just text' });
  });
});
