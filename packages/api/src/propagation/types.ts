// biome-ignore-all lint/suspicious/noExplicitAny: carriers default to `any` in the official signatures
import type { Context } from '../context/context.ts';

/** Writes a context into a carrier, such as HTTP headers, and reads it back. */
export interface TextMapPropagator<Carrier = any> {
  inject(context: Context, carrier: Carrier, setter: TextMapSetter<Carrier>): void;
  /** Returns `context` itself when the carrier holds nothing valid. */
  extract(context: Context, carrier: Carrier, getter: TextMapGetter<Carrier>): Context;
  /** The keys that `inject` may write. */
  fields(): string[];
}

/** Writes one key of a carrier. */
export interface TextMapSetter<Carrier = any> {
  set(carrier: Carrier, key: string, value: string): void;
}

/** Reads the keys of a carrier. */
export interface TextMapGetter<Carrier = any> {
  keys(carrier: Carrier): string[];
  get(carrier: Carrier, key: string): undefined | string | string[];
}
