import * as official from '@opentelemetry/api';
import * as ours from '@spanlight/api';
import { expect, test } from 'vitest';
import { tracing } from '../../sdk/test/support/tracing.ts';

test('has every name of the official API, in its default export too', () => {
  const names = Object.keys(official).filter((name) => name !== '__esModule' && name !== 'module.exports');
  expect(Object.keys(ours)).toEqual(expect.arrayContaining(names));
  const { context, diag, logs, metrics, propagation, trace } = ours;
  expect(ours.default).toEqual({ context, diag, logs, metrics, propagation, trace });
});

test.each([
  ['ours', ours],
  ['the official one', official],
])('a ProxyTracerProvider of %s hands out tracers that wait for its delegate', (_, api) => {
  const proxy = new api.ProxyTracerProvider();
  const early = proxy.getTracer('early', '1.0');
  expect(early).toBeInstanceOf(api.ProxyTracer);
  expect([early.name, early.version, proxy.getDelegateTracer('any')]).toEqual(['early', '1.0', undefined]);
  expect(early.startActiveSpan('lost', (span) => span.isRecording())).toBe(false);
  expect(proxy.getDelegate().getTracer('any').startSpan('lost').isRecording()).toBe(false);

  const { provider, spans } = tracing();
  proxy.setDelegate(provider);
  early.startActiveSpan('kept', { kind: 1 }, (span) => span.end());
  expect(spans()).toMatchObject([
    { name: 'kept', kind: 1, instrumentationScope: { name: 'early', version: '1.0' } },
  ]);
  expect(proxy.getDelegate()).toBe(provider);
  expect(proxy.getTracer('late')).toBe(provider.getTracer('late'));
});
