import { setTimeout } from 'node:timers/promises';
import { Resource, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import { afterEach, expect, test, vi } from 'vitest';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();
afterEach(() => vi.useRealTimers());

test('the default resource names the SDK and an unknown service, under what is given', () => {
  expect(Resource.default().attributes).toMatchObject({
    'service.name': 'unknown_service:node',
    'telemetry.sdk.name': 'spanlight',
  });
  const span = tracing({ resource: new Resource({ 'service.name': 'shop' }) }).tracer.startSpan('span');
  expect(span.resource.attributes).toMatchObject({
    'service.name': 'shop',
    'telemetry.sdk.language': 'nodejs',
  });
});

test('in a merge the second resource wins, and neither changes', () => {
  const first = new Resource({ a: 1, b: 1 }, { schemaUrl: 'one' });
  const merged = first.merge(new Resource({ b: '', c: 2, a: undefined }));
  expect([merged.attributes, merged.schemaUrl]).toEqual([{ a: 1, b: '', c: 2 }, 'one']);
  expect([first.attributes, new Resource().attributes]).toEqual([{ a: 1, b: 1 }, {}]);
});

test('two different schema URLs cancel each other, with a warning', () => {
  const merged = new Resource({}, { schemaUrl: 'one' }).merge(new Resource({}, { schemaUrl: 'two' }));
  expect([merged.schemaUrl, warnings]).toEqual([undefined, [expect.stringContaining('one and two')]]);
});

test('exports wait for promised attributes, and one that fails yields to the value under it', async () => {
  const resource = new Resource({ zone: 'fallback' }).merge(
    new Resource({ host: setTimeout(20, 'found'), zone: Promise.reject(new Error('no')) }),
  );
  const seen = [];
  const exporter = { export: async ([span]) => void seen.push(span.resource.attributes) };
  const provider = new TracerProvider({ resource, spanProcessors: [new SimpleSpanProcessor(exporter)] });
  provider.getTracer('test').startSpan('span').end();
  await provider.forceFlush();
  expect(seen).toMatchObject([{ host: 'found', zone: 'fallback' }]);
});

test('a detector that hangs is given up', async () => {
  vi.useFakeTimers();
  const resource = new Resource({ quick: Promise.resolve(1), stuck: new Promise(() => {}) });
  await vi.advanceTimersByTimeAsync(5000);
  expect([resource.asyncAttributesPending, resource.attributes]).toEqual([false, { quick: 1 }]);
  expect(warnings).toEqual([expect.stringContaining('stuck')]);
});
