import { type Deadline, monotonicMillis, type Outcome, SUCCESS, TIMEOUT } from '@spanlight/common';
import type { Parcel } from './exporter.ts';

/** A parcel that is neither delivered nor lost yet. */
export interface HeldParcel {
  readonly parcel: Parcel;
  readonly sequence: number;
  readonly since: number;
  /** While it is in flight, what cancels that. */
  attempt: AbortController | undefined;
  superseded?: true;
}

/** A flush, waiting for the parcels up to `sequence`. */
interface Flush {
  sequence: number;
  readonly since: number;
  /** It has a timeout of its own. */
  readonly patient: boolean;
  remaining: number;
  outcome: Outcome;
  finish(outcome: Outcome): void;
}

/** The parcels that an outbox holds, oldest first, and the flushes that wait for them. */
export class Backlog {
  count = 0;
  bytes = 0;
  private readonly all = new Set<HeldParcel>();
  private readonly waiting = new Set<Flush>();
  private sequence = 0;
  /** All before it are in flight. Searching from the start each time would be quadratic in a burst. */
  private cursor: Iterator<HeldParcel, undefined> | undefined = undefined;

  get parcels(): ReadonlySet<HeldParcel> {
    return this.all;
  }

  get flushes(): ReadonlySet<Flush> {
    return this.waiting;
  }

  add(parcel: Parcel): void {
    this.all.add({ parcel, sequence: ++this.sequence, since: monotonicMillis(), attempt: undefined });
    this.count += parcel.count;
    this.bytes += parcel.bytes;
  }

  /** The oldest parcel that is not in flight, which the caller must send. */
  next(): HeldParcel | undefined {
    this.cursor ??= this.all.values();
    let held = this.cursor.next().value;
    while (held?.attempt !== undefined) held = this.cursor.next().value;
    if (held === undefined) this.rewind();
    return held;
  }

  /** Lets `next` find a parcel again whose attempt has failed. */
  rewind(): void {
    this.cursor = undefined;
  }

  remove(held: HeldParcel, outcome: Outcome): void {
    this.all.delete(held);
    this.count -= held.parcel.count;
    this.bytes -= held.parcel.bytes;
    // An idle iterator keeps the set's old tables alive.
    if (this.all.size === 0) this.rewind();
    for (const flush of this.waiting) {
      if (held.sequence > flush.sequence) continue;
      if (flush.outcome === SUCCESS) flush.outcome = outcome;
      if (--flush.remaining === 0) flush.finish(flush.outcome);
    }
  }

  /** A flush that waits for `held` now waits for the latest parcels too. */
  supersede(held: HeldParcel): void {
    held.superseded = true;
    for (const flush of this.waiting) {
      if (held.sequence > flush.sequence) continue;
      flush.sequence = this.sequence;
      flush.remaining = this.all.size;
    }
  }

  /** Resolves when all that is held now has been removed, to the first outcome that was no success. */
  emptied({ signal, timeoutMillis }: Deadline): Promise<Outcome> {
    return new Promise((resolve) => {
      const expire = (): void => flush.finish(TIMEOUT);
      const flush: Flush = {
        sequence: this.sequence,
        since: monotonicMillis(),
        patient: timeoutMillis !== undefined,
        remaining: this.all.size,
        outcome: SUCCESS,
        finish: (outcome): void => {
          this.waiting.delete(flush);
          signal?.removeEventListener('abort', expire);
          resolve(outcome);
        },
      };
      this.waiting.add(flush);
      signal?.addEventListener('abort', expire);
    });
  }
}
