import type { ReadWriteSpan } from './types.ts';

/** Spans that are never ended must not fill memory. */
const MAX_OPEN_SPANS = 2048;

/** The spans that have started and not ended. Each remembers its slot, so that no lookup is needed. */
export class OpenSpans {
  private readonly slots = new Array<ReadWriteSpan | undefined>(MAX_OPEN_SPANS).fill(undefined);
  /** A stack of the free slots, of fixed size: an array that grows and shrinks would allocate for each span. */
  private readonly free = new Uint16Array(MAX_OPEN_SPANS);
  private freeCount = 0;
  private turn = 0;

  /** Gives the span's slot. Unless one has been freed, they are given out in turn, whether taken or not. */
  add(span: ReadWriteSpan): number {
    const slot = this.freeCount > 0 ? (this.free[--this.freeCount] as number) : this.turn++ % MAX_OPEN_SPANS;
    this.slots[slot] = span;
    return slot;
  }

  remove(span: ReadWriteSpan, slot: number): void {
    if (this.slots[slot] !== span) return;
    this.slots[slot] = undefined;
    this.free[this.freeCount++] = slot;
  }

  /** The youngest first, so that children come before their parents. */
  list(): ReadWriteSpan[] {
    return this.slots
      .filter((span) => span !== undefined)
      .sort(({ startTime: a }, { startTime: b }) => b[0] - a[0] || b[1] - a[1]);
  }
}
