import { type Context, type HrTime, SpanStatusCode } from '@spanlight/api';
import { invalidOption, isSampled, onAll, pluginsOption, withDeadline } from '@spanlight/common';
import type {
  Deadline,
  DeliveryStats,
  Outcome,
  ReadableSpan,
  ReadWriteSpan,
  SpanProcessor,
} from '@spanlight/sdk';
import { AttributeList, SpanHooks, totalStats, weighSpan } from '@spanlight/sdk/internal';
import { TailSampler } from './engine.ts';
import type { SpanReader, TailSamplingOptions, TailSamplingStats } from './types.ts';

const toMillis = (time: HrTime): number => time[0] * 1000 + time[1] / 1e6;

const READER: SpanReader<ReadableSpan> = {
  traceId: (span): string => span.spanContext().traceId,
  isRoot: ({ parentSpanContext: parent }): boolean => parent === undefined || parent.isRemote === true,
  bytes: weighSpan,
  name: (span): string => span.name,
  isError: (span): boolean => span.status.code === SpanStatusCode.ERROR,
  startMillis: (span): number => toMillis(span.startTime),
  endMillis: (span): number => toMillis(span.endTime),
  attribute(span, key): unknown {
    // Reading `span.attributes` would build an object for every span.
    const entries = AttributeList.entriesOf(span);
    for (let i = 0; i < entries.length; i += 2) if (entries[i] === key) return entries[i + 1];
    return undefined;
  },
};

/** Options of a `TailSamplingProcessor`. By default it holds 32 MiB of spans and 100,000 decisions. */
export interface TailSamplingProcessorOptions extends TailSamplingOptions<ReadableSpan> {
  /** They see every span start, and the end of those that are kept. */
  spanProcessors: readonly SpanProcessor[];
  /**
   * How long to wait for more spans after the root. Left out, a trace is decided as soon as the root and all that
   * had started have ended, and at most 2 s after the root. That costs far less, since spans die young.
   */
  rootWaitMillis?: number | undefined;
}

/**
 * Keeps or drops whole traces by how they turned out. It sees only this process's part of a trace, whose root
 * is the span with no parent or a remote one.
 */
export class TailSamplingProcessor implements SpanProcessor {
  /** @internal The SDK's own metrics look for queues here. */
  readonly downstream: readonly SpanProcessor[];
  readonly #hooks: SpanHooks;
  readonly #sampler: TailSampler<ReadableSpan>;
  readonly #announces: boolean;

  constructor(options: TailSamplingProcessorOptions) {
    const {
      spanProcessors,
      maxBufferedBytes = 32 * 2 ** 20,
      maxCacheSize = 100_000,
      ...rest
    } = options ?? {};
    if (spanProcessors === undefined) throw invalidOption('spanProcessors', 'an array', spanProcessors);
    // It may be empty, as it is when a variable has turned the exporters off.
    this.downstream = pluginsOption('spanProcessors', spanProcessors, 'onEnd');
    this.#hooks = new SpanHooks(this.downstream);
    this.#announces = rest.rootWaitMillis === undefined;
    const keep = (spans: ReadableSpan[]): void => {
      for (const span of spans) this.#hooks.onEnd(span);
    };
    this.#sampler = new TailSampler(
      READER,
      { keep, drop(): void {} },
      { ...rest, maxBufferedBytes, maxCacheSize },
    );
  }

  onStart(span: ReadWriteSpan, parentContext: Context): void {
    if (this.#announces && isSampled(span.spanContext())) this.#sampler.announce(span);
    this.#hooks.onStart(span, parentContext);
  }

  onEnding(span: ReadWriteSpan): void {
    this.#hooks.onEnding(span);
  }

  onEnd(span: ReadableSpan): void {
    // A span that is only recorded will not be exported, so it has no say and need not wait.
    if (isSampled(span.spanContext())) this.#sampler.add(span);
    else this.#hooks.onEnd(span);
  }

  /** Decides every trace that has an ended span, then flushes the processors. */
  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return withDeadline(deadline, async (inner) => {
      await this.#sampler.flush(inner);
      return onAll(this.downstream, 'forceFlush', inner);
    });
  }

  /** Decides what is pending, then shuts the processors down. */
  shutdown(deadline?: Deadline): Promise<Outcome> {
    return withDeadline(deadline, async (inner) => {
      await this.#sampler.shutdown(inner);
      return onAll(this.downstream, 'shutdown', inner);
    });
  }

  /** @internal Decides what is pending before it returns, without the store's answer. */
  decideAtExit(): void {
    const controller = new AbortController();
    this.#sampler.flush({ signal: controller.signal });
    controller.abort();
  }

  /** The stats of the processors, plus the spans that wait here or were dropped here. */
  stats(): DeliveryStats {
    const { received, buffered, kept, dropped } = this.#sampler.stats();
    const after = totalStats(this.downstream);
    return {
      ...after,
      recorded: after.recorded + received - sum(kept),
      pending: after.pending + buffered,
      sampledOut: after.sampledOut + sum(dropped),
    };
  }

  /** What each policy kept and dropped, and how full the buffer is. */
  samplingStats(): TailSamplingStats {
    return this.#sampler.stats();
  }
}

function sum(counts: Readonly<Record<string, number>>): number {
  return Object.values(counts).reduce((total, count) => total + count, 0);
}
