import type { Attributes } from '@spanlight/api';

/** The fields of a record that the clients agree on, whether it is sent or received. */
export interface KafkaRecord {
  topic?: unknown;
  partition?: unknown;
  offset?: unknown;
  key?: unknown;
  value?: unknown;
  headers?: unknown;
}

/** Where a record is. KafkaJS keeps this beside its records, and `@platformatic/kafka` in them. */
export type Place = Pick<KafkaRecord, 'topic' | 'partition'>;

const MAX_KEY_LENGTH = 1024;
const NOT_TEXT = /[\p{Cc}\ufffd]/u;
const decoder = new TextDecoder();

function keyText(key: unknown): string | undefined {
  if (typeof key === 'number' || typeof key === 'bigint') return String(key);
  if (!(typeof key === 'string' || key instanceof Uint8Array) || key.length > MAX_KEY_LENGTH)
    return undefined;
  const text = typeof key === 'string' ? key : decoder.decode(key);
  return NOT_TEXT.test(text) ? undefined : text;
}

/** Clients hold an offset as text or a bigint. A negative one means that the broker gave none. */
export function offsetOf(offset: unknown): number | undefined {
  const number = ['string', 'bigint', 'number'].includes(typeof offset) ? Number(offset) : -1;
  return Number.isSafeInteger(number) && number >= 0 ? number : undefined;
}

export function partitionOf({ partition }: Place): string | undefined {
  return typeof partition === 'number' ? String(partition) : undefined;
}

export function topicOf({ topic }: Place): string | undefined {
  return typeof topic === 'string' ? topic : undefined;
}

/** What only the span of a single record can say. */
export function recordAttributes(record: KafkaRecord): Attributes {
  return {
    'messaging.kafka.offset': offsetOf(record.offset),
    'messaging.kafka.message.key': keyText(record.key),
    'messaging.kafka.message.tombstone': record.value == null ? true : undefined,
  };
}
