import { type Deadline, failure, type Outcome, SUCCESS, TIMEOUT } from '../common/lifecycle.ts';
import { countOption, millisOption } from '../common/options.ts';
import { messageOf, warn } from '../common/report.ts';
import { backgroundTimer } from '../common/timers.ts';
import { type Attempt, attempt } from './attempt.ts';
import { Backlog, type Entry } from './backlog.ts';
import type { ExportResult, Parcel } from './exporter.ts';
import type { Ledger, LossCause } from './ledger.ts';
import { type RetryOptions, RetryPolicy } from './retry.ts';
import { announceSetback } from './setbacks.ts';

/** How a processor or reader delivers what it holds. */
export interface DeliveryOptions {
  /** How long one attempt may take before it is cancelled and retried; 30 s by default, and 0 for no limit. */
  exportTimeoutMillis?: number | undefined;
  retry?: RetryOptions | undefined;
}

export interface OutboxOptions extends DeliveryOptions {
  concurrency?: number | undefined;
  /** Whether an attempt in flight keeps the process alive. */
  holdsProcess?: boolean | undefined;
}

/** How long a flush without a timeout of its own knocks where nobody has ever answered. */
const IMPATIENCE_MILLIS = 300;
/** A shorter outage loses nothing and is not worth a line. */
const NOTABLE_OUTAGE_MILLIS = 15_000;
/** How long a flush without a timeout of its own waits for a hold to end; a signal may cut it short soon. */
const HOLD_MILLIS = 1000;
const STARTING: Attempt = { result: Promise.resolve(SUCCESS), cancel(): void {} };

/**
 * Sends parcels in order, retries them, and books each item as delivered or lost. After a failure all of it
 * pauses and then probes with one request, so that an outage costs the application almost nothing.
 */
export class Outbox {
  /** Items in requests that are under way. */
  inFlight = 0;
  /** Told of each attempt that ends, for the SDK's own metrics. */
  onAttempt: ((result: ExportResult, millis: number) => void) | undefined = undefined;
  /** Why the latest attempt failed, until one succeeds. */
  problem: string | undefined = undefined;
  /** Once it is, nothing more may be posted. */
  isAbandoned = false;

  private readonly backlog = new Backlog();
  private readonly retry: RetryPolicy;
  private readonly timeoutMillis: number;
  private readonly concurrency: number;
  private sending = 0;
  private failures = 0;
  private failingSince = 0;
  private reached = false;
  private backoff: NodeJS.Timeout | undefined = undefined;
  private backoffEnds = 0;
  private hold: 'none' | 'holding' | 'broken' = 'none';

  constructor(
    private readonly ledger: Ledger,
    private readonly options: OutboxOptions = {},
  ) {
    this.retry = new RetryPolicy(options.retry);
    this.timeoutMillis = millisOption('exportTimeoutMillis', options.exportTimeoutMillis, 30_000) || Infinity;
    this.concurrency = countOption("The exporter's concurrency", options.concurrency, 1, 1);
  }

  /** Items held, those in flight included. */
  get count(): number {
    return this.backlog.count;
  }

  get bytes(): number {
    return this.backlog.bytes;
  }

  /** The caller has counted the items as recorded, and keeps `count` and `bytes` within its bounds. */
  post(parcel: Parcel): void {
    this.backlog.add(parcel);
    this.pump();
  }

  /**
   * Takes back the parcels that the latest ones make needless, as if they had never been recorded. One that is in
   * flight is not tried again. A flush that waits for any of them waits for the latest ones instead.
   */
  supersede(isNeedless: (parcel: Parcel) => boolean): void {
    for (const entry of this.backlog.entries) {
      if (!isNeedless(entry.parcel)) continue;
      this.backlog.supersede(entry);
      if (entry.attempt === undefined) this.withdraw(entry);
    }
  }

  /** Sends nothing until `ready` settles, or until a flush has waited for half its time. */
  holdUntil(ready: () => Promise<void>): void {
    if (this.hold !== 'none') return;
    const release = (): void => this.endHold('none');
    ready().then(release, release);
    this.hold = 'holding';
  }

  /**
   * Cuts a backoff short, and resolves when all that was posted before the call is delivered or lost. If the
   * deadline comes first, delivery goes on in the background.
   */
  drain(deadline: Deadline = {}): Promise<Outcome> {
    if (this.backlog.entries.size === 0) return Promise.resolve(SUCCESS);
    if (deadline.signal?.aborted) return Promise.resolve(TIMEOUT);
    const emptied = this.backlog.emptied(deadline);
    if (this.hold === 'holding') {
      const millis = deadline.timeoutMillis === undefined ? HOLD_MILLIS : deadline.timeoutMillis / 2;
      const timer = backgroundTimer(millis, () => this.endHold('broken'));
      emptied.then(() => clearTimeout(timer));
    }
    this.resume();
    return emptied;
  }

  /** Cancels all I/O and books what is left as lost. */
  abandon(): void {
    this.isAbandoned = true;
    clearTimeout(this.backoff);
    const detail = this.problem ?? 'the export did not finish in time';
    for (const entry of this.backlog.entries) {
      entry.attempt?.cancel();
      if (entry.superseded) this.withdraw(entry);
      else this.lose(entry, 'shutdown', detail);
    }
  }

  private resume(): void {
    clearTimeout(this.backoff);
    this.backoff = undefined;
    this.pump();
  }

  private endHold(hold: 'none' | 'broken'): void {
    this.hold = hold;
    this.pump();
  }

  private pump(): void {
    if (this.backoff !== undefined || this.hold === 'holding') return;
    const limit = this.failures > 0 ? 1 : this.concurrency;
    while (this.sending < Math.min(limit, this.backlog.entries.size)) {
      const entry = this.backlog.next();
      if (entry === undefined) return;
      this.send(entry);
    }
  }

  private send(entry: Entry): void {
    const { count } = entry.parcel;
    const started = performance.now();
    this.sending++;
    this.inFlight += count;
    // An exporter may end a span or log while it is called, and so come back here before `attempt` returns.
    entry.attempt = STARTING;
    entry.attempt = attempt(entry.parcel, this.timeoutMillis, this.options.holdsProcess === true);
    entry.attempt.result.then((result) => {
      entry.attempt = undefined;
      this.sending--;
      this.inFlight -= count;
      if (this.backlog.entries.has(entry)) this.book(entry, result);
      this.onAttempt?.(result, performance.now() - started);
      this.pump();
    });
  }

  private book(entry: Entry, result: ExportResult): void {
    if (result.status === 'timeout') {
      this.reached = true;
      this.postpone(entry, 'the export timed out', 0);
    } else if (result.status === 'failure') {
      this.reached ||= !result.unreachable;
      if (result.retryable) this.postpone(entry, messageOf(result.error), result.retryAfterMillis ?? 0);
      else this.lose(entry, 'export-failed', messageOf(result.error));
    } else {
      this.reached = true;
      this.failures = 0;
      this.problem = undefined;
      this.accept(entry, result.rejected ?? 0, result.message);
    }
  }

  private accept(entry: Entry, claimed: number, message: string | undefined): void {
    const rejected = Math.min(claimed, entry.parcel.count);
    const reason = message || 'the backend gave no reason';
    this.ledger.delivered += entry.parcel.count - rejected;
    this.ledger.lose(rejected, 'rejected', reason);
    this.backlog.remove(
      entry,
      rejected === 0 ? SUCCESS : failure(new Error(`The backend rejected ${rejected}: ${reason}`)),
    );
    // Last, here and below: a diagnostic logger may record, and so come back to this outbox.
    if (rejected === 0 && message)
      warn(`${this.ledger.noun} advice`, `The backend took every ${this.ledger.noun}, and warns`, message);
  }

  private postpone(entry: Entry, problem: string, retryAfterMillis: number): void {
    const now = performance.now();
    const { budgetMillis } = this.retry;
    if (this.problem === undefined) this.failingSince = now;
    this.problem = problem;
    announceSetback(problem);
    this.backlog.rewind();
    if (entry.superseded) this.withdraw(entry);
    else if (now - entry.since >= budgetMillis) this.lose(entry, 'retries-exhausted', problem);
    if (budgetMillis === 0) return;
    // What waits behind it is as stale, and would otherwise leave one probe at a time.
    for (const other of this.backlog.entries) {
      if (now - other.since < budgetMillis) break;
      if (other.attempt === undefined && this.failures > 0) this.lose(other, 'retries-exhausted', problem);
    }
    for (const flush of this.backlog.flushes) {
      const hopeless = !this.reached && !flush.patient && now - flush.since >= IMPATIENCE_MILLIS;
      if (hopeless) flush.finish(failure(new Error(problem)));
    }
    this.pause(now, Math.min(retryAfterMillis, budgetMillis));
    if (now - this.failingSince >= NOTABLE_OUTAGE_MILLIS) {
      warn(`${this.ledger.noun} outage`, `Holding ${this.count} ${this.ledger.noun}s and retrying`, problem);
    }
  }

  /** Attempts that were in flight together count as one failure, and the longest wait that they ask for holds. */
  private pause(now: number, askedMillis: number): void {
    const isPaused = this.backoff !== undefined;
    if (isPaused && now + askedMillis <= this.backoffEnds) return;
    const own = isPaused ? 0 : this.retry.backoffMillis(++this.failures, this.backlog.flushes.size > 0);
    const millis = Math.max(own, askedMillis);
    clearTimeout(this.backoff);
    this.backoffEnds = now + millis;
    this.backoff = backgroundTimer(millis, () => this.resume());
  }

  private lose(entry: Entry, cause: LossCause, detail: string): void {
    this.ledger.lose(entry.parcel.count, cause, detail);
    this.backlog.remove(entry, failure(new Error(detail)));
  }

  private withdraw(entry: Entry): void {
    this.ledger.recorded -= entry.parcel.count;
    this.backlog.remove(entry, SUCCESS);
  }
}
