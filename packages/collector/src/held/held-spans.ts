import { bytesToText } from '@spanlight/common';
import { ProtobufReader } from '@spanlight/otlp';
import { hasKey } from '@spanlight/otlp/decode';
import type { Receipt } from '../receipt.ts';
import { Origins } from './origins.ts';
import { type HeldSpan, type Source, type SpanFacts, SpanStore } from './span-store.ts';

/** The list of a request, and the list within a `ResourceSpans` or a `ScopeSpans`. */
export const RESOURCES = 1;
export const LIST = 2;

const SPAN = { traceId: 1, spanId: 2, parentSpanId: 4, start: 7, end: 8, attributes: 9, status: 15 };
const STATUS_CODE = 3;
const ERROR = 2;

/** The messages in one field, each with all its fields but the list, which may stand before or after them. */
function* envelopes(parent: ProtobufReader, field: number): Generator<[ProtobufReader, string]> {
  while (parent.next()) {
    if (parent.field !== field) {
      parent.skip();
      continue;
    }
    const reader = parent.message();
    const first = reader.at;
    const fields: string[] = [];
    for (let start = first; reader.next(); start = reader.at) {
      reader.skip();
      if (reader.field !== LIST) fields.push(bytesToText(reader.buffer, 'latin1', start, reader.at));
    }
    reader.at = first;
    yield [reader, fields.join('')];
  }
}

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

function readStatus(reader: ProtobufReader, facts: SpanFacts): void {
  const start = reader.delimited();
  const end = reader.at;
  for (reader.at = start; reader.at < end && reader.next(); ) {
    if (reader.field === STATUS_CODE) facts.isError = reader.uint32() === ERROR;
    else reader.skip();
  }
}

function readKey(reader: ProtobufReader, keys: readonly Buffer[], facts: SpanFacts): void {
  const start = reader.delimited();
  const end = reader.at;
  for (const key of keys) {
    reader.at = start;
    if (hasKey(reader, end, key)) facts.hasWatchedKey = true;
  }
}

/** Reads the span at which `reader` stands into `facts`. False if it lacks a trace id or a span id. */
function readSpan(
  reader: ProtobufReader,
  view: DataView,
  keys: readonly Buffer[],
  facts: SpanFacts,
): boolean {
  let hasSpanId = false;
  facts.start = reader.delimited();
  facts.end = reader.at;
  facts.traceIdAt = -1;
  facts.isRoot = true;
  facts.isError = facts.hasWatchedKey = false;
  facts.startMillis = facts.endMillis = 0;
  for (reader.at = facts.start; reader.at < facts.end && reader.next(); ) {
    const { field } = reader;
    if (field === SPAN.traceId) facts.traceIdAt = readId(reader);
    else if (field === SPAN.spanId) hasSpanId = readId(reader) >= 0;
    else if (field === SPAN.parentSpanId) facts.isRoot = readId(reader) < 0;
    else if (field === SPAN.start) facts.startMillis = readMillis(reader, view);
    else if (field === SPAN.end) facts.endMillis = readMillis(reader, view);
    else if (field === SPAN.attributes) readKey(reader, keys, facts);
    else if (field === SPAN.status) readStatus(reader, facts);
    else reader.skip();
  }
  return hasSpanId && facts.traceIdAt >= 0;
}

/** Cuts requests into spans, and holds each with its resource and scope until it is released. */
export class HeldSpans {
  readonly store = new SpanStore();
  readonly origins = new Origins();
  /** Filled anew for each span, so that a span allocates nothing. */
  private readonly facts: SpanFacts = {
    start: 0,
    end: 0,
    traceIdAt: 0,
    isRoot: false,
    isError: false,
    hasWatchedKey: false,
    startMillis: 0,
    endMillis: 0,
  };

  /** `watchedKeys` are the attributes that the policies ask for, in UTF-8. */
  constructor(readonly watchedKeys: readonly Buffer[] = []) {}

  /** Hands over each span of a checked request, and gives the number of those that have no valid ids. */
  split(request: Uint8Array, receipt: Receipt | undefined, take: (span: HeldSpan) => void): number {
    const { origins } = this;
    const view = new DataView(request.buffer, request.byteOffset, request.length);
    let invalid = 0;
    for (const [ofResource, encodedResource] of envelopes(new ProtobufReader(request), RESOURCES)) {
      const resource = origins.acquire(encodedResource);
      for (const [ofScope, encodedScope] of envelopes(ofResource, LIST)) {
        const scope = origins.acquire(encodedScope);
        invalid += this.splitScope(ofScope, view, { resource, scope, receipt }, take);
        origins.release(scope);
      }
      origins.release(resource);
    }
    return invalid;
  }

  release(span: HeldSpan): void {
    const { resource, scope } = this.store.sourceOf(span);
    this.origins.release(resource);
    this.origins.release(scope);
    this.store.free(span);
  }

  private splitScope(
    reader: ProtobufReader,
    view: DataView,
    source: Source,
    take: (span: HeldSpan) => void,
  ): number {
    let invalid = 0;
    while (reader.next()) {
      if (reader.field !== LIST) {
        reader.skip();
      } else if (readSpan(reader, view, this.watchedKeys, this.facts)) {
        source.resource.holders++;
        source.scope.holders++;
        take(this.store.put(view, this.facts, source));
      } else {
        invalid++;
      }
    }
    return invalid;
  }
}
