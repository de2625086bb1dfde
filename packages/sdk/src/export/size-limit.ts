import { monotonicMillis } from '@spanlight/common';
import type { Parcel } from './exporter.ts';

/** The share of a refused size that is tried next: above a half, since each half repeats the headers. */
const FITTING_SHARE = 2 / 3;
/** A limit may have been a mistake that is mended by then. */
const MEMORY_MILLIS = 600_000;
/** No limit is this low, so a backend that keeps refusing such items is refusing for another reason. */
const SMALL_BYTES = 1024;
const SMALL_REFUSALS_TO_DOUBT = 8;
const DOUBT_MILLIS = 10_000;

/** The size of request that a backend takes, as learned from those that it has refused. */
export class SizeLimit {
  private bytes = Infinity;
  private forgottenAt = 0;
  private smallRefusals = 0;
  private doubtedUntil = 0;

  /** Whether the backend refuses everything, so that halving would only end in a request for each item. */
  get isFutile(): boolean {
    return monotonicMillis() < this.doubtedUntil;
  }

  allows(bytes: number): boolean {
    return bytes <= this.bytes || monotonicMillis() >= this.forgottenAt;
  }

  noteSuccess(): void {
    this.smallRefusals = 0;
    this.doubtedUntil = 0;
  }

  noteRefusal({ count, bytes }: Parcel): void {
    if (this.isFutile) return;
    if (count > 1) {
      if (this.allows(bytes * FITTING_SHARE)) this.bytes = bytes * FITTING_SHARE;
      this.forgottenAt = monotonicMillis() + MEMORY_MILLIS;
    } else if (bytes <= SMALL_BYTES && ++this.smallRefusals >= SMALL_REFUSALS_TO_DOUBT) {
      this.forgottenAt = 0;
      this.doubtedUntil = monotonicMillis() + DOUBT_MILLIS;
    }
  }
}
