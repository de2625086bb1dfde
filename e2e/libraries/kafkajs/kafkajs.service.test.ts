import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { Kafka, logLevel } from 'kafkajs';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { startKafka } from '../../services/index.ts';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';

const beside = besideLibraries(join(import.meta.dirname, 'fixtures'));
let broker;
let admin;

beforeAll(async () => {
  broker = await startKafka();
  admin = new Kafka({ brokers: broker.brokers, logLevel: logLevel.NOTHING, retry: { retries: 10 } }).admin();
  await admin.connect();
});

afterAll(async () => {
  await admin?.disconnect();
  await broker?.stop();
});

async function run(versions, args, { node, env } = {}) {
  const topic = randomUUID();
  await admin.createTopics({ topics: [{ topic }], waitForLeaders: false });
  await vi.waitFor(() => admin.fetchTopicOffsets(topic), 60_000);
  // KafkaJS sets a negative timeout, of which newer releases of Node warn.
  const settings = { BROKERS: broker.brokers.join(), TOPIC: topic, NODE_NO_WARNINGS: '1', ...env };
  const { spans, metrics } = await beside(versions, args, { node, env: settings });
  const named = (name) => spans.filter((span) => span.name === name.replace('TOPIC', topic));
  const ofGroup = (group) =>
    named('process TOPIC').filter(({ attributes }) =>
      attributes['messaging.consumer.group.name']?.startsWith(group),
    );
  return {
    spans,
    metrics,
    named,
    sent: named('send TOPIC'),
    each: ofGroup('each'),
    batches: ofGroup('batch'),
  };
}

const ids = (spans) => spans.map(({ spanId }) => spanId);
const parents = (spans) => spans.map(({ parentSpanId }) => parentSpanId);

test.each(CELLS)('the $versions kafkajs from $extension on $name', async ({ versions, extension, node }) => {
  const { spans, metrics, named, sent, each, batches } = await run(
    versions,
    [...REGISTER, `kafkajs.${extension}`],
    { node },
  );
  const [checkout] = ids(named('checkout'));
  expect(parents(sent)).toEqual([checkout, checkout]);
  expect(parents(each)).toEqual(ids(sent));
  expect(parents(named('bill'))).toEqual(ids(each));
  expect(ids(batches.flatMap(({ links }) => links))).toEqual(ids(sent));
  expect(metrics.map(({ name }) => name)).toContain('messaging.process.duration');
  expect(JSON.stringify(spans)).not.toContain('SECRET');
});

test('a client that the application traces itself is traced once, with its options', async () => {
  const { sent, each, batches } = await run('newest', [...REGISTER, 'kafkajs.cjs'], {
    env: { EXPLICIT: '1' },
  });
  expect([...sent, ...each].map(({ attributes }) => attributes['messaging.client.id'])).toEqual(
    Array(4).fill('mine'),
  );
  expect(batches).toEqual([]);
});

test('the official instrumentation takes over, and agrees on the attributes that both have', async () => {
  const env = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'kafkajs', OFFICIAL: '1' };
  const ours = await run('newest', [...REGISTER, 'kafkajs.cjs']);
  const both = await run('newest', ['--require', './official.cjs', 'kafkajs.cjs'], { env });
  expect(both.spans.filter(({ scope }) => scope.name.startsWith('@spanlight'))).toEqual([]);
  expect(both.sent).toHaveLength(2);

  const differences = (own, other) =>
    Object.keys({ ...own.attributes, ...other.attributes })
      .filter((key) => own.attributes[key] !== other.attributes[key])
      // Each run has its own topic, and the official one has the cluster's id only once it has fetched it.
      .filter((key) => !/destination\.name|cluster\.id/.test(key))
      .map((key) => key.replace('messaging.', ''))
      .sort();
  const processed = both
    .named('process TOPIC')
    .find(({ parentSpanId }) => parentSpanId === both.sent[0].spanId);
  expect([differences(ours.sent[0], both.sent[0]), differences(ours.each[0], processed)]).toEqual([
    ['destination.partition.id', 'kafka.offset'],
    ['consumer.group.name', 'kafka.offset'],
  ]);
});
