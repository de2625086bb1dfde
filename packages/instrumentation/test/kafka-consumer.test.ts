import { setImmediate as tick } from 'node:timers/promises';
import * as conventions from '@opentelemetry/semantic-conventions/incubating';
import { propagation, SpanKind, SpanStatusCode } from '@spanlight/api';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { traceConsumer } from '../src/kafka/index.ts';
import {
  activeId,
  captureErrors,
  idOf,
  parentOf,
  recorder,
  SPAN_ID,
  TRACE_ID,
  TRACEPARENT,
} from './recorder.ts';

function traced(options = {}) {
  const recording = recorder();
  const client = { groupId: 'billing', clientId: 'shop', run: (config) => config };
  return {
    ...recording,
    consumer: traceConsumer(client, { openTelemetry: recording.openTelemetry, ...options }),
  };
}

const record = (fields = {}) => ({ topic: 'orders', partition: 3, offset: 7n, value: 'v', ...fields });
const records = (count) => Array.from({ length: count }, (_, offset) => record({ offset }));

function spanFor(fields, options = {}) {
  const { consumer, ended } = traced(options);
  consumer.traceHandler(() => {})(record(fields));
  return ended()[0];
}

describe('a handler', () => {
  it('runs in a span that follows the messaging conventions and continues the trace', async () => {
    const { consumer, ended, points } = traced();
    const { eachMessage, autoCommit } = consumer.run({
      autoCommit: false,
      eachMessage: async () => [await tick(), activeId(), propagation.getActiveBaggage().getEntry('a').value],
    });
    const headers = { traceparent: Buffer.from(TRACEPARENT), baggage: 'a=b' };
    const message = { offset: '7', key: Buffer.from('k'), value: Buffer.from('v'), headers };
    const [, active, baggage] = await eachMessage({ topic: 'orders', partition: 3, message });

    const [span] = ended();
    expect([autoCommit, active, baggage, parentOf(span)]).toEqual([false, idOf(span), 'b', SPAN_ID]);
    expect([span.name, span.kind]).toEqual(['process orders', SpanKind.CONSUMER]);
    expect(span.attributes).toStrictEqual({
      [conventions.ATTR_MESSAGING_SYSTEM]: 'kafka',
      [conventions.ATTR_MESSAGING_OPERATION_NAME]: 'process',
      [conventions.ATTR_MESSAGING_OPERATION_TYPE]: conventions.MESSAGING_OPERATION_TYPE_VALUE_PROCESS,
      [conventions.ATTR_MESSAGING_DESTINATION_NAME]: 'orders',
      [conventions.ATTR_MESSAGING_DESTINATION_PARTITION_ID]: '3',
      [conventions.ATTR_MESSAGING_CONSUMER_GROUP_NAME]: 'billing',
      [conventions.ATTR_MESSAGING_CLIENT_ID]: 'shop',
      [conventions.ATTR_MESSAGING_KAFKA_OFFSET]: 7,
      [conventions.ATTR_MESSAGING_KAFKA_MESSAGE_KEY]: 'k',
    });
    expect(await points(conventions.METRIC_MESSAGING_CLIENT_CONSUMED_MESSAGES)).toMatchObject([{ value: 1 }]);
    expect(await points(conventions.METRIC_MESSAGING_PROCESS_DURATION)).toMatchObject([
      { value: { count: 1 } },
    ]);
  });

  it('starts a new trace with a link when asked to', () => {
    const span = spanFor({ headers: { traceparent: TRACEPARENT } }, { producerSpan: 'link' });
    expect(span.spanContext().traceId).not.toBe(TRACE_ID);
    expect(span.links).toMatchObject([{ context: { traceId: TRACE_ID, spanId: SPAN_ID } }]);
  });

  it('links to the active span instead of joining its trace', () => {
    recorder().tracer.startActiveSpan('start-up', (outer) => {
      const span = spanFor({});
      expect([parentOf(span), span.links[0].context.spanId]).toEqual([undefined, idOf(outer)]);
    });
  });

  it('ends its span and passes the error on, whether it throws or rejects', async () => {
    const { consumer, ended } = traced();
    const error = new TypeError('bad order');
    const throwing = consumer.traceHandler(() => {
      throw error;
    });
    expect(() => throwing(record())).toThrow(error);
    await expect(consumer.traceHandler(() => Promise.reject(error))(record())).rejects.toBe(error);
    const failed = { status: { code: SpanStatusCode.ERROR }, attributes: { 'error.type': 'TypeError' } };
    expect(ended()).toMatchObject([failed, failed]);
  });

  it('has one span when it is wrapped twice', () => {
    const { consumer, ended } = traced();
    traceConsumer(consumer)
      .run({ eachMessage: consumer.traceHandler(() => {}) })
      .eachMessage({ message: record() });
    expect(ended()).toHaveLength(1);
  });
});

describe('a record', () => {
  const OLDER = TRACEPARENT.replace(SPAN_ID, '1111111111111111');
  it.each([
    ['a string', { traceparent: TRACEPARENT }],
    ['repeated', { traceparent: [Buffer.from(OLDER), Buffer.from(TRACEPARENT)] }],
    ['in another case', { TraceParent: TRACEPARENT }],
    [
      'in a Map of Buffers',
      new Map([OLDER, TRACEPARENT].map((one) => [Buffer.from('traceparent'), Buffer.from(one)])),
    ],
    ['in a list', [{ traceparent: OLDER }, { traceparent: TRACEPARENT }]],
  ])('is continued when its header is %s', (_, headers) => {
    expect(parentOf(spanFor({ headers }))).toBe(SPAN_ID);
  });

  it('starts a trace, without complaint, whatever else its headers, key and offset hold', () => {
    const errors = captureErrors();
    const junk = fc.oneof(fc.anything({ withMap: true, withBigInt: true }), fc.uint8Array());
    const headers = fc.oneof(junk, fc.record({ traceparent: junk, tracestate: junk, baggage: junk }));
    fc.assert(
      fc.property(fc.record({ headers, key: junk, offset: junk }), (fields) => {
        const span = spanFor(fields);
        expect([span.name, parentOf(span)]).toEqual(['process orders', undefined]);
      }),
    );
    expect(errors).toEqual([]);
  });

  it.each([
    [null, undefined],
    [Buffer.from([0xff, 0xfe]), undefined],
    [Buffer.from([0, 0, 0, 7]), undefined],
    ['x'.repeat(1025), undefined],
    [Buffer.from('zoë'), 'zoë'],
    [42, '42'],
  ])('has its key recorded only as clear text (%#)', (key, text) => {
    expect(spanFor({ key }).attributes['messaging.kafka.message.key']).toBe(text);
  });
});

describe('a batch', () => {
  it('gives each record its own span, in order, and stops at an error', async () => {
    const { consumer, ended } = traced();
    const seen = [];
    const messages = ['0', '1', '2'].map((offset) => ({ offset, value: 'v' }));
    const handled = consumer.traceBatch({ topic: 'orders', partition: 3, messages }, async ({ offset }) => {
      await tick();
      seen.push([activeId(), ended().length]);
      if (offset === '1') throw new Error('bad order');
    });
    await expect(handled).rejects.toThrow('bad order');
    expect(seen).toEqual(ended().map((span, index) => [idOf(span), index]));
    expect(ended().map((span) => [span.name, span.status.code])).toEqual([
      ['process orders', SpanStatusCode.UNSET],
      ['process orders', SpanStatusCode.ERROR],
    ]);
  });
});

describe('a stream', () => {
  function source(count) {
    const state = { closed: false };
    async function* read() {
      try {
        yield* records(count);
      } finally {
        state.closed = true;
      }
    }
    return Object.assign(state, { records: read() });
  }

  it('keeps the span open and current through every stage', async () => {
    const { consumer, ended } = traced();
    const seen = [];
    await consumer
      .traceStream(source(3).records)
      .filter(({ offset }) => offset !== 1)
      .map(() => [activeId()])
      .map(async (ids) => tick().then(() => [...ids, activeId()]))
      .forEach((ids) => {
        seen.push([...ids, activeId(), ended().length]);
      });
    const [first, , third] = ended().map(idOf);
    expect(seen).toEqual([
      [first, first, first, 0],
      [third, third, third, 2],
    ]);
    expect(activeId()).toBeUndefined();
  });

  it('ends the span when a loop takes the next element or breaks, which closes the source', async () => {
    const { consumer, ended } = traced();
    const given = source(5);
    for await (const offset of consumer.traceStream(given.records).map((one) => one.offset)) {
      expect(ended()).toHaveLength(offset);
      if (offset === 1) break;
    }
    expect([ended().length, given.closed]).toEqual([2, true]);
  });

  it('records the error of a stage, closes the source and passes the error on', async () => {
    const { consumer, ended } = traced();
    const given = source(5);
    const failing = consumer.traceStream(given.records).map(() => Promise.reject(new Error('bad order')));
    await expect(failing.forEach(() => {})).rejects.toThrow('bad order');
    expect(ended()).toMatchObject([{ status: { code: SpanStatusCode.ERROR, message: 'bad order' } }]);
    expect(given.closed).toBe(true);
  });
});

it.each([
  ['producerSpan', 'child'],
  ['groupId', 1],
])('refuses a wrong %s by name', (name, value) => {
  expect(() => traced({ [name]: value })).toThrow(name);
});
