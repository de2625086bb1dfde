import { InMemorySpanExporter, SimpleSpanProcessor, TracerProvider } from '@spanlight/sdk';
import { afterAll, beforeAll, beforeEach } from 'vitest';
import { HttpReceiver } from '../../../../e2e/support/receiver.ts';

/** One receiver for a file, emptied before each test. */
export function useReceiver() {
  const receiver = new HttpReceiver({});
  beforeAll(() => receiver.start());
  beforeEach(() => {
    receiver.requests.length = 0;
    receiver.answer = undefined;
  });
  afterAll(() => receiver.stop());
  return receiver;
}

/** The spans that `work` ends. */
export function record(work, options = {}) {
  const memory = new InMemorySpanExporter();
  const provider = new TracerProvider({ ...options, spanProcessors: [new SimpleSpanProcessor(memory)] });
  work(provider.getTracer('test'), provider);
  return memory.getFinishedSpans();
}

export function spanWith(attributes, name = 'span') {
  return record((tracer) => tracer.startSpan(name, { attributes }).end())[0];
}

/** A span of another SDK, which has checked nothing. */
export function foreign(span, changes) {
  return Object.create(span, {
    ...Object.getOwnPropertyDescriptors({ attributes: span.attributes }),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}
