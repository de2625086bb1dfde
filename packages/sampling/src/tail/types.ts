import type { ReadableSpan } from '@spanlight/sdk';
import type { AttributeMatch } from '../attribute-match.ts';
import type { RateOptions } from '../token-bucket.ts';

/** What has been seen of a trace when it is decided. */
export interface TailTrace<Span = ReadableSpan> {
  readonly traceId: string;
  /** In the order in which they arrived. */
  readonly spans: readonly Span[];
  /** Missing if the trace is decided before its root has ended. */
  readonly root: Span | undefined;
  /** From the earliest start to the latest end, or until now if the root is known to be still running. */
  readonly durationMillis: number;
}

/** A rule of your own for tail sampling. */
export interface TailPolicy<Span = ReadableSpan> {
  /** What its decisions are counted under. */
  readonly name: string;
  /** Called once for a trace. Returning nothing, or throwing, leaves the trace to the next policy. */
  decide(trace: TailTrace<Span>): 'keep' | 'drop' | undefined;
}

/**
 * Decisions that several processes share, with `true` for keep. Calls are batched, and made only for traces
 * that the local cache does not know. While calls reject or outlast `storeTimeoutMillis`, which aborts
 * `signal`, traces are decided locally. The store expires its own entries.
 */
export interface DecisionStore {
  /** Resolves to the decision of each trace, in order, with `undefined` where there is none. */
  lookUp(traceIds: readonly string[], signal: AbortSignal): Promise<readonly (boolean | undefined)[]>;
  /**
   * Writes each decision unless its trace has one, atomically for each trace, so that the first one wins.
   * Resolves to the decisions that stand, in order.
   */
  propose(
    decisions: readonly { readonly traceId: string; readonly keep: boolean }[],
    signal: AbortSignal,
  ): Promise<readonly boolean[]>;
}

/** Which traces a tail sampler keeps, by the first five options in their order, and how long it holds them. */
export interface TailSamplingOptions<Span> {
  /** A root whose name contains one of these drops its trace. */
  dropSpanNames?: readonly string[] | undefined;
  /** Your own rules; the first that answers decides. At most 100. */
  policies?: readonly TailPolicy<Span>[] | undefined;
  /** Any match, on any span, keeps the trace. */
  keep?:
    | {
        errors?: boolean | undefined;
        slowerThanMillis?: number | undefined;
        attributes?: AttributeMatch | undefined;
      }
    | undefined;
  /** The share of the rest that is kept, by trace id. By default 0 if there is `keep` but no `rate`, else 1. */
  sampleProbability?: number | undefined;
  /** That share is kept only while tokens last, one for each span. */
  rate?: RateOptions | undefined;
  /** How long to wait for more spans after the root. */
  rootWaitMillis?: number | undefined;
  /** The longest wait for a decision, from the first sight of a trace; 30 s by default. */
  maxWaitMillis?: number | undefined;
  /** Beyond this, the traces nearest to their decision are decided early. */
  maxBufferedBytes?: number | undefined;
  /** A trace that grows beyond this is decided early. By default an eighth of `maxBufferedBytes`. */
  maxTraceBytes?: number | undefined;
  /** How long late spans follow a decision; 2 minutes by default. Late spans prolong it. */
  cacheTtlMillis?: number | undefined;
  /** How many decisions are remembered, at about 21 bytes each. */
  maxCacheSize?: number | undefined;
  /** Shares decisions with other processes. By default they are kept in memory only. */
  store?: DecisionStore | undefined;
  /** 1 s by default. */
  storeTimeoutMillis?: number | undefined;
}

/** What a tail sampler has done, in spans unless the name says otherwise. */
export interface TailSamplingStats {
  /** Always the sum of `kept`, `dropped` and `buffered`. */
  readonly received: number;
  /**
   * By policy: `error`, `latency`, `attribute`, `probability`, `rate`, the name of one of your own, or `store`
   * for another process's decision.
   */
  readonly kept: Readonly<Record<string, number>>;
  /** By policy: `span-name`, `probability`, `rate`, the name of one of your own, or `store`. */
  readonly dropped: Readonly<Record<string, number>>;
  readonly buffered: number;
  readonly bufferedBytes: number;
  /** Spans that came after their trace's decision, and followed it. */
  readonly late: number;
  /** Traces that a limit on memory decided before their time. */
  readonly tracesDecidedEarly: number;
  /** Calls to the store that failed or took too long. */
  readonly storeFailures: number;
}

/** How the engine reads a span, whatever its form. No method may throw. */
export interface SpanReader<Span> {
  /** 32 lower-case hex digits. */
  traceId(span: Span): string;
  /** Whether its arrival means that the trace is about complete. */
  isRoot(span: Span): boolean;
  /** The memory that holding it costs. Read at most once. */
  bytes(span: Span): number;
  // The rest is read at the decision, and only as far as a policy needs it.
  name(span: Span): string;
  isError(span: Span): boolean;
  startMillis(span: Span): number;
  endMillis(span: Span): number;
  /** A string, number, bigint or boolean, an array of those, or undefined. */
  attribute(span: Span, key: string): unknown;
}

/**
 * Hears the fate of each span exactly once, maybe during `add`. A call has all the spans that were held of one
 * trace, or one late span, and may keep the array.
 */
export interface TailSink<Span> {
  keep(spans: Span[], policy: string): void;
  drop(spans: Span[], policy: string): void;
}
