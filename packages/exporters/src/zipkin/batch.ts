import type { Batch, Parcel, ReadableSpan } from '@spanlight/sdk';
import type { Transport } from '../transport/transport.ts';
import { zipkinSpanOf } from './span.ts';

/** Zipkin takes a request that holds `yAnnotations"` anywhere for its v1 format, and refuses it. An escape hides that. */
function encode(span: ReadableSpan): string {
  return JSON.stringify(zipkinSpanOf(span)).replaceAll('yAnnotations"', 'yAnnotation\\u0073"');
}

/** A span whose resource is still being detected is kept, and encoded again when it is sent. */
type Entry = string | ReadableSpan;

function jsonOf(entry: Entry): string {
  return typeof entry === 'string' ? entry : encode(entry);
}

function bodyOf(entries: readonly Entry[]): string {
  return `[${entries.map(jsonOf).join(',')}]`;
}

function parcelOf(transport: Transport, entries: readonly Entry[], bytes: number): Parcel {
  const middle = entries.length >> 1;
  return {
    count: entries.length,
    bytes,
    send: (signal) => transport.send(Buffer.from(bodyOf(entries)), signal),
    split: () =>
      [entries.slice(0, middle), entries.slice(middle)].map((half) =>
        parcelOf(transport, half, Buffer.byteLength(bodyOf(half))),
      ),
  };
}

/** The JSON list of one request. */
export class ZipkinBatch implements Batch<ReadableSpan> {
  count = 0;
  /** The opening bracket; each span brings the comma or bracket that follows it. */
  bytes = 1;
  private readonly entries: Entry[] = [];

  constructor(
    private readonly transport: Transport,
    private readonly maxBytes: number,
  ) {}

  add(span: ReadableSpan): boolean {
    const json = encode(span);
    const bytes = this.bytes + Buffer.byteLength(json) + 1;
    if (bytes > this.maxBytes) return false;
    this.bytes = bytes;
    this.count = this.entries.push(span.resource.asyncAttributesPending ? span : json);
    return true;
  }

  seal(): Parcel {
    return parcelOf(this.transport, this.entries, this.bytes);
  }
}
