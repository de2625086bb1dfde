import { SamplingDecision } from '@spanlight/api';
import { Resource } from '@spanlight/sdk';
import { expect, test } from 'vitest';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

const warnings = captureWarnings();

function revoked() {
  const { proxy, revoke } = Proxy.revocable([], {});
  revoke();
  return proxy;
}

test.each([
  ['a bigint', () => process.hrtime.bigint()],
  ['NaN', () => Number.NaN],
  ['a pair', () => process.hrtime()],
])('a clock whose monotonic reading is %s gives way to the system clock', (_, monotonic) => {
  const { tracer, spans } = tracing({ clock: { monotonic, now: () => [100, 0] } });
  tracer.startSpan('span').addEvent('event').end();
  const [{ endTime, events }] = spans();
  for (const [seconds] of [endTime, events[0].time]) expect(seconds).toBeCloseTo(100, -2);
});

class Forgetful {
  shouldSample() {}
}
class Async {
  shouldSample = async () => JSON.parse('{');
}
class Wordy {
  shouldSample = () => ({ decision: SamplingDecision[2] });
}

test.each([Forgetful, Async, Wordy])('a sampler that gives no decision is reported: %o', async (Sampler) => {
  const span = tracing({ sampler: new Sampler() }).tracer.startSpan('span');
  await Promise.resolve();
  expect([span.isRecording(), span.spanContext().spanId]).toEqual([false, expect.stringMatching(/[^0]/)]);
  expect(warnings).toEqual([expect.stringMatching(`^${Sampler.name}.shouldSample .*SamplingDecision`)]);
});

test('an error whose members cannot be read is still recorded', () => {
  const { tracer, spans } = tracing();
  const span = tracer.startSpan('span');
  span.recordException(Object.assign(new Error('outer'), { errors: revoked() }));
  span.end();
  expect(spans()[0].events[0].attributes).toMatchObject({ 'exception.message': 'outer' });
});

test('an error that is named twice without a cycle is not called circular', () => {
  const span = tracing().tracer.startSpan('span');
  const first = new Error('first');
  span.recordException(new AggregateError([first], 'all', { cause: first }));
  expect(span.events[0].attributes['exception.stacktrace']).toMatch(/first.*Caused by: Error: first/s);
});

test.each([
  ['sealed', (span) => Object.seal(span.setAttribute('first', 1).attributes)],
  ['removed', (span) => Object.assign(span, { attributes: null })],
])('setAttribute does not throw after a processor has %s the attributes', (_, onStart) => {
  const span = tracing({ spanProcessors: [{ onStart }] }).tracer.startSpan('span');
  span.setAttribute('key', 1);
  expect((span.attributes.key ?? 0) + span.droppedAttributesCount).toBe(1);
});

test('a plug-in may reject with anything, and flush still resolves', async () => {
  const { provider } = tracing({
    spanProcessors: [{ onEnd() {}, forceFlush: () => Promise.reject(revoked()) }],
  });
  expect((await provider.forceFlush()).status).toBe('failure');
});

test('an ArrayBuffer and a DataView are recorded as their bytes', () => {
  const { buffer } = new Uint8Array([1, 2, 3]);
  const span = tracing().tracer.startSpan('span', { attributes: { buffer, view: new DataView(buffer, 1) } });
  expect(span.attributes).toEqual({ buffer: new Uint8Array([1, 2, 3]), view: new Uint8Array([2, 3]) });
});

test("another resource's empty schema URL does not erase ours", () => {
  const merged = new Resource({}, { schemaUrl: 'one' }).merge({ schemaUrl: '', getRawAttributes: () => [] });
  expect(merged.schemaUrl).toBe('one');
});
