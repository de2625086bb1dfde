import {
  type Comparison,
  cpu,
  http,
  measurements,
  noop,
  shortScript,
  size,
  spans,
  startUp,
} from './comparisons.ts';
import { collection, liveSampler, promClient, tailSampler } from './own-comparisons.ts';
import { service } from './service.ts';
import { type Generation, SERVICE, V2, V3 } from './stage.ts';

/** One table of docs/performance.md. */
export interface Section {
  readonly rival: string;
  readonly generation: Generation;
  readonly comparisons: Readonly<Record<string, Comparison>>;
}

const LOGS = 1_000_000;
const everyday = {
  span: cpu('Exported span', spans('span'), true),
  unsampled: cpu('Unsampled span', {
    ...spans('span', 1_000_000),
    expected: { spans: 0 },
    env: { OTEL_TRACES_SAMPLER: 'parentbased_always_off' },
  }),
  log: cpu('Log record', {
    workload: 'log',
    steps: LOGS,
    itemsPerStep: 1,
    stepsPerTurn: 32,
    expected: { logs: LOGS },
  }),
  counter: cpu('Counter', measurements('counter')),
  histogram: cpu('Histogram', measurements('histogram')),
  propagate: cpu('Extract and inject', { ...measurements('propagate', 500_000), expected: {} }),
  http,
  'start-up': startUp,
  'short-script': shortScript,
};

export const sections: Readonly<Record<string, Section>> = {
  service: { rival: 'Official zero-code', generation: SERVICE, comparisons: service },
  node24: { rival: 'Official 3.x', generation: V3, comparisons: { ...everyday, size, noop } },
  node20: { rival: 'Official 2.x', generation: V2, comparisons: everyday },
  awkward: {
    rival: 'Official 3.x',
    generation: V3,
    comparisons: {
      'long-strings': cpu('Span with a 2 kB string', spans('span-long-strings', 50_000)),
      'non-ascii': cpu('Span with non-ASCII text', spans('span-non-ascii', 100_000)),
      'new-keys': cpu('Span with ever-new keys', spans('span-new-keys', 100_000)),
      'many-shapes': cpu('Span with 500 attribute shapes', spans('span-many-shapes', 100_000)),
      'counter-new-keys': cpu('Counter with ever-new keys', measurements('counter-new-keys', 300_000)),
      'counter-many-shapes': cpu(
        'Counter with 500 attribute shapes',
        measurements('counter-many-shapes', 2_000_000),
      ),
    },
  },
  others: {
    rival: 'The other',
    generation: V3,
    comparisons: {
      'prom-counter': promClient('counter'),
      'prom-histogram': promClient('histogram'),
      live: liveSampler,
      tail: tailSampler,
      collection,
    },
  },
};
