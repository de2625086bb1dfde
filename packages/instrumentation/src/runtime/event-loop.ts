import type { Meter } from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import type { Stop } from '../subscribe.ts';
import { observe } from './observe.ts';

/** Each sample wakes an idle process, so the cost is in proportion to their number. */
const RESOLUTION_MILLIS = 100;

export function observeDelay(meter: Meter): Stop {
  const { monitorEventLoopDelay } = process.getBuiltinModule('node:perf_hooks');
  const samples = monitorEventLoopDelay({ resolution: RESOLUTION_MILLIS });
  // A sample is the whole time between two ticks of the timer, of which only the excess is delay.
  const excess = (nanos: number): number => Math.max(nanos / 1e9 - RESOLUTION_MILLIS / 1e3, 0);
  const statistics: [name: string, description: string, read: () => number][] = [
    ['min', 'The shortest', () => excess(samples.min)],
    ['max', 'The longest', () => excess(samples.max)],
    ['mean', 'The mean', () => excess(samples.mean)],
    ['stddev', 'The standard deviation of the', () => samples.stddev / 1e9],
    ['p50', 'The median', () => excess(samples.percentile(50))],
    ['p90', 'The 90th percentile of the', () => excess(samples.percentile(90))],
    ['p99', 'The 99th percentile of the', () => excess(samples.percentile(99))],
  ];
  const readings = statistics.map(([name, what, read]) => {
    const description = `${what} event loop delay since the last collection.`;
    return {
      gauge: meter.createObservableGauge(`nodejs.eventloop.delay.${name}`, { description, unit: 's' }),
      read,
    };
  });
  const stop = observe(
    meter,
    readings.map(({ gauge }) => gauge),
    (result) => {
      if (samples.count === 0) return;
      for (const { gauge, read } of readings) result.observe(gauge, read());
      samples.reset();
    },
  );
  samples.enable();
  return (): void => {
    samples.disable();
    stop();
  };
}

/** In milliseconds. Node's own `eventLoopUtilization` reads `process.hrtime`, which a test may have faked. */
function loopTimes(): { active: number; idle: number } {
  const { loopStart, idleTime: idle } = process.getBuiltinModule('node:perf_hooks').performance.nodeTiming;
  return { active: loopStart > 0 ? Math.max(monotonicMillis() - loopStart - idle, 0) : 0, idle };
}

export function observeUtilization(meter: Meter): Stop {
  const time = meter.createObservableCounter('nodejs.eventloop.time', {
    description: 'Time that the event loop has spent in each state.',
    unit: 's',
  });
  const utilization = meter.createObservableGauge('nodejs.eventloop.utilization', {
    description: 'The share of time that the event loop was active since the last collection.',
    unit: '1',
  });
  let last = loopTimes();
  return observe(meter, [time, utilization], (result) => {
    const now = loopTimes();
    result.observe(time, now.active / 1e3, { 'nodejs.eventloop.state': 'active' });
    result.observe(time, now.idle / 1e3, { 'nodejs.eventloop.state': 'idle' });
    const active = now.active - last.active;
    const share = active / (active + now.idle - last.idle);
    if (Number.isFinite(share)) result.observe(utilization, share);
    last = now;
  });
}
