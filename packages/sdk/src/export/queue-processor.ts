import type { Deadline, Outcome } from '../common/lifecycle.ts';
import type { Resource } from '../common/resource.ts';
import type { BatchQueue } from './batch-queue.ts';
import type { DeliveryStats } from './ledger.ts';

/** Each item leaves at once, and the process waits for it. */
export const UNBATCHED = { maxExportBatchSize: 1, holdsProcess: true } as const;

/** What the simple and batch processors of spans and logs have in common. */
export abstract class QueueProcessor<Item extends { readonly resource: Resource }> {
  /** @internal */
  readonly queue: BatchQueue<Item>;

  /** @internal */
  constructor(queue: BatchQueue<Item>) {
    this.queue = queue;
  }

  /** Exports all that was recorded before the call, exports in flight included, then flushes the exporter. */
  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return this.queue.forceFlush(deadline);
  }

  /** Flushes, books what could not be delivered as lost, and shuts the exporter down. */
  shutdown(deadline?: Deadline): Promise<Outcome> {
    return this.queue.shutdown(deadline);
  }

  /** What was delivered, is still held and was lost. */
  stats(): DeliveryStats {
    return this.queue.stats();
  }
}
