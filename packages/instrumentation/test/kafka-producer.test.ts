import * as conventions from '@opentelemetry/semantic-conventions/incubating';
import { context, SpanKind, SpanStatusCode, suppressTracing } from '@spanlight/api';
import { describe, expect, it } from 'vitest';
import { traceProducer } from '../src/kafka/index.ts';
import { activeId, idOf, parentOf, recorder, SPAN_ID, TRACEPARENT, traceparentOf } from './recorder.ts';

function kafkaJsProducer(send = async (_request) => [{ partition: 2, baseOffset: '41' }]) {
  const recording = recorder();
  const sent = [];
  const sender = () => ({
    send(request) {
      sent.push(request);
      return send(request);
    },
    // Built on send, as in some clients.
    sendBatch({ topicMessages }) {
      return Promise.all(topicMessages.map((one) => this.send(one)));
    },
  });
  const client = { ...sender(), transaction: async () => sender() };
  const producer = traceProducer(client, { openTelemetry: recording.openTelemetry, clientId: 'shop' });
  return { ...recording, producer, sent };
}

const one = (record = {}) => ({ topic: 'orders', messages: [{ value: 'v', ...record }] });

describe('a send', () => {
  it('follows the messaging conventions', async () => {
    const { producer, ended, points, tracer } = kafkaJsProducer();
    const job = await tracer.startActiveSpan('job', (span) =>
      producer.send(one({ key: 'k', value: null })).then(() => span),
    );
    const [span] = ended();
    const measured = {
      [conventions.ATTR_MESSAGING_SYSTEM]: conventions.MESSAGING_SYSTEM_VALUE_KAFKA,
      [conventions.ATTR_MESSAGING_OPERATION_NAME]: 'send',
      [conventions.ATTR_MESSAGING_OPERATION_TYPE]: conventions.MESSAGING_OPERATION_TYPE_VALUE_SEND,
      [conventions.ATTR_MESSAGING_DESTINATION_NAME]: 'orders',
    };
    expect([span.name, span.kind, parentOf(span)]).toEqual(['send orders', SpanKind.PRODUCER, idOf(job)]);
    expect(span.attributes).toStrictEqual({
      ...measured,
      [conventions.ATTR_MESSAGING_CLIENT_ID]: 'shop',
      [conventions.ATTR_MESSAGING_DESTINATION_PARTITION_ID]: '2',
      [conventions.ATTR_MESSAGING_KAFKA_OFFSET]: 41,
      [conventions.ATTR_MESSAGING_KAFKA_MESSAGE_KEY]: 'k',
      [conventions.ATTR_MESSAGING_KAFKA_MESSAGE_TOMBSTONE]: true,
    });
    expect(await points(conventions.METRIC_MESSAGING_CLIENT_SENT_MESSAGES)).toMatchObject([
      { attributes: measured, value: 1 },
    ]);
    expect(await points(conventions.METRIC_MESSAGING_CLIENT_OPERATION_DURATION)).toMatchObject([
      { value: { count: 1 } },
    ]);
  });

  it('keeps the fields of records and requests that are getters of a class', async () => {
    const { producer, sent } = kafkaJsProducer();
    class Order {
      #id = 7;
      get value() {
        return `order ${this.#id}`;
      }
    }
    class Request {
      messages = [new Order()];
      get topic() {
        return 'orders';
      }
    }
    await producer.send(new Request());
    expect(sent).toEqual([
      { topic: 'orders', messages: [{ value: 'order 7', headers: { traceparent: expect.any(String) } }] },
    ]);
  });

  it('injects into a copy and keeps the headers of the application', async () => {
    const { producer, ended, sent } = kafkaJsProducer();
    const given = () => one({ headers: { own: ['a', Buffer.from('b')], TraceParent: 'garbage' } });
    const request = given();
    await producer.send(request);
    expect(request).toEqual(given());
    expect(sent[0].messages[0].headers).toEqual({
      own: ['a', Buffer.from('b')],
      traceparent: traceparentOf(ended()[0]),
    });
  });

  it('has one span for a batch over several topics, and headers on every record', async () => {
    const { producer, ended, sent } = kafkaJsProducer();
    await producer.sendBatch({
      topicMessages: [one(), { topic: 'mail', messages: [{ value: '1' }, { value: '2' }] }],
    });
    expect(ended()).toMatchObject([
      { name: 'send', attributes: { [conventions.ATTR_MESSAGING_BATCH_MESSAGE_COUNT]: 3 } },
    ]);
    const headers = sent.flatMap(({ messages }) => messages.map((record) => record.headers.traceparent));
    expect(headers).toEqual(Array(3).fill(traceparentOf(ended()[0])));
  });

  it('is traced in a transaction', async () => {
    const { producer, ended, sent } = kafkaJsProducer();
    await (await producer.transaction()).send(one());
    expect(sent[0].messages[0].headers).toEqual({ traceparent: traceparentOf(ended()[0]) });
  });

  it('leaves a context that a record already has, and links to it', async () => {
    const { producer, ended, sent } = kafkaJsProducer();
    await producer.send(one({ headers: { traceparent: TRACEPARENT } }));
    expect(sent[0].messages[0].headers).toEqual({ traceparent: TRACEPARENT });
    expect(ended()).toMatchObject([{ kind: SpanKind.CLIENT, links: [{ context: { spanId: SPAN_ID } }] }]);
  });

  it('records a failure and passes it on', async () => {
    const error = new RangeError('too large');
    const { producer, ended, points } = kafkaJsProducer(() => Promise.reject(error));
    await expect(producer.send(one())).rejects.toBe(error);
    const failure = { attributes: { 'error.type': 'RangeError' } };
    expect(ended()).toMatchObject([
      { ...failure, status: { code: SpanStatusCode.ERROR, message: 'too large' } },
    ]);
    expect(await points('messaging.client.sent.messages')).toMatchObject([failure]);
  });

  it('calls a callback in the context of the caller', async () => {
    const { openTelemetry, tracer, ended } = recorder();
    const client = { send: (_, callback) => void setImmediate(callback, new Error('no leader')) };
    const producer = traceProducer(client, { openTelemetry });
    await tracer.startActiveSpan('job', async (job) => {
      const seen = await new Promise((resolve) =>
        producer.send(one(), (error) => resolve([error.message, activeId()])),
      );
      expect(seen).toEqual(['no leader', idOf(job)]);
    });
    expect(ended()).toMatchObject([{ status: { code: SpanStatusCode.ERROR } }]);
  });

  it.each([[undefined], [{ topic: 'orders' }], [{ topic: 'orders', messages: [null] }]])(
    'hands the malformed request %j to the client as it is',
    async (request) => {
      const { producer, sent, ended } = kafkaJsProducer();
      await producer.send(request);
      expect(sent[0]).toBe(request);
      expect(ended()).toEqual([]);
    },
  );

  it('is left alone when tracing is suppressed', async () => {
    const { producer, sent, points } = kafkaJsProducer();
    await context.with(suppressTracing(context.active()), () => producer.send(one()));
    expect([sent, await points('messaging.client.sent.messages')]).toEqual([[one()], []]);
  });
});

it('refuses what is not a producer', () => {
  expect(() => traceProducer({})).toThrow('producer must be');
});
