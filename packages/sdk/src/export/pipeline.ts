import {
  type Deadline,
  type Lifecycle,
  type Outcome,
  onAll,
  SUCCESS,
  withDeadline,
} from '../common/lifecycle.ts';
import { type DeliveryStats, totalStats } from './ledger.ts';
import { reportingLossesAfter } from './loss-report.ts';

/** The lifecycle of a provider: that of all its processors or readers together. */
export abstract class Pipeline {
  readonly #parts: readonly (Partial<Lifecycle> & { stats?(): DeliveryStats })[];
  #closing: Promise<Outcome> | undefined;

  constructor(parts: readonly (Partial<Lifecycle> & { stats?(): DeliveryStats })[]) {
    this.#parts = parts;
  }

  /** Delivers all that was recorded before the call. Safe at any time, also after shutdown. */
  forceFlush(deadline?: Deadline): Promise<Outcome> {
    const closing = this.#closing;
    if (closing === undefined) return onAll(this.#parts, 'forceFlush', deadline);
    return withDeadline(deadline, () => closing.then(() => SUCCESS));
  }

  /** Flushes and stops for good. A second call waits for the first and gives its outcome. */
  shutdown(deadline?: Deadline): Promise<Outcome> {
    if (this.#closing !== undefined) return withDeadline(deadline, () => this.#closing);
    this.#closing = reportingLossesAfter(() => onAll(this.#parts, 'shutdown', deadline));
    return this.#closing;
  }

  /** What was delivered, is still held and was lost. */
  stats(): DeliveryStats {
    return totalStats(this.#parts);
  }
}
