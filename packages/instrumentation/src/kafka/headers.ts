import type { Context, TextMapGetter, TextMapPropagator } from '@spanlight/api';
import { guarded } from '../errors.ts';

const decoder = new TextDecoder();

function textOf(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  return value instanceof Uint8Array ? decoder.decode(value) : undefined;
}

/** Headers are a `Map` in `@platformatic/kafka`, an object in KafkaJS, and a list of objects in librdkafka. */
export function headerEntries(headers: unknown): [unknown, unknown][] {
  if (headers instanceof Map) return [...headers];
  if (Array.isArray(headers)) return headers.flatMap((one) => Object.entries(one ?? {}));
  return typeof headers === 'object' && headers !== null ? Object.entries(headers) : [];
}

/** The name of a header, as propagators spell it. */
export function headerName(key: unknown): string | undefined {
  return textOf(key)?.toLowerCase();
}

/** Only the values that a propagator asks for are decoded. Of a repeated header the last counts, as in Kafka. */
const getter: TextMapGetter<Map<string, unknown>> = {
  keys: (carrier): string[] => [...carrier.keys()],
  get(carrier, key): string | undefined {
    const value = carrier.get(key.toLowerCase());
    return textOf(Array.isArray(value) ? value.at(-1) : value);
  },
};

/** Adds what a record's headers carry to `into`. Missing and malformed headers add nothing. */
export function extractHeaders(propagator: TextMapPropagator, into: Context, headers: unknown): Context {
  const extracted = guarded('Extracting the context of a Kafka record', () => {
    const carrier = new Map<string, unknown>();
    for (const [key, value] of headerEntries(headers)) {
      const name = headerName(key);
      if (name !== undefined) carrier.set(name, value);
    }
    return carrier.size === 0 ? into : propagator.extract(into, carrier, getter);
  });
  return extracted ?? into;
}
