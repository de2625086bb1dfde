import { ProtobufReader } from '@spanlight/exporters/internal';
import type { Receipt } from '../receipt.ts';
import type { HeldSpan } from './held-span.ts';
import type { Origin, Origins } from './origins.ts';

/** The list of a request, and the list within a `ResourceSpans` or a `ScopeSpans`. */
export const RESOURCES = 1;
export const LIST = 2;

const SPAN = { traceId: 1, spanId: 2, parentSpanId: 4, name: 5, start: 7, end: 8, status: 15 };
const STATUS_CODE = 3;
const ERROR = 2;

/** All fields but the list. They may stand before it or after it. */
function envelopeOf({ buffer, at, end }: ProtobufReader): string {
  const reader = new ProtobufReader(buffer, at, end);
  const fields: string[] = [];
  for (let start = at; reader.next(); start = reader.at) {
    reader.skip();
    if (reader.field !== LIST) fields.push(buffer.toString('latin1', start, reader.at));
  }
  return fields.join('');
}

/** Where an id starts, or -1 if it is empty or all zeros. */
function readId(reader: ProtobufReader): number {
  const start = reader.delimited();
  for (let i = start; i < reader.at; i++) if (reader.buffer[i] !== 0) return start;
  return -1;
}

function readMillis(reader: ProtobufReader): number {
  const { buffer, at } = reader;
  reader.skip();
  return (buffer.readUInt32LE(at + 4) * 2 ** 32 + buffer.readUInt32LE(at)) / 1e6;
}

function readIsError(status: ProtobufReader, before: boolean): boolean {
  let isError = before;
  while (status.next()) {
    if (status.field === STATUS_CODE) isError = status.uint32() === ERROR;
    else status.skip();
  }
  return isError;
}

/** Cuts one checked request into its spans. */
class Splitter {
  rejected = 0;
  private traceIdAt = -1;
  private traceId = '';

  constructor(
    private readonly origins: Origins,
    private readonly receipt: Receipt | undefined,
    private readonly take: (span: HeldSpan) => void,
  ) {}

  resourceSpans(reader: ProtobufReader): void {
    const resource = this.origins.acquire(envelopeOf(reader));
    while (reader.next()) {
      if (reader.field === LIST) this.scopeSpans(reader.message(), resource);
      else reader.skip();
    }
    this.origins.release(resource);
  }

  private scopeSpans(reader: ProtobufReader, resource: Origin): void {
    const scope = this.origins.acquire(envelopeOf(reader));
    while (reader.next()) {
      if (reader.field === LIST) this.span(reader.message(), resource, scope);
      else reader.skip();
    }
    this.origins.release(scope);
  }

  private span(reader: ProtobufReader, resource: Origin, scope: Origin): void {
    const { buffer, at: start, end } = reader;
    let traceIdAt = -1;
    let hasSpanId = false;
    let hasParent = false;
    let nameStart = 0;
    let nameEnd = 0;
    let startMillis = 0;
    let endMillis = 0;
    let isError = false;
    while (reader.next()) {
      const { field } = reader;
      if (field === SPAN.traceId) traceIdAt = readId(reader);
      else if (field === SPAN.spanId) hasSpanId = readId(reader) >= 0;
      else if (field === SPAN.parentSpanId) hasParent = readId(reader) >= 0;
      else if (field === SPAN.start) startMillis = readMillis(reader);
      else if (field === SPAN.end) endMillis = readMillis(reader);
      else if (field === SPAN.status) isError = readIsError(reader.message(), isError);
      else if (field !== SPAN.name) reader.skip();
      else [nameStart, nameEnd] = [reader.delimited(), reader.at];
    }
    if (traceIdAt < 0 || !hasSpanId) {
      this.rejected++;
      return;
    }
    resource.holders++;
    scope.holders++;
    this.take({
      encoded: buffer.toString('latin1', start, end),
      traceId: this.traceIdOf(buffer, traceIdAt),
      rootName: hasParent ? undefined : buffer.toString('utf8', nameStart, nameEnd),
      isError,
      startMillis,
      endMillis,
      resource,
      scope,
      receipt: this.receipt,
    });
  }

  /** Neighbours often belong to one trace. They then share one string, which is hashed once. */
  private traceIdOf(buffer: Buffer, at: number): string {
    let same = 0;
    while (this.traceIdAt >= 0 && same < 16 && buffer[at + same] === buffer[this.traceIdAt + same]) same++;
    if (same < 16) this.traceId = buffer.toString('hex', at, at + 16);
    this.traceIdAt = at;
    return this.traceId;
  }
}

/**
 * Hands over each span of a checked request, and gives the number of those that lack a trace id or a span id.
 * Whoever takes a span releases its two origins when done with it.
 */
export function splitRequest(
  request: Buffer,
  origins: Origins,
  receipt: Receipt | undefined,
  take: (span: HeldSpan) => void,
): number {
  const splitter = new Splitter(origins, receipt, take);
  for (const reader = new ProtobufReader(request); reader.next(); ) {
    if (reader.field === RESOURCES) splitter.resourceSpans(reader.message());
    else reader.skip();
  }
  return splitter.rejected;
}
