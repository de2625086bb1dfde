import type { ProtobufReader } from '@spanlight/otlp';
import { hasKey } from '@spanlight/otlp/decode';

const SPAN = { traceId: 1, spanId: 2, parentSpanId: 4, start: 7, end: 8, attributes: 9, status: 15 };
const STATUS_CODE = 3;
const ERROR = 2;

/** Where an id starts, or -1 if it is empty or all zeros. */
function readId(reader: ProtobufReader): number {
  const start = reader.delimited();
  for (let i = start; i < reader.at; i++) if (reader.buffer[i] !== 0) return start;
  return -1;
}

function readMillis(reader: ProtobufReader, view: DataView): number {
  const { at } = reader;
  reader.skip();
  return (view.getUint32(at + 4, true) * 2 ** 32 + view.getUint32(at, true)) / 1e6;
}

/** Where a span lies in its request, and what every decision needs. One is reused, so a span allocates nothing. */
export class SpanFacts {
  start = 0;
  end = 0;
  traceIdAt = 0;
  isRoot = false;
  isError = false;
  /** It has an attribute that a policy asks for. */
  hasWatchedKey = false;
  startMillis = 0;
  endMillis = 0;

  /** Reads the span at which `reader` stands. False if it lacks a trace id or a span id. */
  read(reader: ProtobufReader, view: DataView, keys: readonly Buffer[]): boolean {
    let hasSpanId = false;
    this.start = reader.delimited();
    this.end = reader.at;
    this.traceIdAt = -1;
    this.isRoot = true;
    this.isError = this.hasWatchedKey = false;
    this.startMillis = this.endMillis = 0;
    for (reader.at = this.start; reader.at < this.end && reader.next(); ) {
      const { field } = reader;
      if (field === SPAN.traceId) this.traceIdAt = readId(reader);
      else if (field === SPAN.spanId) hasSpanId = readId(reader) >= 0;
      else if (field === SPAN.parentSpanId) this.isRoot = readId(reader) < 0;
      else if (field === SPAN.start) this.startMillis = readMillis(reader, view);
      else if (field === SPAN.end) this.endMillis = readMillis(reader, view);
      else if (field === SPAN.attributes) this.readKey(reader, keys);
      else if (field === SPAN.status) this.readStatus(reader);
      else reader.skip();
    }
    return hasSpanId && this.traceIdAt >= 0;
  }

  private readStatus(reader: ProtobufReader): void {
    const start = reader.delimited();
    const end = reader.at;
    for (reader.at = start; reader.at < end && reader.next(); ) {
      if (reader.field === STATUS_CODE) this.isError = reader.uint32() === ERROR;
      else reader.skip();
    }
  }

  private readKey(reader: ProtobufReader, keys: readonly Buffer[]): void {
    const start = reader.delimited();
    const end = reader.at;
    for (const key of keys) {
      reader.at = start;
      if (hasKey(reader, end, key)) this.hasWatchedKey = true;
    }
  }
}
