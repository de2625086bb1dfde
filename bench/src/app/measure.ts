import { once } from 'node:events';
import { setImmediate } from 'node:timers/promises';

/** What a measured process tells the driver, as its last line of output. */
export interface Measurement {
  cpuMicros: number;
  peakMegabytes: number;
  /** The longest turn of the event loop: a few steps, and whatever exporting added to them. */
  longestPauseMillis: number;
}

/** An SDK under test, started by importing its module. */
export interface Setup {
  shutdown(): Promise<unknown>;
}

export function loadSetup(name: string | undefined): Promise<Setup> {
  return import(new URL(`./setups/${name}.js`, import.meta.url).href);
}

export function report(since: NodeJS.CpuUsage, longestPauseMillis = 0): void {
  const { user, system } = process.cpuUsage(since);
  const peakMegabytes = process.resourceUsage().maxRSS / 1024;
  const measurement: Measurement = { cpuMicros: user + system, peakMegabytes, longestPauseMillis };
  console.log(JSON.stringify(measurement));
}

const PACE_ITEMS = 4096;
/** A batch that is not full yet stays behind. */
const SLACK_ITEMS = 1024;
let produced = 0;
let pacedAt = 0;

/** Waits now and then for the sink to catch up, so that no SDK is outrun and loses items or hoards them. */
async function keepPace(): Promise<void> {
  pacedAt = produced;
  process.send?.(produced - SLACK_ITEMS);
  await once(process, 'message');
}

/**
 * Runs the steps in turns, as a server would, so that exports get their time. Returns the longest turn.
 * `exportedPerStep` is how many spans and log records of each step must reach the sink.
 */
export async function inTurns(
  steps: number,
  perTurn: number,
  step: (index: number) => void,
  exportedPerStep = 0,
): Promise<number> {
  let longest = 0;
  for (let done = 0; done < steps; ) {
    const started = performance.now();
    for (const end = Math.min(steps, done + perTurn); done < end; done++) {
      step(done);
      produced += exportedPerStep;
    }
    await setImmediate();
    // The first tenth loads modules and compiles.
    if (done > steps / 10) longest = Math.max(longest, performance.now() - started);
    if (produced - pacedAt >= PACE_ITEMS) await keepPace();
  }
  return longest;
}
