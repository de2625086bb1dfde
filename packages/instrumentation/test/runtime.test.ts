import { createNoopMeter, createOpenTelemetry } from '@spanlight/api';
import { expect, onTestFinished, test, vi } from 'vitest';
import { instrumentRuntime } from '../src/index.ts';
import { recorder } from './recorder.ts';

const PATIENT = { timeout: 50_000, interval: 250 };

function start() {
  const recording = recorder();
  const instrumentation = instrumentRuntime({ openTelemetry: recording.openTelemetry });
  onTestFinished(() => instrumentation.disable());
  return recording;
}

test('a blocked event loop shows as delay, in seconds', async () => {
  const { points } = start();
  await vi.waitFor(async () => {
    await new Promise((resolve) => setTimeout(resolve, 150));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 400);
    await new Promise((resolve) => setTimeout(resolve, 10));
    const [{ value }] = await points('nodejs.eventloop.delay.max');
    expect(value).toBeGreaterThan(0.29);
    expect(value).toBeLessThan(50);
  }, PATIENT);
});

test('garbage collections are recorded by type', async () => {
  const { points } = start();
  await vi.waitFor(async () => {
    expect(Array.from({ length: 300_000 }, (_, i) => ({ i }))).toHaveLength(300_000);
    const types = (await points('v8js.gc.duration')).map(({ attributes }) => attributes['v8js.gc.type']);
    expect(types).toContain('minor');
  }, PATIENT);
});

test('a second call takes over, and disabling it leaves no callback behind', () => {
  const callbacks = new Set();
  const meter = Object.assign(Object.create(createNoopMeter()), {
    addBatchObservableCallback: (callback) => callbacks.add(callback),
    removeBatchObservableCallback: (callback) => callbacks.delete(callback),
  });
  const openTelemetry = createOpenTelemetry({ meterProvider: { getMeter: () => meter } });
  instrumentRuntime({ openTelemetry });
  const second = instrumentRuntime({ openTelemetry });
  expect(callbacks.size).toBe(4);
  second.disable();
  expect(callbacks.size).toBe(0);
});
