import { setTimeout as sleep } from 'node:timers/promises';
import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { type Answer, itemsOf, startGrpcReceiver, startReceiver } from '../support/index.ts';
import { eventually, FAILED, range, span, startCollector } from './support.ts';

const FAULTS = ['busy', 'refuse', 'reject', 'reset', 'hang', 'slow', 'garbage', 'restart'] as const;

test.each([
  ['http/protobuf', startReceiver, { busy: 503, refuse: 400 }],
  ['grpc', startGrpcReceiver, { busy: 14, refuse: 3 }],
] as const)(
  'over %s, the accounts match what arrived at a backend with every fault',
  async (protocol, start, codes) => {
    const everyFault = fc.shuffledSubarray([...FAULTS], { minLength: FAULTS.length });
    const script = fc
      .sample(everyFault, 2)
      .flatMap((faults) => faults.flatMap((fault) => [fault, undefined]));
    const backend = await start();
    onTestFinished(() => backend.stop());
    const refused = new Set<string>();
    const rejected = new Set<string>();
    let restarting: Promise<unknown> | undefined;
    backend.answer = ({ body }, index): Answer | undefined => {
      const fault = script[index];
      const names = itemsOf('traces', body).map(({ name }) => name);
      if (fault === 'refuse') for (const name of names) refused.add(name);
      if (fault === 'reject') rejected.add(names[0]);
      if (fault === 'restart')
        restarting ??= backend
          .stop()
          .then(() => sleep(100))
          .then(() => backend.start())
          .finally(() => {
            restarting = undefined;
          });
      if (fault === 'busy' || fault === 'refuse') return { status: codes[fault], message: 'scripted' };
      if (fault === 'reject') return { rejected: 1, message: 'scripted' };
      if (fault === 'slow') return { delayMillis: 200 };
      return fault === 'restart' ? 'hang' : fault;
    };
    const collector = await startCollector({
      sampling: { keep: { errors: true }, 'root-wait-millis': 0 },
      exporters: [{ otlp: { endpoint: backend.url, protocol, 'timeout-seconds': 2 } }],
      limits: { 'refuse-after-outage-seconds': 0.5 },
    });

    const kept: string[] = [];
    let turnedAway = 0;
    for (let trace = 1; backend.requests.length < script.length; trace += 2) {
      const failed = [span(trace, 2, FAILED), span(trace, 1)];
      const status = await collector.send(...failed, ...range(1, 2).map((index) => span(trace + 1, index)));
      if (status === 200) kept.push(...failed.map(({ name }) => name));
      else turnedAway += 4;
      expect([200, 503]).toContain(status);
      await sleep(60);
    }
    await restarting;
    await eventually(async () =>
      expect([await collector.metric('exporter_pending'), await collector.metric('spans_buffered')]).toEqual([
        0, 0,
      ]),
    );
    const accounted = async () =>
      (await collector.metric('exporter_delivered')) + (await collector.metric('exporter_lost'));
    await eventually(async () => expect(await accounted()).toBe(kept.length));

    const arrived = new Set(backend.spans().map(({ name }) => name));
    const missing = kept.filter((name) => !arrived.has(name));
    expect(kept).toEqual(expect.arrayContaining([...arrived]));
    expect([...refused]).toEqual(expect.arrayContaining(missing));
    const { spans } = await collector.health();
    expect(spans).toMatchObject({
      received: 2 * kept.length,
      kept: { error: kept.length },
      refused: turnedAway,
    });
    // An answer that a restart cut off leads to a retry, so the receiver may have seen more refusals than counted.
    expect(spans.lost).toBeGreaterThanOrEqual(Math.max(missing.length, 1));
    expect(spans.lost).toBeLessThanOrEqual(refused.size + rejected.size);
    expect((await collector.stop()).stderr).toMatch(/Lost \d+ spans? \(export-failed\).*scripted/);
  },
  120_000,
);
