import { ProtobufReader, ProtobufWriter } from '@spanlight/otlp';
import { findAttribute } from '@spanlight/otlp/decode';
import type { SpanReader } from '@spanlight/sampling/internal';
import type { HeldSpans } from './held-spans.ts';
import type { Origin } from './origins.ts';
import type { HeldSpan, SpanStore } from './span-store.ts';

const SPAN_NAME = 5;
const SPAN_ATTRIBUTES = 9;
const RESOURCE = 1;
const RESOURCE_ATTRIBUTES = 1;

/** How the sampler reads a held span. Names and attributes are decoded only if a policy asks for them. */
export class HeldSpanReader implements SpanReader<HeldSpan> {
  private readonly scratch = new ProtobufWriter();
  private readonly store: SpanStore;
  private readonly keys: Map<string, Buffer>;

  constructor({ store, watchedKeys }: HeldSpans) {
    this.store = store;
    this.keys = new Map(watchedKeys.map((key) => [key.toString(), key]));
  }

  traceId(span: HeldSpan): string {
    return this.store.traceIdOf(span);
  }

  isRoot(span: HeldSpan): boolean {
    return this.store.isRoot(span);
  }

  bytes(span: HeldSpan): number {
    return this.store.costOf(span);
  }

  isError(span: HeldSpan): boolean {
    return this.store.isError(span);
  }

  startMillis(span: HeldSpan): number {
    return this.store.startMillis(span);
  }

  endMillis(span: HeldSpan): number {
    return this.store.endMillis(span);
  }

  name(span: HeldSpan): string {
    let name = '';
    for (const reader = this.open(span); reader.next(); ) {
      if (reader.field === SPAN_NAME) name = reader.string();
      else reader.skip();
    }
    return name;
  }

  /** The values in the span and in its resource. */
  attribute(span: HeldSpan, key: string): readonly unknown[] {
    const encodedKey = this.keys.get(key);
    if (encodedKey === undefined) return [];
    const inherited = inResource(this.store.sourceOf(span).resource, encodedKey);
    if (!this.store.hasWatchedKey(span)) return inherited;
    return findAttribute(this.open(span), SPAN_ATTRIBUTES, encodedKey, inherited);
  }

  private open(span: HeldSpan): ProtobufReader {
    const length = this.store.lengthOf(span);
    this.scratch.reserve(length);
    this.store.copyTo(span, this.scratch.view, 0);
    return new ProtobufReader(this.scratch.buffer, 0, length);
  }
}

function inResource(resource: Origin, key: Buffer): readonly unknown[] {
  resource.attributes ??= new Map();
  let values = resource.attributes.get(key);
  if (values !== undefined) return values;
  values = [];
  for (const reader = new ProtobufReader(Buffer.from(resource.encoded, 'latin1')); reader.next(); ) {
    if (reader.field === RESOURCE) values = findAttribute(reader.message(), RESOURCE_ATTRIBUTES, key, values);
    else reader.skip();
  }
  resource.attributes.set(key, values);
  return values;
}
