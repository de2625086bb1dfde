import { TailSampler } from '@spanlight/sampling/internal';
import { idOf } from './support.ts';

export const reader = {
  traceId: (span) => span.traceId,
  isRoot: (span) => span.root === true,
  bytes: (span) => span.bytes ?? 100,
  name: (span) => span.name ?? 'span',
  isError: (span) => span.error === true,
  startMillis: (span) => span.start ?? 0,
  endMillis: (span) => span.end ?? 0,
  attribute: (span, key) => span.attributes?.[key],
};

/** An engine over plain objects, and every call to its sink. */
export function engineWith(options, spanReader = reader) {
  const calls = [];
  const record = (keep) => (spans, policy) => calls.push({ keep, policy, spans, at: performance.now() });
  const engine = new TailSampler(spanReader, { keep: record(true), drop: record(false) }, options);
  return {
    engine,
    calls,
    add: (n, fields) => engine.add({ traceId: idOf(n), ...fields }),
    fates: () =>
      calls.map(({ keep, policy, spans }) => `${keep ? 'keep' : 'drop'} ${spans.length} ${policy}`),
  };
}

export function sharedStore(delayMillis = 5) {
  const decisions = new Map();
  const later = () => new Promise((resolve) => setTimeout(resolve, delayMillis));
  const store = {
    batches: [],
    async lookUp(traceIds) {
      store.batches.push(`lookUp ${traceIds.length}`);
      await later();
      return traceIds.map((traceId) => decisions.get(traceId));
    },
    async propose(proposals) {
      store.batches.push(`propose ${proposals.length}`);
      await later();
      for (const { traceId, keep } of proposals) if (!decisions.has(traceId)) decisions.set(traceId, keep);
      return proposals.map(({ traceId }) => decisions.get(traceId));
    },
  };
  return store;
}
