import { type Deadline, failure, type Outcome, SUCCESS, TIMEOUT } from '../common/lifecycle.ts';
import { millisOption } from '../common/options.ts';
import { messageOf, warn } from '../common/report.ts';
import { backgroundTimer } from '../common/timers.ts';
import { type Attempt, attempt } from './attempt.ts';
import type { ExportResult, Parcel } from './exporter.ts';
import type { Ledger, LossCause } from './ledger.ts';
import { type RetryOptions, RetryPolicy } from './retry.ts';

/** How a processor or reader delivers what it holds. */
export interface DeliveryOptions {
  /** How long one attempt may take before it is cancelled and retried; 30 s by default. */
  exportTimeoutMillis?: number | undefined;
  retry?: RetryOptions | undefined;
}

export interface OutboxOptions extends DeliveryOptions {
  concurrency?: number | undefined;
  /** Whether an attempt in flight keeps the process alive. */
  holdsProcess?: boolean | undefined;
}

interface Entry {
  readonly parcel: Parcel;
  readonly sequence: number;
  readonly since: number;
  attempt: Attempt | undefined;
  superseded?: true;
}

/** A flush, waiting for the entries up to `sequence`. */
interface Waiter {
  sequence: number;
  readonly since: number;
  readonly patient: boolean;
  remaining: number;
  outcome: Outcome;
  finish(outcome: Outcome): void;
}

/** How long a flush without a timeout of its own knocks where nobody has ever answered. */
const IMPATIENCE_MILLIS = 300;
/** A shorter outage loses nothing and is not worth a line. */
const NOTABLE_OUTAGE_MILLIS = 15_000;

/**
 * Sends parcels in order, retries them, and books each item as delivered or lost. After a failure all of it
 * pauses and then probes with one request, so that an outage costs the application almost nothing.
 */
export class Outbox {
  count = 0;
  bytes = 0;
  /** Items in requests that are under way. */
  inFlight = 0;
  /** Told of each attempt that ends, for the SDK's own metrics. */
  onAttempt: ((result: ExportResult, millis: number) => void) | undefined = undefined;
  /** Why the latest attempt failed, until one succeeds. */
  problem: string | undefined = undefined;
  /** Once it is, nothing more may be posted. */
  isAbandoned = false;

  private readonly entries = new Set<Entry>();
  private readonly waiters = new Set<Waiter>();
  private readonly retry: RetryPolicy;
  private readonly timeoutMillis: number;
  private sequence = 0;
  private sending = 0;
  private failures = 0;
  private failingSince = 0;
  private reached = false;
  private backoff: NodeJS.Timeout | undefined = undefined;
  private blocker: Promise<void> | undefined = undefined;

  constructor(
    private readonly ledger: Ledger,
    private readonly options: OutboxOptions = {},
  ) {
    this.retry = new RetryPolicy(options.retry);
    this.timeoutMillis = millisOption('exportTimeoutMillis', options.exportTimeoutMillis, 30_000);
  }

  /** The caller has counted the items as recorded, and keeps `count` and `bytes` within its bounds. */
  post(parcel: Parcel): void {
    this.entries.add({ parcel, sequence: ++this.sequence, since: performance.now(), attempt: undefined });
    this.count += parcel.count;
    this.bytes += parcel.bytes;
    this.pump();
  }

  /**
   * Takes back the parcels that the latest ones make needless, as if they had never been recorded. One that is in
   * flight is not tried again. A flush that waits for any of them waits for the latest ones instead.
   */
  supersede(isNeedless: (parcel: Parcel) => boolean): void {
    for (const entry of this.entries) {
      if (!isNeedless(entry.parcel)) continue;
      for (const waiter of this.waiters) {
        if (entry.sequence > waiter.sequence) continue;
        waiter.sequence = this.sequence;
        waiter.remaining = this.entries.size;
      }
      entry.superseded = true;
      if (entry.attempt === undefined) this.withdraw(entry);
    }
  }

  /** Sends nothing until `ready` settles. */
  holdUntil(ready: () => Promise<void>): void {
    const release = (): void => {
      this.blocker = undefined;
      this.pump();
    };
    this.blocker ??= ready().then(release, release);
  }

  /**
   * Cuts a backoff short, and resolves when all that was posted before the call is delivered or lost. If the
   * deadline comes first, delivery goes on in the background.
   */
  drain({ signal, timeoutMillis }: Deadline = {}): Promise<Outcome> {
    if (this.entries.size === 0) return Promise.resolve(SUCCESS);
    if (signal?.aborted) return Promise.resolve(TIMEOUT);
    return new Promise((resolve) => {
      const expire = (): void => waiter.finish(TIMEOUT);
      const waiter: Waiter = {
        sequence: this.sequence,
        since: performance.now(),
        patient: timeoutMillis !== undefined,
        remaining: this.entries.size,
        outcome: SUCCESS,
        finish: (outcome): void => {
          this.waiters.delete(waiter);
          signal?.removeEventListener('abort', expire);
          resolve(outcome);
        },
      };
      this.waiters.add(waiter);
      signal?.addEventListener('abort', expire);
      this.resume();
    });
  }

  /** Cancels all I/O and books what is left as lost. */
  abandon(): void {
    this.isAbandoned = true;
    clearTimeout(this.backoff);
    const detail = this.problem ?? 'the export did not finish in time';
    for (const entry of this.entries) {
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

  private pump(): void {
    if (this.backoff !== undefined || this.blocker !== undefined) return;
    const limit = this.failures > 0 ? 1 : (this.options.concurrency ?? 1);
    for (const entry of this.entries) {
      if (this.sending >= limit || this.sending >= this.entries.size) return;
      if (entry.attempt === undefined) this.send(entry);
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
      if (this.entries.has(entry)) this.book(entry, result);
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
    const rejected = claimed > 0 ? Math.min(Math.ceil(claimed), entry.parcel.count) : 0;
    const reason = message || 'the backend gave no reason';
    this.ledger.delivered += entry.parcel.count - rejected;
    this.ledger.lose(rejected, 'rejected', reason);
    if (rejected === 0 && message)
      warn(`${this.ledger.noun} advice`, `The backend took every ${this.ledger.noun}, and warns`, message);
    this.remove(
      entry,
      rejected === 0 ? SUCCESS : failure(new Error(`The backend rejected ${rejected}: ${reason}`)),
    );
  }

  private postpone(entry: Entry, problem: string, retryAfterMillis: number): void {
    const now = performance.now();
    const { budgetMillis } = this.retry;
    if (this.problem === undefined) this.failingSince = now;
    this.problem = problem;
    if (entry.superseded) this.withdraw(entry);
    else if (now - entry.since >= budgetMillis) this.lose(entry, 'retries-exhausted', problem);
    if (budgetMillis === 0) return;
    // What waits behind it is as stale, and would otherwise leave one probe at a time.
    for (const other of this.entries) {
      if (now - other.since < budgetMillis) break;
      if (other.attempt === undefined && this.failures > 0) this.lose(other, 'retries-exhausted', problem);
    }
    if (now - this.failingSince >= NOTABLE_OUTAGE_MILLIS) {
      warn(`${this.ledger.noun} outage`, `Holding ${this.count} ${this.ledger.noun}s and retrying`, problem);
    }
    for (const waiter of this.waiters) {
      const hopeless = !this.reached && !waiter.patient && now - waiter.since >= IMPATIENCE_MILLIS;
      if (hopeless) waiter.finish(failure(new Error(problem)));
    }
    if (this.backoff !== undefined && !(retryAfterMillis > 0)) return;
    clearTimeout(this.backoff);
    const pause = this.retry.backoffMillis(++this.failures, this.waiters.size > 0);
    const asked = retryAfterMillis > 0 ? Math.min(retryAfterMillis, budgetMillis) : 0;
    this.backoff = backgroundTimer(Math.max(pause, asked), () => this.resume());
  }

  private lose(entry: Entry, cause: LossCause, detail: string): void {
    this.ledger.lose(entry.parcel.count, cause, detail);
    this.remove(entry, failure(new Error(detail)));
  }

  private withdraw(entry: Entry): void {
    this.ledger.recorded -= entry.parcel.count;
    this.remove(entry, SUCCESS);
  }

  private remove(entry: Entry, outcome: Outcome): void {
    this.entries.delete(entry);
    this.count -= entry.parcel.count;
    this.bytes -= entry.parcel.bytes;
    for (const waiter of this.waiters) {
      if (entry.sequence > waiter.sequence) continue;
      if (waiter.outcome === SUCCESS) waiter.outcome = outcome;
      if (--waiter.remaining === 0) waiter.finish(waiter.outcome);
    }
  }
}

const STARTING: Attempt = { result: Promise.resolve(SUCCESS), cancel(): void {} };
