import { monotonicMillis } from '@spanlight/common';

/** The one time limit for all that happens at the end of a process. */
export interface ExitDeadline {
  readonly millis: number;
  /** On the monotonic clock. */
  readonly endsAt: number;
}

export function deadlineIn(millis: number, spentMillis = 0): ExitDeadline {
  return { millis, endsAt: monotonicMillis() + millis - spentMillis };
}
