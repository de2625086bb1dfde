import { SpanKind } from '@spanlight/api';
import { wildcardMatcher } from '@spanlight/common';
import {
  ConsistentProbabilitySampler,
  ProbabilisticSampler,
  RateSampler,
  RuleBasedSampler,
} from '@spanlight/sampling';
import { AlwaysOffSampler, AlwaysOnSampler, ParentBasedSampler, TracerProvider } from '@spanlight/sdk';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ask, countKept, fakeClockAndWarnings, ids, keeps, under } from './support.ts';

const warnings = fakeClockAndWarnings();

describe('ProbabilisticSampler', () => {
  it('keeps its share, and gives the same answer for ids with X-Ray’s time prefix', () => {
    const [one, other] = [0, 1].map(() => new ProbabilisticSampler({ probability: 0.3 }));
    expect(countKept(one, 10_000) / 10_000).toBeCloseTo(0.3, 1);
    const differs = (traceId) =>
      keeps(one, { traceId }) !== keeps(other, { traceId: `6b259a40${traceId.slice(8)}` });
    expect(ids(1000).filter(differs)).toEqual([]);
  });

  it('follows a sampled parent unless rootSpansOnly is false, and a dropped one always', () => {
    const decide = (options, sampled) =>
      keeps(new ProbabilisticSampler(options), { parent: under({ sampled, remote: true }) });
    expect(decide({ probability: 0 }, true)).toBe(true);
    expect(decide({ probability: 0, rootSpansOnly: false }, true)).toBe(false);
    expect(decide({ probability: 1, rootSpansOnly: false }, false)).toBe(false);
  });
});

describe('RateSampler', () => {
  it('starts full, refills at its rate up to its size, and has no timer', () => {
    const sampler = new RateSampler({ bucketSize: 10, tokenRate: 2 });
    const kept = [0, 499, 2, 2000, 3_600_000].map((millis) => {
      vi.advanceTimersByTime(millis);
      return countKept(sampler, 50);
    });
    expect([kept, vi.getTimerCount()]).toEqual([[10, 0, 1, 4, 10], 0]);
  });

  it('is never refilled at a rate of 0, and keeps nothing at a size of 0', () => {
    const [dry, none] = [
      new RateSampler({ bucketSize: 3, tokenRate: 0 }),
      new RateSampler({ bucketSize: 0, tokenRate: 9 }),
    ];
    expect(countKept(dry, 9)).toBe(3);
    vi.advanceTimersByTime(60_000);
    expect([countKept(dry, 9), countKept(none, 9)]).toEqual([0, 0]);
  });

  it('charges children only if rootSpansOnly is false, and then erases the parent’s threshold', () => {
    const parent = under({ state: 'ot=th:c;rv:ffffffffffffff,a=b' });
    const thinning = () => new RateSampler({ bucketSize: 2, tokenRate: 0, rootSpansOnly: false });
    expect(countKept(new RateSampler({ bucketSize: 2, tokenRate: 0 }), 9, { parent })).toBe(9);
    expect(countKept(thinning(), 9, { parent })).toBe(2);
    expect(ask(thinning(), { parent }).traceState.serialize()).toBe('ot=rv:ffffffffffffff,a=b');
  });
});

describe('ConsistentProbabilitySampler', () => {
  const highest = 'f'.repeat(32);

  it.each([
    [1, '0'],
    [0.5, '8'],
    [1 / 3, 'aaab'],
    [0.25, 'c'],
    [0.2, 'cccd'],
    [0.1, 'e666'],
    [0.01, 'fd70a'],
    [0.001, 'ffbe77'],
    [0.000001, 'ffffef39'],
    [2 ** -56, 'ffffffffffffff'],
  ])('writes the specification’s threshold for %d', (probability, threshold) => {
    const { traceState } = ask(new ConsistentProbabilitySampler(probability), { traceId: highest });
    expect(traceState.serialize()).toBe(`ot=th:${threshold}`);
  });

  it('keeps exactly the ids at or above its threshold', () => {
    const sampler = new ConsistentProbabilitySampler(0.1);
    const ending = (low) => keeps(sampler, { traceId: low.padStart(32, '1') });
    expect([ending('e6660000000000'), ending('e665ffffffffff')]).toEqual([true, false]);
    expect(keeps(new ConsistentProbabilitySampler(0), { traceId: highest })).toBe(false);
  });

  it('prefers rv to the id, never changes it, and removes th on a drop', () => {
    const sampler = new ConsistentProbabilitySampler(0.25);
    const result = (state, traceId) => {
      const { decision, traceState } = ask(sampler, { parent: under({ state }), traceId });
      return [decision, traceState.serialize()];
    };
    expect(result('a=b,ot=rv:d0000000000000;th:8;x:y', '1'.repeat(32))).toEqual([
      2,
      'ot=th:c;rv:d0000000000000;x:y,a=b',
    ]);
    expect(result('ot=th:0;rv:10000000000000', highest)).toEqual([0, 'ot=rv:10000000000000']);
    expect(result('ot=th:0,a=b', '1'.repeat(32))).toEqual([0, 'a=b']);
    expect(result('ot=rv:1', highest)).toEqual([2, 'ot=th:c;rv:1']);
    const full = `x:${'y'.repeat(252)}`;
    expect(result(`ot=${full}`, highest)).toEqual([2, `ot=${full}`]);
  });

  it('warns once of a caller that does not promise random ids', () => {
    const sampler = new ConsistentProbabilitySampler(0.5);
    ask(sampler, { parent: under({ remote: true, flags: 2 }) });
    expect(warnings).toEqual([]);
    countKept(sampler, 3, { parent: under({ remote: true }) });
    expect(warnings).toEqual([expect.stringContaining('random flag')]);
  });

  it('hands its threshold and the random flag down a trace', () => {
    const sampler = new ParentBasedSampler({ root: new ConsistentProbabilitySampler(1) });
    const tracer = new TracerProvider({ sampler, randomTraceIdFlag: true }).getTracer('test');
    const { traceFlags, traceState } = tracer
      .startActiveSpan('root', () => tracer.startSpan('child'))
      .spanContext();
    expect([traceFlags, traceState.serialize()]).toEqual([3, 'ot=th:0']);
  });
});

describe('RuleBasedSampler', () => {
  const [on, off] = [new AlwaysOnSampler(), new AlwaysOffSampler()];
  const sampler = new RuleBasedSampler({
    rules: [
      { kind: SpanKind.SERVER, attributes: { 'url.path': '/health*', port: 80 }, sampler: off },
      { name: /^redis/g, sampler: off },
      { name: '* /checkout', sampler: on },
      { kind: SpanKind.SERVER, sampler: on },
    ],
    fallback: off,
  });
  const health = { kind: SpanKind.SERVER, attributes: { 'url.path': '/healthz', port: 80 } };

  it.each([
    ['takes the first rule that matches', health, false],
    ['needs every condition', { ...health, attributes: { 'url.path': '/healthz' } }, true],
    ['matches names', { name: 'POST /checkout' }, true],
    ['falls back', { name: 'POST /checkout/x' }, false],
    ['overrules a caller', { ...health, parent: under({ remote: true }) }, false],
    ['keeps what lies under a kept span, whatever the fallback', { parent: under() }, true],
    [
      'drops what lies under a dropped span',
      { name: 'a /checkout', parent: under({ sampled: false }) },
      false,
    ],
  ])('%s', (_, span, kept) => expect(keeps(sampler, span)).toBe(kept));

  it('drops noisy children, every time', () => {
    expect(countKept(sampler, 4, { name: 'redis PING', parent: under() })).toBe(0);
  });

  it('reads * as a regular expression reads .*', () => {
    const text = (...units) => fc.string({ unit: fc.constantFrom(...units), maxLength: 6 });
    fc.assert(
      fc.property(text('a', 'b', '*'), text('a', 'b'), (pattern, name) => {
        expect(wildcardMatcher([pattern], { starOnly: true })(name)).toBe(
          new RegExp(`^${pattern.replaceAll('*', '.*')}$`).test(name),
        );
      }),
      { numRuns: 2000 },
    );
  });
});

it.each([
  ['probability', () => new ProbabilisticSampler({ probability: Number.NaN })],
  ['probability', () => new ConsistentProbabilitySampler(2)],
  ['rootSpansOnly', () => new ProbabilisticSampler({ probability: 1, rootSpansOnly: 'no' })],
  ['bucketSize', () => new RateSampler()],
  ['tokenRate', () => new RateSampler({ bucketSize: 1, tokenRate: -1 })],
  ['rules[0].sampler', () => new RuleBasedSampler({ rules: [{ name: 'a' }] })],
  ['rules[0].kind', () => new RuleBasedSampler({ rules: [{ kind: 'SERVER' }] })],
  ['"names"', () => new RuleBasedSampler({ rules: [{ names: 'a' }] })],
])('names a wrong %s', (name, make) => expect(make).toThrow(name));
