import { once } from 'node:events';
import type { Measurement } from './app/measure.ts';
import { installedMegabytes } from './installed-size.ts';
import { type LoadResult, load } from './load.ts';
import type { Arrivals } from './sink.ts';
import { type Env, interleaved, type Stage } from './stage.ts';

/** One cost, of something else and of Spanlight, from the same run. */
export interface Row {
  readonly label: string;
  readonly unit: string;
  readonly theirs: number;
  readonly ours: number;
  /** What it is with no telemetry at all. */
  readonly bare?: number;
  /** Whether the README's chart shows it. */
  readonly charted?: boolean;
}

export type Comparison = (stage: Stage, rounds: number) => Promise<Row[]>;

/** A workload of `app/workloads.ts`, with how much of it runs and what must arrive. */
export interface Job {
  readonly workload: string;
  readonly steps: number;
  readonly itemsPerStep: number;
  readonly stepsPerTurn: number;
  readonly expected: Partial<Arrivals>;
  readonly env?: Env;
}

export function spans(workload: string, steps = 250_000): Job {
  return { workload, steps, itemsPerStep: 4, stepsPerTurn: 8, expected: { spans: 4 * steps } };
}

export function measurements(workload: string, steps = 5_000_000): Job {
  return { workload, steps, itemsPerStep: 1, stepsPerTurn: 1000, expected: { measurements: steps } };
}

export function runJob(stage: Stage, setup: string, job: Job): Promise<Measurement> {
  const exported = ((job.expected.spans ?? 0) + (job.expected.logs ?? 0)) / job.steps;
  const args = ['run.js', setup, job.workload, job.steps, job.stepsPerTurn, exported].map(String);
  return stage.run(args, job.expected, job.env);
}

export function cpuRow(label: string, items: number, theirs: Measurement, ours: Measurement): Row {
  return { label, unit: 'µs', theirs: theirs.cpuMicros / items, ours: ours.cpuMicros / items };
}

/** The CPU for each item of a job; with `inDetail`, its peak memory and longest pause too. */
export function cpu(label: string, job: Job, inDetail = false): Comparison {
  return async (stage, rounds) => {
    const { theirs, ours } = await interleaved(rounds, {
      theirs: () => runJob(stage, 'official', job),
      ours: () => runJob(stage, 'spanlight', job),
    });
    const details = [
      { label: `${label}: peak memory`, unit: 'MB', theirs: theirs.peakMegabytes, ours: ours.peakMegabytes },
      {
        label: `${label}: longest event-loop pause`,
        unit: 'ms',
        theirs: theirs.longestPauseMillis,
        ours: ours.longestPauseMillis,
      },
    ];
    return [cpuRow(label, job.steps * job.itemsPerStep, theirs, ours), ...(inDetail ? details : [])];
  };
}

const REQUESTS = 150_000;

async function serve(stage: Stage, setup: string): Promise<Measurement & LoadResult> {
  const server = stage.spawn(['server.js', setup]);
  await once(server.stdout, 'readable');
  const result = await load(Number(String(server.stdout.read())), REQUESTS);
  server.stdin.end();
  const expected = setup === 'none' ? {} : { spans: 2 * REQUESTS, measurements: REQUESTS };
  return { ...result, ...(await stage.result<Measurement>(server, expected)) };
}

export const http: Comparison = async (stage, rounds) => {
  const { bare, theirs, ours } = await interleaved(rounds, {
    bare: () => serve(stage, 'none'),
    theirs: () => serve(stage, 'official-http'),
    ours: () => serve(stage, 'spanlight'),
  });
  const added = ({ cpuMicros }: Measurement): number => (cpuMicros - bare.cpuMicros) / REQUESTS;
  return [
    { label: 'CPU added to an HTTP request', unit: 'µs', theirs: added(theirs), ours: added(ours) },
    {
      label: `HTTP throughput (bare server: ${Math.round(bare.perSecond)})`,
      unit: 'requests/s',
      theirs: theirs.perSecond,
      ours: ours.perSecond,
    },
    {
      label: `HTTP p99 latency (bare server: ${bare.p99Millis.toFixed(2)})`,
      unit: 'ms',
      theirs: theirs.p99Millis,
      ours: ours.p99Millis,
    },
  ];
};

export const startUp: Comparison = async (stage, rounds) => {
  const start =
    (...flags: string[]) =>
    (): Promise<{ millis: number; megabytes: number }> =>
      stage.run([...flags, 'started.js']);
  const { bare, theirs, ours } = await interleaved(4 * rounds + 1, {
    bare: start(),
    theirs: start('--import', './setups/official.js'),
    ours: start('--import', 'spanlight/register'),
  });
  return [
    {
      label: 'Start-up over bare Node',
      unit: 'ms',
      theirs: theirs.millis - bare.millis,
      ours: ours.millis - bare.millis,
    },
    {
      label: 'Memory added at start-up',
      unit: 'MB',
      theirs: theirs.megabytes - bare.megabytes,
      ours: ours.megabytes - bare.megabytes,
    },
  ];
};

/** Start-up leaves out what is loaded on first use; this does not. */
export const shortScript: Comparison = async (stage, rounds) => {
  const timed = (setup: string, expected: Partial<Arrivals>) => async (): Promise<{ millis: number }> => {
    const started = performance.now();
    await runJob(stage, setup, { ...spans('span', 1), expected });
    return { millis: performance.now() - started };
  };
  const { bare, theirs, ours } = await interleaved(4 * rounds + 1, {
    bare: timed('none', {}),
    theirs: timed('official', { spans: 4 }),
    ours: timed('spanlight', { spans: 4 }),
  });
  const label = 'Time added to a script that exports one trace';
  return [{ label, unit: 'ms', theirs: theirs.millis - bare.millis, ours: ours.millis - bare.millis }];
};

export const size: Comparison = async ({ generation: { directory } }) => {
  const theirs = installedMegabytes('@opentelemetry/sdk-node', directory);
  return [
    { label: 'Installed size', unit: 'MB', theirs, ours: installedMegabytes('@spanlight/node', directory) },
  ];
};

export const noop: Comparison = async (stage, rounds) => {
  const steps = 5_000_000;
  const { theirs, ours } = await interleaved(rounds, {
    theirs: () => stage.run<Measurement>(['noop.js', '@opentelemetry/api', `${steps}`]),
    ours: () => stage.run<Measurement>(['noop.js', 'spanlight/api', `${steps}`]),
  });
  return [cpuRow('Two spans and a count on the API with no SDK', steps, theirs, ours)];
};
