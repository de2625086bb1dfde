import type { ReadWriteSpan } from './types.ts';

/** Spans that are never ended must not fill memory. */
const MAX_OPEN_SPANS = 2048;

/** The spans that have started and not ended. Each remembers its slot, so that no lookup is needed. */
export class OpenSpans {
  private readonly slots: (ReadWriteSpan | undefined)[] = [];
  private readonly free: number[] = [];
  private evicted = 0;

  /** Gives the span's slot. When all are taken, they are given away in turn. */
  add(span: ReadWriteSpan): number {
    const { slots } = this;
    const slot = this.free.pop() ?? (slots.length < MAX_OPEN_SPANS ? slots.length : this.evict());
    slots[slot] = span;
    return slot;
  }

  remove(span: ReadWriteSpan, slot: number): void {
    if (this.slots[slot] !== span) return;
    this.slots[slot] = undefined;
    this.free.push(slot);
  }

  /** The youngest first, so that children come before their parents. */
  list(): ReadWriteSpan[] {
    return this.slots
      .filter((span) => span !== undefined)
      .sort(({ startTime: a }, { startTime: b }) => b[0] - a[0] || b[1] - a[1]);
  }

  private evict(): number {
    this.evicted = (this.evicted + 1) % MAX_OPEN_SPANS;
    return this.evicted;
  }
}
