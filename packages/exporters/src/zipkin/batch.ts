import type { Batch, ExportResult, ReadableSpan } from '@spanlight/sdk';
import type { Transport } from '../transport/transport.ts';
import { zipkinSpanOf } from './span.ts';

function encode(span: ReadableSpan): string {
  return JSON.stringify(zipkinSpanOf(span));
}

/** The JSON list of one request. */
export class ZipkinBatch implements Batch<ReadableSpan> {
  count = 0;
  /** The opening bracket; each span brings the comma or bracket that follows it. */
  bytes = 1;
  /** A span whose resource is still being detected is kept, and encoded again when it is sent. */
  private readonly entries: (string | ReadableSpan)[] = [];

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

  seal(): this {
    return this;
  }

  send(signal?: AbortSignal): Promise<ExportResult> {
    const spans = this.entries.map((entry) => (typeof entry === 'string' ? entry : encode(entry)));
    return this.transport.send(Buffer.from(`[${spans.join(',')}]`), signal);
  }
}
