// Sends three orders through Kafka and bills them. Each order is one trace, from checkout to charge.
// It needs a broker, named by KAFKA_BROKERS. After a build, from this package:
//
//   OTEL_TRACES_EXPORTER=console OTEL_METRICS_EXPORTER=none node --import spanlight/register dist/kafka.js
import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { Consumer, Producer, stringDeserializers, stringSerializers } from '@platformatic/kafka';
import { trace, withSpan } from 'spanlight/api';
import { traceConsumer, traceProducer } from 'spanlight/instrumentation/kafka';

const tracer = trace.getTracer('orders');
const items = ['book', 'lamp', 'teapot'];
const topic = `orders-${randomUUID()}`;
const client = {
  clientId: 'shop',
  bootstrapBrokers: (process.env.KAFKA_BROKERS ?? '127.0.0.1:9092').split(','),
};

const producer = traceProducer(
  new Producer({ ...client, serializers: stringSerializers, autocreateTopics: true }),
);
for (const item of items) {
  await withSpan(tracer, 'checkout', () =>
    producer.send({ messages: [{ topic, key: item, value: JSON.stringify({ item }) }] }),
  );
}
await producer.close();

const consumer = traceConsumer(
  new Consumer({ ...client, groupId: topic, deserializers: stringDeserializers }),
);
const billed = consumer
  .traceStream(await consumer.consume({ topics: [topic], mode: 'earliest', maxWaitTime: 200 }))
  .map((record): { item: string } => JSON.parse(record.value))
  .map(({ item }) => withSpan(tracer, 'charge', () => sleep(5, item)));

for await (const item of billed) {
  console.log(`Billed the ${item}`);
  if (item === items.at(-1)) break;
}
await consumer.close(true);
