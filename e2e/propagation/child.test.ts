import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { propagation, ROOT_CONTEXT, trace } from '@spanlight/api';
import {
  CompositePropagator,
  environmentSetter,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
} from '@spanlight/propagators';
import { TracerProvider } from '@spanlight/sdk';
import { expect, test } from 'vitest';

test('a child process continues the trace from TRACEPARENT and BAGGAGE', async () => {
  const span = new TracerProvider().getTracer('parent').startSpan('spawn');
  const baggage = propagation.createBaggage({ job: { value: 'nightly build' } });
  const env = { ...process.env };
  new CompositePropagator([new W3CTraceContextPropagator(), new W3CBaggagePropagator()]).inject(
    propagation.setBaggage(trace.setSpan(ROOT_CONTEXT, span), baggage),
    env,
    environmentSetter,
  );

  const { stdout } = await promisify(execFile)(process.execPath, ['child.js'], {
    cwd: import.meta.dirname,
    env,
  });
  const { traceId, spanId } = span.spanContext();
  expect(JSON.parse(stdout)).toEqual({ traceId, parentId: spanId, baggage: baggage.getAllEntries() });
});
