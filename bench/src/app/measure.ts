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

/** Runs the steps in turns, as a server would, so that exports get their time. Returns the longest turn. */
export async function inTurns(
  steps: number,
  perTurn: number,
  step: (index: number) => void,
): Promise<number> {
  let longest = 0;
  for (let done = 0; done < steps; ) {
    const started = performance.now();
    for (const end = Math.min(steps, done + perTurn); done < end; done++) step(done);
    await setImmediate();
    // The first tenth loads modules and compiles.
    if (done > steps / 10) longest = Math.max(longest, performance.now() - started);
  }
  return longest;
}
