import { millisOption } from '../common/options.ts';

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

/** The one retry policy, for all signals and exporters. */
export class RetryPolicy {
  readonly budgetMillis: number;
  private readonly initialMillis: number;
  private readonly maxMillis: number;

  constructor(options: RetryOptions = {}) {
    this.budgetMillis = millisOption('retry.budgetMillis', options.budgetMillis, 300_000);
    this.initialMillis = millisOption('retry.initialBackoffMillis', options.initialBackoffMillis, 200);
    this.maxMillis = millisOption('retry.maxBackoffMillis', options.maxBackoffMillis, 5000);
  }

  /** The pause after so many failures in a row. Jitter keeps a fleet from returning all at once. */
  backoffMillis(failures: number, hurried: boolean): number {
    const longest = hurried ? Math.min(HURRIED_BACKOFF_MILLIS, this.maxMillis) : this.maxMillis;
    return (
      Math.min(this.initialMillis * 2 ** Math.min(failures - 1, 30), longest) * (0.5 + Math.random() / 2)
    );
  }
}
