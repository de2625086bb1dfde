import type { HrTime } from '@spanlight/api';
import type { ReadableSpan } from '@spanlight/sdk';
import { FAILED, type OtelExporter, type OtelExportResult, SUCCEEDED } from '../shapes.ts';

/** An exporter in the official style, which answers through a callback. */
export interface SpanExporter extends OtelExporter<ReadableSpan[]> {}

/** Keeps every span until it is reset or shut down, for tests. */
export class InMemorySpanExporter implements SpanExporter {
  #spans: ReadableSpan[] = [];
  #isShutDown = false;

  export(spans: ReadableSpan[], resultCallback: (result: OtelExportResult) => void): void {
    if (this.#isShutDown) {
      resultCallback({ code: FAILED, error: new Error('The exporter has been shut down') });
      return;
    }
    for (const span of spans) this.#spans.push(span);
    resultCallback({ code: SUCCEEDED });
  }

  /** The list itself, which goes on growing until the next reset. */
  getFinishedSpans(): ReadableSpan[] {
    return this.#spans;
  }

  reset(): void {
    this.#spans = [];
  }

  async forceFlush(): Promise<void> {}

  async shutdown(): Promise<void> {
    this.#isShutDown = true;
    this.#spans = [];
  }
}

const microsOf = ([seconds, nanos]: HrTime): number => seconds * 1e6 + nanos / 1e3;

/** Prints each span as an object, with the fields that the official exporter prints. */
export class ConsoleSpanExporter implements SpanExporter {
  export(spans: ReadableSpan[], resultCallback: (result: OtelExportResult) => void): void {
    for (const span of spans) {
      const { resource, instrumentationScope, parentSpanContext, name, kind, attributes, status } = span;
      const { traceId, spanId, traceState } = span.spanContext();
      const origin = { resource: { attributes: resource.attributes }, instrumentationScope };
      const place = {
        traceId,
        parentSpanContext,
        traceState: traceState?.serialize(),
        name,
        id: spanId,
        kind,
      };
      const times = { timestamp: microsOf(span.startTime), duration: microsOf(span.duration) };
      const contents = { attributes, status, events: span.events, links: span.links };
      console.dir({ ...origin, ...place, ...times, ...contents }, { depth: 3 });
    }
    resultCallback({ code: SUCCEEDED });
  }

  async forceFlush(): Promise<void> {}

  async shutdown(): Promise<void> {}
}
