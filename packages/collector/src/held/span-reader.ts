import { ProtobufReader, ProtobufWriter } from '@spanlight/otlp';
import { findAttribute } from '@spanlight/otlp/decode';
import type { SpanReader } from '@spanlight/sampling/internal';
import type { HeldSpans } from './held-spans.ts';
import type { Origin } from './origins.ts';
import type { HeldSpan } from './span-store.ts';

const SPAN_NAME = 5;
const SPAN_ATTRIBUTES = 9;
const RESOURCE = 1;
const RESOURCE_ATTRIBUTES = 1;

/** How the sampler reads a held span. Names and attributes are decoded only if a policy asks for them. */
export function readerOf({ store, watchedKeys }: HeldSpans): SpanReader<HeldSpan> {
  const scratch = new ProtobufWriter();
  const keys = new Map(watchedKeys.map((key) => [key.toString(), key]));

  function open(span: HeldSpan): ProtobufReader {
    const length = store.lengthOf(span);
    scratch.reserve(length);
    store.copyTo(span, scratch.view, 0);
    return new ProtobufReader(scratch.buffer, 0, length);
  }

  return {
    traceId: (span) => store.traceIdOf(span),
    isRoot: (span) => store.isRoot(span),
    bytes: (span) => store.costOf(span),
    isError: (span) => store.isError(span),
    startMillis: (span) => store.startMillis(span),
    endMillis: (span) => store.endMillis(span),
    name(span): string {
      let name = '';
      for (const reader = open(span); reader.next(); ) {
        if (reader.field === SPAN_NAME) name = reader.string();
        else reader.skip();
      }
      return name;
    },
    /** The values in the span and in its resource. */
    attribute(span, key): readonly unknown[] {
      const encodedKey = keys.get(key);
      if (encodedKey === undefined) return [];
      const inherited = inResource(store.sourceOf(span).resource, encodedKey);
      if (!store.hasWatchedKey(span)) return inherited;
      return findAttribute(open(span), SPAN_ATTRIBUTES, encodedKey, inherited);
    },
  };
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
