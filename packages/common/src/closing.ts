import { type Deadline, type Outcome, SUCCESS, withDeadline } from './lifecycle.ts';

/** A shutdown that has begun, and that answers for every later flush and shutdown. */
export class Closing {
  private isOver = false;

  constructor(readonly outcome: Promise<Outcome>) {
    outcome.then(() => {
      this.isOver = true;
    });
  }

  /** What the flush would have delivered shares the shutdown's fate. Afterwards nothing is held. */
  forceFlush(deadline: Deadline | undefined): Promise<Outcome> {
    return this.isOver ? Promise.resolve(SUCCESS) : this.shutdown(deadline);
  }

  shutdown(deadline: Deadline | undefined): Promise<Outcome> {
    return withDeadline(deadline, () => this.outcome);
  }
}
