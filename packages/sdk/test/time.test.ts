import { millisBetween } from '@spanlight/common';
import { afterEach, expect, test, vi } from 'vitest';
import { tracing } from './support/tracing.ts';

const HOUR = 3_600_000;
const millis = (time) => millisBetween([0, 0], time);
const realNow = Date.now;
const jump = (by) => vi.spyOn(Date, 'now').mockImplementation(() => realNow() + by);

afterEach(() => vi.restoreAllMocks());

test('start times are finer than a millisecond and keep their order', () => {
  const { tracer } = tracing();
  const times = Array.from({ length: 1000 }, () => tracer.startSpan('span').startTime);
  expect(times.slice(1).every((time, i) => millisBetween(times[i], time) > 0)).toBe(true);
  expect(times.some(([, nanos]) => nanos % 1e6 !== 0)).toBe(true);
});

test.each([5 * HOUR, -5 * HOUR])(
  'new spans follow a wall clock that moves by %i ms, and durations do not',
  async (by) => {
    const { tracer } = tracing();
    const before = tracer.startSpan('before');
    jump(by);
    await expect
      .poll(() => Math.abs(millis(tracer.startSpan('after').startTime) - Date.now()))
      .toBeLessThan(HOUR);
    before.end();
    expect(millis(before.duration)).toBeGreaterThanOrEqual(0);
    expect(millis(before.duration)).toBeLessThan(HOUR);
  },
);

test('explicit times may be an HrTime, a Date, epoch milliseconds or a performance.now() reading', () => {
  const { tracer } = tracing();
  const startOf = (startTime) => tracer.startSpan('span', { startTime }).startTime;
  expect(startOf([1_700_000_000, 123_456_789])).toEqual([1_700_000_000, 123_456_789]);
  expect(startOf(new Date(1_700_000_000_123))).toEqual([1_700_000_000, 123_000_000]);
  expect(startOf(1_700_000_000_123.5)).toEqual([1_700_000_000, 123_500_000]);
  for (const now of [performance.now(), Number.NaN, -5e12, 'soon', [1e30, 0]]) {
    expect(Math.abs(millis(startOf(now)) - Date.now())).toBeLessThan(60_000);
  }
});

test('an end before the start gives no negative duration', () => {
  const span = tracing().tracer.startSpan('span', { startTime: [10, 0] });
  span.end([9, 0]);
  expect([span.endTime, span.duration]).toEqual([
    [10, 0],
    [0, 0],
  ]);
});

test('an injected clock gives every time', () => {
  let elapsed = 0;
  const span = tracing({ clock: { monotonic: () => elapsed, now: () => [50, 0] } }).tracer.startSpan('span');
  elapsed = 1.5;
  span.addEvent('event');
  elapsed = 2000;
  span.end();
  expect([span.startTime, span.events[0].time, span.endTime]).toEqual([
    [50, 0],
    [50, 1_500_000],
    [52, 0],
  ]);
});
