import {
  backgroundTimer,
  backoffMillis,
  clearTimer,
  millisOption,
  monotonicMillis,
  type Timer,
} from '@spanlight/common';

/** How failed exports are tried again. */
export interface RetryOptions {
  /** Data older than this is given up at its next failure; 5 minutes by default, and 0 turns retries off. */
  budgetMillis?: number | undefined;
  /** The first pause, which doubles with each failure; 200 ms by default. */
  initialBackoffMillis?: number | undefined;
  /** The longest pause, unless the backend asks for more; 5 s by default. */
  maxBackoffMillis?: number | undefined;
}

/** While someone waits for a flush, a backend that is back should be noticed soon. */
const HURRIED_BACKOFF_MILLIS = 250;

const watchers = new Set<(problem: string) => void>();

/** Says why an attempt failed that will be made again. */
export function announceRetry(problem: string): void {
  for (const watcher of watchers) watcher(problem);
}

/** A `timeout` outcome names no cause, so this is how its caller learns one. Returns a function that stops watching. */
export function watchRetries(watcher: (problem: string) => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}

/** The pause of an outbox after a failure, by the one retry policy for all signals and exporters. */
export class Backoff {
  readonly budgetMillis: number;
  /** In a row. */
  failures = 0;
  private readonly initialMillis: number;
  private readonly maxMillis: number;
  private timer: Timer | undefined = undefined;
  private ends = 0;

  constructor(
    private readonly onEnd: () => void,
    options: RetryOptions = {},
  ) {
    this.budgetMillis = millisOption('retry.budgetMillis', options.budgetMillis, 300_000);
    this.initialMillis = millisOption('retry.initialBackoffMillis', options.initialBackoffMillis, 200);
    this.maxMillis = millisOption('retry.maxBackoffMillis', options.maxBackoffMillis, 5000);
  }

  get isPaused(): boolean {
    return this.timer !== undefined;
  }

  /** Attempts that were in flight together count as one failure, and the longest wait that they ask for holds. */
  pause(retryAfterMillis: number, hurried: boolean): void {
    const now = monotonicMillis();
    let millis = Math.min(retryAfterMillis, this.budgetMillis);
    if (!this.isPaused) {
      const longest = hurried ? Math.min(HURRIED_BACKOFF_MILLIS, this.maxMillis) : this.maxMillis;
      millis = Math.max(millis, backoffMillis(++this.failures, this.initialMillis, longest));
    } else if (now + millis <= this.ends) return;
    clearTimer(this.timer);
    this.ends = now + millis;
    this.timer = backgroundTimer(millis, () => this.end());
  }

  end(): void {
    clearTimer(this.timer);
    this.timer = undefined;
    this.onEnd();
  }
}
