import type { Receipt } from '../receipt.ts';

interface Stretch extends Receipt {
  readonly offset: bigint;
}

const REPLAYED: Receipt = { outstanding: 0, replayed: true };

/** How far one partition has been read, and how far it may be committed. */
export class Partition {
  private readonly stretches: Stretch[] = [];
  private readonly replayUntil: bigint;
  private open: Stretch | undefined;

  constructor(
    readonly index: number,
    /** The next offset to read. Below `committed`, records are replayed. */
    public position: bigint,
    public committed: bigint,
  ) {
    this.replayUntil = committed;
  }

  /** The receipt for the record at `offset`. All records up to the next `advance` share one. */
  receiptFor(offset: bigint): Receipt {
    if (offset < this.replayUntil) return REPLAYED;
    if (this.open === undefined) {
      this.open = { offset, outstanding: 0, replayed: false };
      this.stretches.push(this.open);
    }
    return this.open;
  }

  advance(position: bigint): void {
    this.open = undefined;
    if (position > this.position) this.position = position;
  }

  /** The offset before which every span is exported or dropped. */
  settled(): bigint {
    const waiting = this.stretches.findIndex(({ outstanding }) => outstanding > 0);
    this.stretches.splice(0, waiting < 0 ? this.stretches.length : waiting);
    return this.stretches[0]?.offset ?? this.position;
  }
}
