import {
  backgroundTimer,
  clearTimer,
  monotonicMillis,
  type Timer,
  warn,
  withDeadline,
} from '@spanlight/common';
import type { Deadline, Outcome } from '@spanlight/sdk';
import { DecisionCache } from './decision-cache.ts';
import { type Limits, limitsOf } from './limits.ts';
import { PendingTrace, TraceIndex, TraceQueue, type Verdict } from './pending-trace.ts';
import { Policies } from './policies.ts';
import { StoreClient } from './store-client.ts';
import type { SpanReader, TailSamplingOptions, TailSamplingStats, TailSink } from './types.ts';

/** Traces that fall due within this time share one timer, and one call to the store. */
const MIN_SLEEP_MILLIS = 10;
/** A trace without a root is looked up in the store at about this age, then at twice the age, and so on. */
const LOOKUP_MILLIS = 1000;
// Shares of `maxBufferedBytes`. Callers that can refuse do so first; then there is still room to ask the store.
const REFUSE_AT = 0.85;
const ASK_STORE_AT = 0.9;

/** Holds spans of any form until their trace is decided, and tells a sink the fate of each. */
export class TailSampler<Span> {
  private readonly limits: Limits;
  private readonly policies: Policies<Span>;
  private readonly cache: DecisionCache;
  private readonly store: StoreClient<Span> | undefined;
  private readonly traces = new TraceIndex<Span>();
  // Each trace is in one queue. Within the first two all wait equally long, so they fall due in order.
  private readonly waiting = new TraceQueue<Span>();
  private readonly rooted = new TraceQueue<Span>();
  private readonly proposed = new TraceQueue<Span>();
  private readonly counts = { received: 0, buffered: 0, late: 0, tracesDecidedEarly: 0 };
  private timer: Timer | undefined = undefined;
  private wakesAt = Infinity;
  private looksUpAt = 0;
  private closed = false;

  constructor(
    private readonly reader: SpanReader<Span>,
    private readonly sink: TailSink<Span>,
    options: TailSamplingOptions<Span> = {},
    /** What warnings call the limits, for a user who sets them by other names. */
    private readonly limitNames = { maxTraceBytes: 'maxTraceBytes', maxBufferedBytes: 'maxBufferedBytes' },
  ) {
    this.limits = limitsOf(options);
    this.policies = new Policies(reader, options);
    this.cache = new DecisionCache(this.limits.maxCacheSize, this.limits.cacheTtlMillis);
    if (options.store === undefined) return;
    const follow = this.follow.bind(this);
    this.store = new StoreClient(options.store, this.limits.storeTimeoutMillis, follow);
  }

  /**
   * Tells of a span that has started. A caller that announces every span gets a decision as soon as the root and
   * all the others have arrived, without `rootWaitMillis`.
   */
  announce(span: Span): void {
    if (this.policies.byIdAlone) return;
    const traceId = this.reader.traceId(span);
    const trace = this.traces.get(traceId) ?? this.recallOrOpen(traceId);
    if (!(trace instanceof PendingTrace)) return;
    trace.announced = true;
    trace.running++;
    if (this.reader.isRoot(span)) trace.runningRoots++;
    this.evict();
  }

  /** Takes an ended span, always: at the bound on memory it decides other traces early. */
  add(span: Span): void {
    const traceId = this.reader.traceId(span);
    this.counts.received++;
    const found = this.policies.byIdAlone
      ? this.policies.decideById(traceId)
      : (this.traces.get(traceId) ?? this.recallOrOpen(traceId));
    if (found instanceof PendingTrace) {
      this.hold(found, span);
      this.evict();
      return;
    }
    if (!this.policies.byIdAlone) this.counts.late++;
    this.policies.charge(found, 1);
    this.release([span], found);
  }

  /** Whether spans of this weight fit without an early decision. An empty buffer takes anything. */
  hasRoomFor(bytes: number): boolean {
    const held = this.bufferedBytes();
    return held === 0 || held + bytes <= this.limits.maxBufferedBytes * REFUSE_AT;
  }

  /** Decides all that is held. What the store has not answered by the deadline is decided locally. */
  flush(deadline?: Deadline): Promise<Outcome> {
    for (const trace of [...this.rooted.toArray(), ...this.waiting.toArray()]) {
      if (trace.spans.length > 0) this.decide(trace);
    }
    const asked = this.proposed.toArray();
    return withDeadline(deadline, ({ signal }) => {
      signal.addEventListener('abort', () => {
        for (const trace of asked) this.follow(trace, undefined);
      });
      return this.store?.drain();
    });
  }

  /** Flushes. From then on, each span is decided as it comes, locally. */
  shutdown(deadline?: Deadline): Promise<Outcome> {
    const flushed = this.flush(deadline);
    this.closed = true;
    clearTimer(this.timer);
    return flushed;
  }

  stats(): TailSamplingStats {
    return {
      ...this.counts,
      kept: this.policies.counts(true),
      dropped: this.policies.counts(false),
      bufferedBytes: this.bufferedBytes(),
      storeFailures: this.store?.failures ?? 0,
    };
  }

  private bufferedBytes(): number {
    return this.waiting.bytes + this.rooted.bytes + this.proposed.bytes;
  }

  private recallOrOpen(traceId: string): Verdict | PendingTrace<Span> {
    const now = monotonicMillis();
    const code = this.cache.get(traceId, now);
    if (code !== undefined) return this.policies.verdicts[code] as Verdict;
    const trace = new PendingTrace<Span>(traceId, now, now + this.limits.maxWaitMillis);
    this.traces.add(trace);
    this.waiting.push(trace);
    this.wakeBy(this.store ? Math.min(trace.dueAt, now + LOOKUP_MILLIS) : trace.dueAt, now);
    return trace;
  }

  private hold(trace: PendingTrace<Span>, span: Span): void {
    trace.spans.push(span);
    trace.running--;
    this.counts.buffered++;
    const isRoot = this.reader.isRoot(span);
    // A service that calls itself has roots within roots, and only the outermost ends the trace.
    if (isRoot && --trace.runningRoots <= 0) trace.root = span;
    const complete = trace.announced && trace.root !== undefined && trace.running <= 0;
    if (trace.proposal !== undefined) this.policies.charge(trace.proposal, 1);
    else if (complete || this.closed) this.decide(trace);
    // The span that settles its trace need not be weighed.
    if (trace.queue === undefined) return;

    const bytes = this.reader.bytes(span);
    trace.bytes += bytes;
    trace.queue.bytes += bytes;
    if (trace.proposal !== undefined) return;
    if (trace.bytes > this.limits.maxTraceBytes) this.decideEarly(trace, 'maxTraceBytes');
    else if (isRoot && trace.root !== undefined) this.awaitLateSpans(trace);
  }

  private awaitLateSpans(trace: PendingTrace<Span>): void {
    const now = monotonicMillis();
    const dueAt = now + this.limits.rootWaitMillis;
    if (dueAt >= trace.dueAt) return;
    trace.dueAt = dueAt;
    this.rooted.push(trace);
    this.wakeBy(dueAt, now);
  }

  /** Restores the bound on memory. Traces that have their root go first, since they are likely whole. */
  private evict(): void {
    const { maxBufferedBytes } = this.limits;
    const maxUndecided = this.store ? maxBufferedBytes * ASK_STORE_AT : maxBufferedBytes;
    while (this.waiting.bytes + this.rooted.bytes > maxUndecided) {
      this.decideEarly((this.rooted.first ?? this.waiting.first) as PendingTrace<Span>, 'maxBufferedBytes');
    }
    while (this.proposed.first !== undefined && this.bufferedBytes() > maxBufferedBytes) {
      warn(
        'tail sampling outran store',
        `Tail sampling is at ${this.limitNames.maxBufferedBytes}, and did not wait for the store`,
      );
      this.follow(this.proposed.first, undefined);
    }
  }

  private decideEarly(trace: PendingTrace<Span>, limit: 'maxTraceBytes' | 'maxBufferedBytes'): void {
    if (trace.spans.length > 0) {
      this.counts.tracesDecidedEarly++;
      warn(
        limit,
        `Tail sampling is at ${this.limitNames[limit]} (${this.limits[limit]}), and decides traces before their time`,
      );
    }
    this.decide(trace);
  }

  private decide(trace: PendingTrace<Span>): void {
    if (trace.queue === undefined || trace.queue === this.proposed) return;
    if (trace.spans.length === 0) {
      // It was only announced. Its first span will open it again.
      this.forget(trace);
      return;
    }
    const verdict = this.policies.decide(trace);
    if (this.store !== undefined && !this.closed && this.store.isAvailable()) {
      trace.proposal = verdict;
      this.proposed.push(trace);
      this.store.propose(trace);
    } else {
      this.settle(trace, verdict);
    }
  }

  /** Settles a trace by the store's decision, or by its own proposal if there is none. */
  private follow(trace: PendingTrace<Span>, keep: boolean | undefined): void {
    if (trace.queue === undefined) return;
    const { proposal } = trace;
    if (proposal !== undefined && (keep === undefined || keep === proposal.keep)) {
      this.settle(trace, proposal);
    } else {
      if (proposal !== undefined) this.policies.charge(proposal, -trace.spans.length);
      this.settle(trace, (keep ? this.policies.keptByStore : this.policies.droppedByStore) as Verdict);
    }
  }

  private settle(trace: PendingTrace<Span>, verdict: Verdict): void {
    this.forget(trace);
    this.cache.set(trace.traceId, verdict.code, monotonicMillis());
    this.counts.buffered -= trace.spans.length;
    if (trace.spans.length > 0) this.release(trace.spans, verdict);
  }

  private forget(trace: PendingTrace<Span>): void {
    trace.queue?.remove(trace);
    this.traces.delete(trace);
  }

  private release(spans: Span[], verdict: Verdict): void {
    verdict.spans += spans.length;
    try {
      if (verdict.keep) this.sink.keep(spans, verdict.policy);
      else this.sink.drop(spans, verdict.policy);
    } catch (error) {
      warn('tail sink', 'The spans of a decided trace could not be handed on', error);
    }
  }

  /** The timer is never put off, only brought forward, so a trace that is decided in time costs no timer call. */
  private wakeBy(time: number, now: number): void {
    if (time >= this.wakesAt || this.closed) return;
    clearTimer(this.timer);
    this.wakesAt = time;
    this.timer = backgroundTimer(Math.max(Math.ceil(time - now), MIN_SLEEP_MILLIS), () => this.wake());
  }

  private wake(): void {
    const now = monotonicMillis();
    this.wakesAt = Infinity;
    for (const queue of [this.rooted, this.waiting]) {
      while (queue.first !== undefined && queue.first.dueAt <= now) this.decide(queue.first);
      if (queue.first !== undefined) this.wakeBy(queue.first.dueAt, now);
    }
    if (this.store === undefined || this.waiting.first === undefined) return;
    if (now >= this.looksUpAt && this.store.isAvailable()) {
      const due = this.waiting
        .toArray()
        .filter((trace) => now - trace.firstSeenAt >= LOOKUP_MILLIS * 2 ** trace.lookups);
      for (const trace of due) trace.lookups++;
      this.store.lookUp(due);
    }
    if (now >= this.looksUpAt) this.looksUpAt = now + LOOKUP_MILLIS / 2;
    this.wakeBy(this.looksUpAt, now);
  }
}
