import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { setImmediate as tick } from 'node:timers/promises';
import { Consumer, Producer, stringDeserializers, stringSerializers } from '@platformatic/kafka';
import { SpanKind, SpanStatusCode } from '@spanlight/api';
import { type TraceProducerOptions, traceConsumer, traceProducer } from '@spanlight/instrumentation/kafka';
import { type Admin, Kafka, logLevel, Partitioners } from 'kafkajs';
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import {
  activeId,
  idOf,
  parentOf,
  recorder,
  SPAN_ID,
  TRACEPARENT,
} from '../../packages/instrumentation/test/recorder.ts';
import { startKafka } from '../services/index.ts';
import { node24, runNode, startReceiver } from '../support/index.ts';

const { PRODUCER, CONSUMER } = SpanKind;
let broker: Awaited<ReturnType<typeof startKafka>>;
let kafka: Kafka;
let admin: Admin;
let topic: string;
let groupId: string;
let recording: ReturnType<typeof recorder>;
let options: TraceProducerOptions;

beforeAll(async () => {
  broker = await startKafka();
  kafka = new Kafka({ brokers: broker.brokers, logLevel: logLevel.NOTHING, retry: { retries: 10 } });
  admin = kafka.admin();
  await admin.connect();
});

afterAll(async () => {
  await admin?.disconnect();
  await broker?.stop();
});

beforeEach(async () => {
  [topic, groupId] = [`orders-${randomUUID()}`, `billing-${randomUUID()}`];
  await admin.createTopics({ topics: [{ topic }], waitForLeaders: false });
  await vi.waitFor(() => admin.fetchTopicOffsets(topic), 60_000);
  recording = recorder();
  options = { openTelemetry: recording.openTelemetry };
});

async function kafkaJsProducer(config = {}, wrap = traceProducer) {
  const producer = wrap(
    kafka.producer({ createPartitioner: Partitioners.DefaultPartitioner, ...config }),
    options,
  );
  onTestFinished(() => producer.disconnect());
  await producer.connect();
  return producer;
}

async function kafkaJsConsumer(config = {}) {
  const consumer = traceConsumer(kafka.consumer({ groupId, maxWaitTimeInMs: 100, ...config }), options);
  onTestFinished(() => consumer.disconnect());
  await consumer.connect();
  await consumer.subscribe({ topic, fromBeginning: true });
  return consumer;
}

const base = () => ({ clientId: 'shop', bootstrapBrokers: broker.brokers, retries: 20, retryDelay: 250 });

function platformaticProducer(config = {}) {
  const producer = traceProducer(new Producer({ ...base(), ...config }), options);
  onTestFinished(() => producer.close(true));
  return producer;
}

async function platformaticConsumer(config = {}, tracing = {}) {
  const client = new Consumer({ ...base(), groupId, maxWaitTime: 100, ...config });
  const consumer = traceConsumer(client, { ...options, ...tracing });
  onTestFinished(() => consumer.close(true));
  return {
    consumer,
    stream: await consumer.consume({ topics: [topic], mode: 'earliest', autocommit: false }),
  };
}

const committed = async () =>
  (await admin.fetchOffsets({ groupId, topics: [topic] }))[0].partitions[0].offset;
const expectCommitted = (offset) => vi.waitFor(async () => expect(await committed()).toBe(offset), 60_000);

/** Reads the topic with KafkaJS, and checks that each record continues the send with the given index. */
async function expectDelivered(sendIndexes) {
  const received = [];
  await (await kafkaJsConsumer()).run({ eachMessage: async ({ message }) => void received.push(message) });
  const processed = await recording.spans(sendIndexes.length, CONSUMER);
  expect(recording.ended(PRODUCER)).toHaveLength(new Set(sendIndexes).size);
  expect(processed.map(parentOf)).toEqual(sendIndexes.map((index) => idOf(recording.ended(PRODUCER)[index])));
  return received;
}

describe('KafkaJS', () => {
  it('makes one trace from each kind of send to the handler, and commits as before', async () => {
    const producer = await kafkaJsProducer();
    await producer.send({ topic, messages: [{ key: 'k', value: 'a', headers: { own: ['1', '2'] } }] });
    await producer.sendBatch({ topicMessages: [{ topic, messages: [{ value: 'b' }, { value: null }] }] });
    const [first] = await expectDelivered([0, 1, 1]);

    expect(first.headers.own.map(String)).toEqual(['1', '2']);
    const place = { 'messaging.destination.partition.id': '0', 'messaging.kafka.offset': 0 };
    expect(recording.ended(PRODUCER)[0].attributes).toMatchObject(place);
    expect(recording.ended(CONSUMER)).toMatchObject([
      {
        attributes: {
          ...place,
          'messaging.consumer.group.name': groupId,
          'messaging.kafka.message.key': 'k',
        },
      },
      { name: `process ${topic}` },
      { attributes: { 'messaging.kafka.message.tombstone': true } },
    ]);
    await expectCommitted('3');
  });

  it('traces the sends of a transaction', async () => {
    const producer = await kafkaJsProducer({ transactionalId: randomUUID(), idempotent: true });
    const transaction = await producer.transaction();
    await transaction.send({ topic, messages: [{ value: 'a' }] });
    await transaction.sendBatch({ topicMessages: [{ topic, messages: [{ value: 'b' }] }] });
    await transaction.commit();
    await expectDelivered([0, 1]);
  });

  it('records a send that the broker refuses', async () => {
    const producer = await kafkaJsProducer();
    await expect(producer.send({ topic, messages: [{ value: Buffer.alloc(2 << 20) }] })).rejects.toThrow();
    expect(recording.ended()).toMatchObject([
      { status: { code: SpanStatusCode.ERROR }, attributes: { 'error.type': 'KafkaJSProtocolError' } },
    ]);
  });

  it('gives each record of a batch its own context, and commits only what was resolved', async () => {
    const producer = await kafkaJsProducer();
    for (const value of ['a', 'b', 'c']) await producer.send({ topic, messages: [{ value }] });
    const consumer = await kafkaJsConsumer();
    const active = [];
    await consumer.run({
      eachBatchAutoResolve: false,
      eachBatch: async ({ batch, resolveOffset, pause }) => {
        pause();
        await consumer.traceBatch(batch, async ({ offset }) => {
          await tick();
          active.push(activeId());
          if (offset === '0') resolveOffset(offset);
        });
      },
    });
    const processed = await recording.spans(3, CONSUMER);
    expect(active).toEqual(processed.map(idOf));
    expect(processed.map(parentOf)).toEqual(recording.ended(PRODUCER).map(idOf));
    await expectCommitted('1');
  });

  it('ends the span of a handler that throws, and the record is delivered again', async () => {
    await (await kafkaJsProducer()).send({ topic, messages: [{ value: 'a' }] });
    const eachMessage = vi.fn().mockImplementationOnce(() => {
      throw new Error('not yet');
    });
    await (await kafkaJsConsumer()).run({ eachMessage });
    const statuses = (await recording.spans(2, CONSUMER)).map((span) => span.status.code);
    expect(statuses).toEqual([SpanStatusCode.ERROR, SpanStatusCode.UNSET]);
  });
});

describe('@platformatic/kafka', () => {
  it.each([
    ['no serializers', undefined, Buffer.from],
    ['string serializers', stringSerializers, String],
  ])('writes headers that KafkaJS reads, with %s', async (_, serializers, encode) => {
    const producer = platformaticProducer({ serializers });
    const headers = new Map([[encode('own'), encode('kept')]]);
    await producer.send({ messages: [{ topic, value: encode('a'), headers }] });
    await new Promise((done) => producer.send({ messages: [{ topic, value: encode('b') }] }, done));
    const [first] = await expectDelivered([0, 1]);

    expect([String(first.headers.own), headers.size]).toEqual(['kept', 1]);
    const offsets = recording.ended(PRODUCER).map(({ attributes }) => attributes['messaging.kafka.offset']);
    expect(offsets).toEqual([0, 1]);
  });

  it('traces the sends of a transaction and of a producer stream', async () => {
    const producer = platformaticProducer({ serializers: stringSerializers, idempotent: true });
    const transaction = await producer.beginTransaction();
    await transaction.send({ messages: [{ topic, value: 'a' }] });
    await transaction.commit();
    await once(
      platformaticProducer({ serializers: stringSerializers }).asStream().end({ topic, value: 'b' }),
      'finish',
    );
    await expectDelivered([0, 1]);
  });

  it('refuses a producer that could not write trace headers', () => {
    const headerValue = (value) => Buffer.from(value.toFixed());
    expect(() => platformaticProducer({ serializers: { headerValue } })).toThrow('serializers.headerValue');
  });

  it.each([
    ['no deserializers', undefined],
    ['string deserializers', stringDeserializers],
  ])('keeps the span current through a stream, with %s, and commits when told', async (_, deserializers) => {
    const producer = await kafkaJsProducer();
    for (const value of ['a', 'b']) await producer.send({ topic, messages: [{ value }] });
    const { consumer, stream } = await platformaticConsumer({ deserializers });
    const active = [];
    const stages = consumer
      .traceStream(stream)
      .map((record) => tick(record))
      .map(async (record) => {
        if (record.offset === 0n) await record.commit();
        return activeId();
      });
    for await (const id of stages) if (active.push(id) === 2) break;

    const processed = recording.ended(CONSUMER);
    expect(active).toEqual(processed.map(idOf));
    expect(processed.map(parentOf)).toEqual(recording.ended(PRODUCER).map(idOf));
    expect(processed[1].attributes).toMatchObject({
      'messaging.client.id': 'shop',
      'messaging.consumer.group.name': groupId,
      'messaging.kafka.offset': 1,
    });
    expect(await committed()).toBe('1');
  });

  it('links instead when asked to', async () => {
    await platformaticProducer().send({ messages: [{ topic, value: Buffer.from('a') }] });
    const { consumer, stream } = await platformaticConsumer({}, { producerSpan: 'link' });
    stream.on(
      'data',
      consumer.traceHandler(() => {}),
    );
    const [span] = await recording.spans(1, CONSUMER);
    expect([parentOf(span), span.links[0].context.spanId]).toEqual([
      undefined,
      idOf(recording.ended(PRODUCER)[0]),
    ]);
  });
});

it.each([
  ['KafkaJS', async () => (await kafkaJsConsumer()).run({ eachMessage: async () => {} })],
  [
    '@platformatic/kafka',
    async () => {
      const { consumer, stream } = await platformaticConsumer();
      stream.on(
        'data',
        consumer.traceHandler(() => {}),
      );
    },
  ],
])('%s consumes repeated, garbage and missing headers, and null and binary keys', async (_, consume) => {
  const binary = Buffer.from([0xff, 0, 0xfe]);
  const messages = [
    { value: 'repeated', key: null, headers: { traceparent: ['garbage', TRACEPARENT] } },
    { value: 'garbage', key: binary, headers: { traceparent: binary, baggage: binary } },
    { value: 'missing' },
  ];
  await (await kafkaJsProducer({}, (untraced) => untraced)).send({ topic, messages });
  await consume();
  const spans = await recording.spans(3);
  expect(spans.map(parentOf)).toEqual([SPAN_ID, undefined, undefined]);
  expect(spans.filter(({ attributes }) => 'messaging.kafka.message.key' in attributes)).toEqual([]);
});

it('the example makes one trace of each order, from checkout to charge', async () => {
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const env = { KAFKA_BROKERS: broker.brokers.join(), OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url };
  const exit = await runNode(['--import', 'spanlight/register', '../examples/src/kafka.ts'], {
    node: node24(),
    env,
  });
  expect(exit, exit.stderr).toMatchObject({ code: 0, stdout: expect.stringContaining('Billed the teapot') });

  const spans = receiver.spans();
  const lineOf = (span) =>
    span
      ? [...lineOf(spans.find(({ spanId }) => spanId === span.parentSpanId)), span.name.split(' ')[0]]
      : [];
  const lines = spans.filter(({ name }) => name === 'charge').map(lineOf);
  expect(lines).toEqual(Array(3).fill(['checkout', 'send', 'process', 'charge']));
});
