import { setImmediate } from 'node:timers/promises';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { createOpenTelemetry, ROOT_CONTEXT } from '@spanlight/api';
import { expect, test } from 'vitest';
import { Call } from '../src/db/call.ts';
import { DatabaseTelemetry } from '../src/db/telemetry.ts';

setFlagsFromString('--expose-gc');
const collectGarbage = runInNewContext('gc');

test('a call that has ended keeps neither its span nor its caller alive', async () => {
  const tracerProvider = { getTracer: () => ({ startSpan: () => ({ isRecording: () => false, end() {} }) }) };
  const telemetry = new DatabaseTelemetry('test', 'redis', {
    openTelemetry: createOpenTelemetry({ tracerProvider }),
  });
  const call = new Call(telemetry.database().command('GET'), ROOT_CONTEXT.setValue(Symbol(), 'request'));
  const held = [new WeakRef(call.span), new WeakRef(call.caller)];
  call.end();
  await setImmediate();
  collectGarbage();
  expect(held.map((reference) => reference.deref())).toEqual([undefined, undefined]);
  call.end();
});
