import { monotonicMillis } from '@spanlight/common';

/** The share of a refused size that is tried next: above a half, since each half repeats the headers. */
const FITTING_SHARE = 2 / 3;
/** A limit may have been a mistake that is mended by then. */
const MEMORY_MILLIS = 600_000;

/** The size of request that a backend takes, as learned from those that it has refused. */
export class SizeLimit {
  private bytes = Infinity;
  private forgottenAt = 0;

  allows(bytes: number): boolean {
    return bytes <= this.bytes || monotonicMillis() >= this.forgottenAt;
  }

  learn(refusedBytes: number): void {
    if (this.allows(refusedBytes * FITTING_SHARE)) this.bytes = refusedBytes * FITTING_SHARE;
    this.forgottenAt = monotonicMillis() + MEMORY_MILLIS;
  }
}
