import { TailSampler, type TailSamplingOptions } from '@spanlight/sampling/internal';
import type { Deadline } from '@spanlight/sdk';
import { type HeldSpan, heldSpanReader, SPAN_OVERHEAD_BYTES } from './otlp/held-span.ts';
import { Origins } from './otlp/origins.ts';
import { SpanBatch } from './otlp/span-batch.ts';
import { splitRequest } from './otlp/split.ts';
import type { FanOut } from './outputs/fan-out.ts';
import type { Receipt } from './receipt.ts';

/** Even as JSON, a batch then stays under the 4 MiB that backends take. */
const BATCH_BYTES = 512 * 1024;
const BATCH_MILLIS = 50;

/** Spans by the policy that decided them. */
type ByPolicy = Map<string, number>;

/** The way of a span: out of its request, into the sampler and, if it is kept, in a batch to the outputs. */
export class TracePipeline {
  readonly sampler: TailSampler<HeldSpan>;
  readonly origins = new Origins();
  // These leave out what is replayed from Kafka, which the sampler's own counts include.
  readonly kept: ByPolicy;
  readonly dropped: ByPolicy;
  received = 0;
  buffered = 0;
  replayed = 0;

  private batch = new SpanBatch(BATCH_BYTES);
  private timer: NodeJS.Timeout | undefined;

  constructor(
    options: TailSamplingOptions<HeldSpan>,
    private readonly outputs: FanOut,
  ) {
    const sink = {
      keep: (spans: HeldSpan[], policy: string): void => this.keep(spans, policy),
      drop: (spans: HeldSpan[], policy: string): void => this.drop(spans, policy),
    };
    this.sampler = new TailSampler(
      heldSpanReader(Object.keys(options.keep?.attributes ?? {})),
      sink,
      options,
    );
    const { kept, dropped } = this.sampler.stats();
    this.kept = new Map(Object.entries(kept));
    this.dropped = new Map(Object.entries(dropped));
  }

  hasRoomFor(requestBytes: number, spans: number): boolean {
    return this.sampler.hasRoomFor(requestBytes + spans * SPAN_OVERHEAD_BYTES);
  }

  /** Takes the spans of a checked request, and gives the number of those that have no valid ids. */
  add(request: Buffer, receipt?: Receipt): number {
    return splitRequest(request, this.origins, receipt, (span) => {
      if (receipt?.replayed) {
        this.replayed++;
      } else {
        if (receipt !== undefined) receipt.outstanding++;
        this.received++;
        this.buffered++;
      }
      this.sampler.add(span);
    });
  }

  /** Decides all that is held, and hands what is kept to the outputs. */
  async shutdown(deadline: Deadline): Promise<void> {
    await this.sampler.shutdown(deadline);
    this.ship();
  }

  private keep(spans: HeldSpan[], policy: string): void {
    this.count(spans, this.kept, policy);
    for (const span of spans) {
      if (span.receipt?.replayed) this.release(span);
      else while (!this.batch.add(span)) this.ship();
    }
    this.timer ??= setTimeout(() => this.ship(), BATCH_MILLIS);
  }

  private drop(spans: HeldSpan[], policy: string): void {
    this.count(spans, this.dropped, policy);
    for (const span of spans) {
      if (span.receipt?.replayed === false) span.receipt.outstanding--;
      this.release(span);
    }
  }

  private count(spans: HeldSpan[], counts: ByPolicy, policy: string): void {
    let fresh = 0;
    for (const { receipt } of spans) if (!receipt?.replayed) fresh++;
    this.buffered -= fresh;
    counts.set(policy, (counts.get(policy) ?? 0) + fresh);
  }

  private release({ resource, scope }: HeldSpan): void {
    this.origins.release(resource);
    this.origins.release(scope);
  }

  private ship(): void {
    const { batch } = this;
    clearTimeout(this.timer);
    this.timer = undefined;
    if (batch.spans.length === 0) return;
    this.batch = new SpanBatch(BATCH_BYTES);
    const owed = new Map<Receipt, number>();
    for (const span of batch.spans) {
      if (span.receipt !== undefined) owed.set(span.receipt, (owed.get(span.receipt) ?? 0) + 1);
      this.release(span);
    }
    this.outputs.ship({ request: batch.encode(), count: batch.spans.length }, settling(owed));
  }
}

/** Apart from `ship`, so that the callback keeps no span alive while its shipment waits. */
function settling(owed: Map<Receipt, number>): () => void {
  return () => {
    for (const [receipt, spans] of owed) receipt.outstanding -= spans;
  };
}
