import { type Deadline, type Outcome, SUCCESS, TIMEOUT } from '../common/lifecycle.ts';
import type { Attempt } from './attempt.ts';
import type { Parcel } from './exporter.ts';

/** A parcel that is neither delivered nor lost yet. */
export interface Entry {
  readonly parcel: Parcel;
  readonly sequence: number;
  readonly since: number;
  attempt: Attempt | undefined;
  superseded?: true;
}

/** A flush, waiting for the entries up to `sequence`. */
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
  private readonly held = new Set<Entry>();
  private readonly waiting = new Set<Flush>();
  private sequence = 0;
  /** All before it are in flight. Searching from the start each time would be quadratic in a burst. */
  private cursor: Iterator<Entry, undefined> | undefined = undefined;

  get entries(): ReadonlySet<Entry> {
    return this.held;
  }

  get flushes(): ReadonlySet<Flush> {
    return this.waiting;
  }

  add(parcel: Parcel): void {
    this.held.add({ parcel, sequence: ++this.sequence, since: performance.now(), attempt: undefined });
    this.count += parcel.count;
    this.bytes += parcel.bytes;
  }

  /** The oldest entry that is not in flight, which the caller must send. */
  next(): Entry | undefined {
    this.cursor ??= this.held.values();
    let entry = this.cursor.next().value;
    while (entry?.attempt !== undefined) entry = this.cursor.next().value;
    if (entry === undefined) this.rewind();
    return entry;
  }

  /** Lets `next` find an entry again whose attempt has failed. */
  rewind(): void {
    this.cursor = undefined;
  }

  remove(entry: Entry, outcome: Outcome): void {
    this.held.delete(entry);
    this.count -= entry.parcel.count;
    this.bytes -= entry.parcel.bytes;
    // An idle iterator keeps the set's old tables alive.
    if (this.held.size === 0) this.rewind();
    for (const flush of this.waiting) {
      if (entry.sequence > flush.sequence) continue;
      if (flush.outcome === SUCCESS) flush.outcome = outcome;
      if (--flush.remaining === 0) flush.finish(flush.outcome);
    }
  }

  /** A flush that waits for `entry` now waits for the latest entries too. */
  supersede(entry: Entry): void {
    entry.superseded = true;
    for (const flush of this.waiting) {
      if (entry.sequence > flush.sequence) continue;
      flush.sequence = this.sequence;
      flush.remaining = this.held.size;
    }
  }

  /** Resolves when all that is held now has been removed, to the first outcome that was no success. */
  emptied({ signal, timeoutMillis }: Deadline): Promise<Outcome> {
    return new Promise((resolve) => {
      const expire = (): void => flush.finish(TIMEOUT);
      const flush: Flush = {
        sequence: this.sequence,
        since: performance.now(),
        patient: timeoutMillis !== undefined,
        remaining: this.held.size,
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
