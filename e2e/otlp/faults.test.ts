import dns from 'node:dns';
import { setTimeout as sleep } from 'node:timers/promises';
import { OtlpLogRecordExporter, OtlpMetricExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import {
  BatchLogRecordProcessor,
  BatchSpanProcessor,
  LoggerProvider,
  MeterProvider,
  PeriodicMetricReader,
  TracerProvider,
} from '@spanlight/sdk';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { itemsOf } from '../support/index.ts';
import { PROTOCOLS, receiverFor, senderTo } from './support.ts';

const ROUNDS = 40;
const PER_ROUND = 25;
const retry = { initialBackoffMillis: 2, maxBackoffMillis: 20 };

function faultsOf(protocol) {
  const [busy, throttled, invalid] = protocol === 'grpc' ? [14, 10, 3] : [503, 429, 400];
  return [
    undefined,
    { status: busy },
    { status: throttled },
    { status: invalid, message: 'never' },
    { rejected: 1, message: 'one too old' },
    { delayMillis: 30 },
    { body: Buffer.from([0xff, 0xff]) },
    'reset',
    'garbage',
    'hang',
  ];
}

/** For each signal: a provider, a way to record the item with some id, and the ids in a request. */
function pipelines(options) {
  const batch = { maxExportBatchSize: 20, scheduledDelayMillis: 5, retry };
  const traces = new TracerProvider({
    spanProcessors: [new BatchSpanProcessor(new OtlpSpanExporter(options), batch)],
  });
  const logs = new LoggerProvider({
    logRecordProcessors: [new BatchLogRecordProcessor(new OtlpLogRecordExporter(options), batch)],
  });
  const exporter = new OtlpMetricExporter({ ...options, temporality: 'delta' });
  const metrics = new MeterProvider({
    readers: [new PeriodicMetricReader(exporter, { exportIntervalMillis: 15, retry })],
  });
  const counter = metrics.getMeter('m').createCounter('c');
  const record = (id) => {
    traces.getTracer('t').startSpan('s', { attributes: { id } }).end();
    logs.getLogger('l').emit({ attributes: { id } });
    counter.add(1, { id });
  };
  return { providers: { traces, logs, metrics }, record };
}

function idsIn({ signal, body }) {
  return itemsOf(signal, body)
    .flatMap((item) => item.sum?.dataPoints ?? item)
    .map(({ attributes }) => attributes.id);
}

describe.each(PROTOCOLS)('%s', (protocol) => {
  test.each([1, 2])(
    'against a faulty receiver every item is delivered or counted as lost (seed %i)',
    async (seed) => {
      const faults = faultsOf(protocol);
      // Each fault comes three times, in an order that the seed picks; then the receiver is well.
      const deck = [...faults, ...faults, ...faults];
      const [script] = fc.sample(fc.shuffledSubarray(deck, { minLength: deck.length }), { seed, numRuns: 1 });
      const restarts = fc.sample(fc.nat(ROUNDS - 1), { seed, numRuns: 3 });
      const receiver = await receiverFor(protocol, { answer: (_, index) => script[index] });
      const { providers, record } = pipelines({
        endpoint: receiver.url,
        protocol,
        timeoutMillis: 1000,
        compression: seed % 2 ? 'gzip' : 'none',
      });

      for (let round = 0; round < ROUNDS; round++) {
        if (restarts.includes(round)) await receiver.stop();
        for (let i = 0; i < PER_ROUND; i++) record(round * PER_ROUND + i);
        await sleep(10);
        if (restarts.includes(round)) await receiver.start();
        for (const provider of Object.values(providers)) {
          const { recorded, delivered, pending, lost } = provider.stats();
          expect(delivered + pending + lost).toBe(recorded);
        }
      }
      await Promise.all(
        Object.values(providers).map((provider) => provider.shutdown({ timeoutMillis: 50_000 })),
      );

      expect(receiver.requests.length).toBeGreaterThan(script.length);
      for (const [signal, provider] of Object.entries(providers)) {
        // An answer can be lost with its connection, and the request is then sent again: its last answer counts.
        const last = new Map();
        for (const [index, request] of receiver.requests.entries())
          if (request.signal === signal) last.set(idsIn(request).join(), { request, answer: script[index] });
        const seen = { delivered: 0, rejected: 0, 'export-failed': 0 };
        for (const { request, answer } of last.values()) {
          const rejected = answer?.rejected ?? 0;
          seen[request.accepted ? 'delivered' : 'export-failed'] += idsIn(request).length - rejected;
          seen.rejected += rejected;
          if (!request.accepted) expect(answer.message).toBe('never');
        }
        const { recorded, delivered, pending, lostByCause } = provider.stats();
        const ids = [...last.values()].flatMap(({ request }) => idsIn(request));
        expect(ids.sort((a, b) => a - b)).toEqual([...Array(ROUNDS * PER_ROUND).keys()]);
        expect({ recorded, pending }).toEqual({ recorded: ROUNDS * PER_ROUND, pending: 0 });
        expect({ delivered, rejected: 0, 'export-failed': 0, ...lostByCause }).toEqual(seen);
      }
    },
  );
});

describe.each(PROTOCOLS)('%s', (protocol) => {
  test('after an export has timed out, later batches still go out', async () => {
    const receiver = await receiverFor(protocol, { answer: () => 'hang' });
    const exporter = new OtlpSpanExporter({ endpoint: receiver.url, protocol });
    const options = { maxQueueSize: 10, maxExportBatchSize: 10, exportTimeoutMillis: 1000, retry };
    const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter, options)] });
    const endTen = () => Array.from({ length: 10 }, () => provider.getTracer('t').startSpan('s').end());
    endTen();
    await vi.waitFor(() => expect(receiver.requests).not.toEqual([]), 30_000);
    receiver.answer = undefined;
    await provider.forceFlush();
    endTen();
    await provider.shutdown();
    expect(provider.stats()).toMatchObject({ delivered: 20, lost: 0 });
    expect(new Set(receiver.spans().map(({ spanId }) => spanId)).size).toBe(20);
  });

  test('a burst of 10,000 spans arrives whole at default settings', async () => {
    const receiver = await receiverFor(protocol);
    const exporter = new OtlpSpanExporter({ endpoint: receiver.url, protocol });
    const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
    for (let i = 0; i < 10_000; i++) provider.getTracer('t').startSpan(`${i}`).end();
    expect(await provider.shutdown()).toEqual({ status: 'success' });
    expect(new Set(receiver.spans().map(({ name }) => name)).size).toBe(10_000);
  });

  test('a name that does not resolve is a failure and no rejection', async () => {
    const lookup = vi.spyOn(dns, 'lookup').mockImplementation((name, _, done) => {
      process.nextTick(
        done,
        Object.assign(new Error(`getaddrinfo ENOTFOUND ${name}`), { code: 'ENOTFOUND' }),
      );
    });
    const result = await senderTo('http://collector.invalid:4317', protocol).send();
    expect(lookup).toHaveBeenCalledOnce();
    lookup.mockRestore();
    expect(result).toMatchObject({
      retryable: true,
      unreachable: true,
      error: { message: expect.stringContaining('ENOTFOUND') },
    });
  });
});
