import { ProtobufReader } from '@spanlight/exporters/internal';
import type { SpanReader } from '@spanlight/sampling/internal';
import type { Receipt } from '../receipt.ts';
import type { Origin } from './origins.ts';
import { findAttribute } from './values.ts';

/** A span as it arrived, and the little that every decision needs to know of it. */
export interface HeldSpan {
  /**
   * Its protobuf, one character a byte. A string is the cheapest copy that V8 offers: a view would keep the whole
   * request alive, and a buffer of its own costs more than a span is long.
   */
  readonly encoded: string;
  readonly traceId: string;
  /** Only if it is a root. */
  readonly rootName: string | undefined;
  readonly isError: boolean;
  readonly startMillis: number;
  readonly endMillis: number;
  readonly resource: Origin;
  readonly scope: Origin;
  readonly receipt: Receipt | undefined;
}

/** The object, its two numbers, the headers of its strings, and its place in a list. */
export const SPAN_OVERHEAD_BYTES = 200;
const SPAN_ATTRIBUTES = 9;
const RESOURCE = 1;
const RESOURCE_ATTRIBUTES = 1;

const readerOf = (encoded: string): ProtobufReader => new ProtobufReader(Buffer.from(encoded, 'latin1'));

function resourceAttribute(resource: Origin, key: string): unknown[] {
  resource.attributes ??= new Map();
  let values = resource.attributes.get(key);
  if (values !== undefined) return values;
  values = [];
  for (const reader = readerOf(resource.encoded); reader.next(); ) {
    if (reader.field !== RESOURCE) reader.skip();
    else values = values.concat(findAttribute(reader.message(), RESOURCE_ATTRIBUTES, key));
  }
  resource.attributes.set(key, values);
  return values;
}

/** How the sampler reads a held span. `keys` are the attributes that its policies ask for. */
export function heldSpanReader(keys: readonly string[]): SpanReader<HeldSpan> {
  const encodedKeys = new Map(keys.map((key) => [key, Buffer.from(key).toString('latin1')]));
  return {
    traceId: (span): string => span.traceId,
    isRoot: (span): boolean => span.rootName !== undefined,
    bytes: (span): number => span.encoded.length + (span.rootName?.length ?? 0) + SPAN_OVERHEAD_BYTES,
    name: (span): string => span.rootName ?? '',
    isError: (span): boolean => span.isError,
    startMillis: (span): number => span.startMillis,
    endMillis: (span): number => span.endMillis,
    attribute(span, key): unknown[] {
      const inherited = resourceAttribute(span.resource, key);
      // Most spans do not have the key, which a search of their bytes shows without decoding them.
      if (!span.encoded.includes(encodedKeys.get(key) ?? '')) return inherited;
      return inherited.concat(findAttribute(readerOf(span.encoded), SPAN_ATTRIBUTES, key));
    },
  };
}
