import type { Producer } from '@platformatic/kafka';
import { SUCCESS, TIMEOUT } from '@spanlight/common';
import type { ExportResult } from '@spanlight/sdk';
import type { KafkaOutput } from '../config/schema.ts';
import { HeldSpans } from '../held/held-spans.ts';
import { SpanBatch } from '../held/span-batch.ts';
import type { HeldSpan } from '../held/span-store.ts';
import type { Destination } from '../outputs/output.ts';
import type { KafkaClient } from '../peers.ts';
import { causeOf, connectionOptions, hasCode } from './connection.ts';

interface TraceRecord {
  readonly key: Buffer;
  readonly value: Buffer;
  readonly spans: number;
}

/** The key and the framing of a record, and the header of a batch. */
const RECORD_OVERHEAD_BYTES = 128;
const ALL_REPLICAS = -1;

/** One record for each trace, or several for a large one. Lazy, since each repeats its resource. */
function* recordsOf(request: Uint8Array, held: HeldSpans, maxBytes: number): Generator<TraceRecord> {
  const traces = new Map<string, HeldSpan[]>();
  held.split(request, undefined, (span) => {
    const traceId = held.store.traceIdOf(span);
    if (!traces.get(traceId)?.push(span)) traces.set(traceId, [span]);
  });
  try {
    for (const [traceId, spans] of traces) {
      for (let next = 0; next < spans.length; ) {
        const batch = new SpanBatch(held.store, maxBytes);
        while (next < spans.length && batch.add(spans[next] as HeldSpan)) next++;
        const { buffer, byteOffset, length } = batch.encode();
        yield {
          key: Buffer.from(traceId),
          value: Buffer.from(buffer, byteOffset, length),
          spans: batch.spans.length,
        };
      }
    }
  } finally {
    for (const spans of traces.values()) for (const span of spans) held.release(span);
  }
}

/** Writes spans as the official Collector does: `otlp_proto`, keyed by the trace id in hex. */
export class KafkaDestination implements Destination {
  readonly signal = 'traces';
  readonly concurrency = 4;
  private readonly held = new HeldSpans();
  private producer: Producer | undefined;

  constructor(
    readonly name: string,
    private readonly client: KafkaClient,
    private readonly options: KafkaOutput,
  ) {}

  async send(request: Uint8Array, signal: AbortSignal): Promise<ExportResult> {
    const { maxRecordBytes } = this.options;
    let records: TraceRecord[] = [];
    let bytes = 0;
    let rejected = 0;
    try {
      for (const record of recordsOf(request, this.held, maxRecordBytes - RECORD_OVERHEAD_BYTES)) {
        const size = record.value.length + RECORD_OVERHEAD_BYTES;
        if (size > maxRecordBytes) {
          rejected += record.spans;
          continue;
        }
        // The broker's limit is on all that one request brings to a partition.
        if (bytes + size > maxRecordBytes) {
          await this.produce(records);
          if (signal.aborted) return TIMEOUT;
          [records, bytes] = [[], 0];
        }
        records.push(record);
        bytes += size;
      }
      if (records.length > 0) await this.produce(records);
    } catch (cause) {
      const error = new Error(`Kafka did not take the spans: ${causeOf(cause)}`);
      const tooLarge = hasCode(cause, 'MESSAGE_TOO_LARGE') || hasCode(cause, 'RECORD_LIST_TOO_LARGE');
      return { status: 'failure', error, retryable: !tooLarge, tooLarge };
    }
    if (rejected === 0) return SUCCESS;
    return {
      status: 'success',
      rejected,
      message: `a span is larger than max-record-bytes (${maxRecordBytes})`,
    };
  }

  async shutdown(): Promise<void> {
    await this.producer?.close();
  }

  private async produce(records: TraceRecord[]): Promise<void> {
    const { topic, compression } = this.options;
    this.producer ??= new this.client.Producer({
      ...connectionOptions(this.options),
      acks: ALL_REPLICAS,
      compression,
      // As Java and kafkajs hash keys, so that mixed producers agree on a trace's partition.
      partitioner: this.client.compatibilityPartitioner,
      // The output's queue does the retrying.
      retries: 0,
    });
    try {
      await this.producer.send({ messages: records.map(({ key, value }) => ({ topic, key, value })) });
    } catch (error) {
      this.producer.clearMetadata();
      throw error;
    }
  }
}
