import { addAbortSignal, PassThrough } from 'node:stream';
import { BatchSpanProcessor, MeterProvider, PeriodicMetricReader, TracerProvider } from '@spanlight/sdk';
import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'performance'] }));
afterEach(() => vi.useRealTimers());

/** From text, so that no compiler rewrites it. */
const exporterOf = (method, inner) => new Function('inner', `return { ${method} }`)(inner);

async function statsThrough(exporter) {
  const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
  provider.getTracer('test').startSpan('span').end();
  provider.shutdown();
  await vi.advanceTimersByTimeAsync(100);
  return provider.stats();
}

test.each([
  'export(spans, resultCallback) { return inner(spans, resultCallback); }',
  'export: (spans, done) => inner(spans, done)',
  'async export(spans, cb) { await null; inner(spans, cb); }',
  'export(spans, respond) { setTimeout(() => respond({ code: 1 }), 10); }',
  'export(e,t){inner(e,t)}',
  'export(e,$){if(!e)return;setTimeout(()=>$({code:1}),10)}',
])('an exporter is heard through its callback, without an adapter: %s', async (method) => {
  const exporter = exporterOf(method, (_, callback) => setTimeout(callback, 10, { code: 1 }));
  expect(await statsThrough(exporter)).toMatchObject({ delivered: 0, lostByCause: { 'export-failed': 1 } });
});

test.each([
  'export(spans, signal) { inner(spans, signal); }',
  'export(e,t){return inner(e,t)}',
  'export:(e,t)=>inner(e,t)',
  'async export(e,t){await inner(e,t)}',
  'export(e,t){return inner(e,t),new Promise(t=>t())}',
  'export(...all) { return inner(...all); }',
])('one of ours still gets its signal: %s', async (method) => {
  const inner = vi.fn();
  expect(await statsThrough(exporterOf(method, inner))).toMatchObject({ delivered: 1 });
  expect(inner.mock.calls[0][1]).toBeInstanceOf(AbortSignal);
});

const HIDING = {
  bound: (inner) => inner.bind(undefined),
  wrapped: (inner) => exporterOf('export(...all) { return inner(...all); }', inner).export,
  'wrapped in a promise': (inner) => exporterOf('async export() { inner(...arguments); }', inner).export,
  minified: (inner) => exporterOf('export(e,t){return inner(e,t)}', inner).export,
};

test('an official exporter whose source hides its callback is known by its first answer', async () => {
  const inner = (_, done) => void setTimeout(() => done({ code: 1, error: new Error('no room') }), 10);
  for (const [how, hide] of Object.entries(HIDING)) {
    const processor = new BatchSpanProcessor({ export: hide(inner) }, { maxExportBatchSize: 1 });
    const provider = new TracerProvider({ spanProcessors: [processor] });
    for (let i = 0; i < 3; i++) {
      provider.getTracer('test').startSpan('span').end();
      await vi.advanceTimersByTimeAsync(100);
    }
    expect(provider.stats(), how).toMatchObject({ delivered: 1, lostByCause: { 'export-failed': 2 } });
  }
  expect(warnings[0]).toMatch(/counted as delivered has failed.*no room/);
});

test.each(Object.keys(HIDING))(
  'one of ours that needs a true signal delivers once, if it is %s',
  async (how) => {
    const sent = [];
    const inner = (spans, signal) => {
      addAbortSignal(
        signal,
        new PassThrough().on('error', () => {}),
      );
      sent.push(...spans);
    };
    expect(await statsThrough({ export: HIDING[how](inner) })).toMatchObject({ delivered: 1 });
    expect(sent).toHaveLength(1);
  },
);

test('an official exporter that is slower than the export timeout gets each point once, as it asks for it', async () => {
  const given = [];
  const exporter = {
    selectAggregationTemporality: () => 0,
    selectAggregation: () => ({ type: 2 }),
    export(metrics, done) {
      given.push(metrics.scopeMetrics[0].metrics[0]);
      setTimeout(done, 3000, { code: 0 });
    },
  };
  const provider = new MeterProvider({
    readers: [new PeriodicMetricReader(exporter, { exportTimeoutMillis: 100 })],
  });
  provider.getMeter('test').createHistogram('orders').record(5);
  const shutdown = provider.shutdown();
  await vi.advanceTimersByTimeAsync(4000);
  expect(await shutdown).toEqual({ status: 'success' });
  expect(given).toMatchObject([{ aggregationTemporality: 0, dataPoints: [{ value: 5 }] }]);
});
