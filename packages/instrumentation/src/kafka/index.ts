export { type ConsumerTracing, type TraceConsumerOptions, traceConsumer } from './consumer.ts';
export { type TraceProducerOptions, traceProducer } from './producer.ts';
export type { RecordStream } from './stream.ts';
