import { Closing, type Deadline, type Lifecycle, type Outcome, onAll } from '@spanlight/common';
import { type DeliveryStats, totalStats } from './ledger.ts';
import { reportingLossesAfter } from './loss-report.ts';

/** The lifecycle of a provider: that of all its processors or readers together. */
export abstract class Pipeline {
  readonly #parts: readonly (Partial<Lifecycle> & { stats?(): DeliveryStats })[];
  #closing: Closing | undefined;

  constructor(parts: readonly (Partial<Lifecycle> & { stats?(): DeliveryStats })[]) {
    this.#parts = parts;
  }

  /** @internal */
  static partsOf(pipeline: Pipeline): readonly object[] {
    return pipeline.#parts;
  }

  /** Delivers all that was recorded before the call. Safe at any time, also after shutdown. */
  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return this.#closing?.forceFlush(deadline) ?? onAll(this.#parts, 'forceFlush', deadline);
  }

  /** Flushes and stops for good. A second call waits for the first and gives its outcome. */
  shutdown(deadline?: Deadline): Promise<Outcome> {
    if (this.#closing !== undefined) return this.#closing.shutdown(deadline);
    this.#closing = new Closing(reportingLossesAfter(() => onAll(this.#parts, 'shutdown', deadline)));
    return this.#closing.outcome;
  }

  /** What was delivered, is still held and was lost. */
  stats(): DeliveryStats {
    return totalStats(this.#parts);
  }
}
