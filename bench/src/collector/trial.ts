import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { Agent, createServer, type IncomingMessage, request } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Contender } from './contenders.ts';
import {
  nextRequest,
  positionsOf,
  SPANS_IN_A_REQUEST,
  STAMP,
  STAMP_DIGITS,
  WANTED,
  WANTED_IN_A_REQUEST,
} from './traffic.ts';

/** What one collector did under one load. */
export interface Trial {
  readonly offeredSpansPerSecond: number;
  /** Accepted, over the time in which they were sent. */
  readonly spansPerSecond: number;
  readonly refusedSpans: number;
  /** Up to the last export, so that it covers every decision. */
  readonly cpuMicrosPerSpan: number;
  /** The resident set of the whole process. */
  readonly peakMemoryMib: number;
  readonly rootEndToExportMillis: { readonly median: number; readonly p99: number };
}

const CONNECTIONS = 4;
const DRAIN_MILLIS = 20_000;
/** Linux reports CPU time in hundredths of a second. */
const MICROS_IN_A_TICK = 10_000;

function statusOf(pid: number | 'self', field: string): string {
  return new RegExp(`^${field}:\\s*(.*)`, 'm').exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? '';
}

function cpuMicros(pid: number): number {
  const fields = readFileSync(`/proc/${pid}/stat`, 'utf8')
    .replace(/^.*\) /, '')
    .split(' ');
  return (Number(fields[11]) + Number(fields[12])) * MICROS_IN_A_TICK;
}

/** Confines every thread, the garbage collector's too, to the last core that we may use. */
function pinToOneCore(pid: number): void {
  const core = /\d+$/.exec(statusOf('self', 'Cpus_allowed_list'))?.[0] ?? '0';
  execFileSync('taskset', ['--all-tasks', '--pid', '--cpu-list', core, String(pid)]);
}

/** Sends at a rate, or as fast as answers come. Gives the numbers of requests accepted and refused. */
async function offer(url: string, spansPerSecond: number, millis: number): Promise<[number, number]> {
  const agent = new Agent({ keepAlive: true });
  const options = { method: 'POST', agent, headers: { 'content-type': 'application/x-protobuf' } };
  const started = performance.now();
  let [sent, refused] = [0, 0];
  const connection = async (): Promise<void> => {
    while (performance.now() - started < millis) {
      const wait = started + (sent++ * SPANS_IN_A_REQUEST * 1000) / spansPerSecond - performance.now();
      if (wait > 0) await sleep(wait);
      const call = request(`${url}/v1/traces`, options).end(nextRequest());
      const [response] = (await once(call, 'response')) as [IncomingMessage];
      const answer = await buffer(response);
      if (response.statusCode === 503) refused++;
      else if (response.statusCode !== 200) throw new Error(`${response.statusCode}: ${answer}`);
    }
  };
  await Promise.all(Array.from({ length: CONNECTIONS }, connection)).finally(() => agent.destroy());
  return [sent - refused, refused];
}

/** Loads a fresh collector. Throws unless every failed and slow trace that it accepted comes out whole. */
export async function trial(
  start: (backend: string) => Promise<Contender>,
  spansPerSecond: number,
  millis: number,
): Promise<Trial> {
  let wanted = 0;
  const delays: number[] = [];
  const backend = createServer(async (exported, response) => {
    const body = await buffer(exported).catch(() => Buffer.alloc(0));
    wanted += positionsOf(WANTED, body).length;
    for (const at of positionsOf(STAMP, body).map((found) => found + STAMP.length))
      delays.push(performance.now() - Number(body.toString('latin1', at, at + STAMP_DIGITS)));
    response.setHeader('content-type', 'application/x-protobuf').end();
  }).unref();
  await once(backend.listen(0, '127.0.0.1'), 'listening');
  const { pid, url, stop } = await start(`http://127.0.0.1:${(backend.address() as AddressInfo).port}`);
  try {
    pinToOneCore(pid);
    const [cpuBefore, started] = [cpuMicros(pid), performance.now()];
    const [accepted, refused] = await offer(url, spansPerSecond, millis);
    const ended = performance.now();
    const expected = accepted * WANTED_IN_A_REQUEST;
    while (wanted < expected && performance.now() - ended < DRAIN_MILLIS) await sleep(20);
    if (wanted !== expected) throw new Error(`${wanted} of ${expected} spans that must be kept came out`);
    const perSecond = (requests: number): number =>
      (requests * SPANS_IN_A_REQUEST * 1000) / (ended - started);
    delays.sort((a, b) => a - b);
    const delayAt = (share: number): number => delays[Math.floor(delays.length * share)] as number;
    return {
      offeredSpansPerSecond: perSecond(accepted + refused),
      spansPerSecond: perSecond(accepted),
      refusedSpans: refused * SPANS_IN_A_REQUEST,
      cpuMicrosPerSpan: (cpuMicros(pid) - cpuBefore) / (accepted * SPANS_IN_A_REQUEST),
      peakMemoryMib: Number.parseInt(statusOf(pid, 'VmHWM'), 10) / 1024,
      rootEndToExportMillis: { median: delayAt(0.5), p99: delayAt(0.99) },
    };
  } finally {
    await stop();
    backend.close();
  }
}
