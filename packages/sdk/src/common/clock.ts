import type { HrTime } from '@spanlight/api';
import { epochMillis, monotonicMillis, pluginOption, timeOrigin, warnOfPlugin } from '@spanlight/common';

/** Where times come from. A span reads `now` once, at its start, and measures the rest with `monotonic`. */
export interface Clock {
  /** Milliseconds since any fixed moment; never goes back. */
  monotonic(): number;
  /** The wall time. It is given a fresh `monotonic` reading, to spare it another. */
  now(monotonic: number): HrTime;
}

const NANOS_PER_SECOND = 1e9;
/** Beyond rounding and scheduling noise: the machine slept, or its clock was set. */
const JUMP_MILLIS = 10;
/** No machine sleeps and wakes within this, and a burst of spans is spared reading the wall clock for each. */
const COMPARE_EVERY_MILLIS = 0.02;
/** OTLP times are unsigned 64-bit nanoseconds. */
const LAST_SECOND = 18_446_744_072;

export function addMillis(time: HrTime, millis: number): HrTime {
  const nanos = time[1] + Math.round(millis * 1e6);
  const carry = Math.floor(nanos / NANOS_PER_SECOND);
  // `| 0` keeps both numbers small integers, so that all times share one array layout.
  const seconds = time[0] + carry;
  return [Math.abs(seconds) < 2 ** 31 ? seconds | 0 : seconds, (nanos - carry * NANOS_PER_SECOND) | 0];
}

function fromEpochMillis(millis: number): HrTime {
  const seconds = Math.floor(millis / 1000);
  return addMillis([seconds, 0], millis - seconds * 1000);
}

export function millisBetween(start: HrTime, end: HrTime): number {
  return (end[0] - start[0]) * 1000 + (end[1] - start[1]) / 1e6;
}

export function elapsed(start: HrTime, end: HrTime): HrTime {
  const borrow = end[1] < start[1] ? 1 : 0;
  return [end[0] - start[0] - borrow, end[1] - start[1] + borrow * NANOS_PER_SECOND];
}

/** Has the resolution and order of the monotonic clock, and moves to the wall clock when the two part. */
class SystemClock implements Clock {
  private originMillis = timeOrigin();
  private origin = fromEpochMillis(this.originMillis);
  private comparedAt = -Infinity;

  monotonic(): number {
    return monotonicMillis();
  }

  now(monotonic: number): HrTime {
    if (Math.abs(monotonic - this.comparedAt) > COMPARE_EVERY_MILLIS) {
      this.comparedAt = monotonic;
      if (Math.abs(this.originMillis + monotonic - epochMillis()) > JUMP_MILLIS) this.follow();
    }
    return addMillis(this.origin, monotonic);
  }

  /** Reads again, between two monotonic readings: a pause of this thread must not pass for a jump. */
  private follow(): void {
    const before = monotonicMillis();
    const wall = epochMillis();
    const after = monotonicMillis();
    if (after - before > 1 || Math.abs(this.originMillis + after - wall) <= JUMP_MILLIS) return;
    this.originMillis = wall - before;
    this.origin = fromEpochMillis(this.originMillis);
  }
}

const systemClock: Clock = new SystemClock();

export function timeNow(clock: Clock): HrTime {
  return clock.now(clock.monotonic());
}

function parseTime(input: unknown): HrTime | undefined {
  if (input instanceof Date) return fromEpochMillis(input.getTime());
  if (typeof input === 'number') {
    const sinceReading = monotonicMillis() - input;
    // No epoch time that anyone means is as small as this process's age.
    return sinceReading >= 0 && input >= 0
      ? addMillis(timeNow(systemClock), -sinceReading)
      : fromEpochMillis(input);
  }
  if (!Array.isArray(input) || !Number.isInteger(input[0]) || !Number.isFinite(input[1])) return undefined;
  return addMillis([input[0], Math.round(input[1])], 0);
}

/** A caller's time as an `HrTime` of our own, or undefined if it is not a time that can be exported. */
export function toHrTime(input: unknown): HrTime | undefined {
  try {
    const time = parseTime(input);
    return time !== undefined && time[0] >= 0 && time[0] <= LAST_SECOND ? time : undefined;
  } catch {
    return undefined;
  }
}

function finite(millis: number): number | undefined {
  return Number.isFinite(millis) ? millis : undefined;
}

/** The caller's clock, with the system's wherever it throws or gives no time. */
export function clockOption(given: Clock | undefined): Clock {
  if (given === undefined) return systemClock;
  pluginOption('clock', given, 'monotonic', 'now');
  const read = <Reading>(method: keyof Clock, attempt: () => Reading | undefined): Reading | undefined => {
    try {
      const reading = attempt();
      if (reading === undefined) throw new Error('it gave no valid time');
      return reading;
    } catch (error) {
      warnOfPlugin(given, method, error);
      return undefined;
    }
  };
  return {
    monotonic: (): number => read('monotonic', () => finite(given.monotonic())) ?? systemClock.monotonic(),
    now: (monotonic): HrTime => read('now', () => toHrTime(given.now(monotonic))) ?? timeNow(systemClock),
  };
}
