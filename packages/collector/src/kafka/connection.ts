import type { BaseOptions } from '@platformatic/kafka';
import { messageOf } from '@spanlight/common';
import type { KafkaConnection } from '../config/schema.ts';
import { clientTls } from '../tls.ts';

export function connectionOptions({ brokers, tls, sasl }: KafkaConnection): BaseOptions {
  return {
    clientId: 'spanlight',
    bootstrapBrokers: brokers.map((broker) => ({ ...broker })),
    // The broker's own setting has the last word.
    autocreateTopics: true,
    retryDelay: 250,
    ...(tls && { tls: clientTls(tls) }),
    ...(sasl && { sasl }),
  };
}

/** The client wraps each error in several of its own. The innermost names the cause. */
export function causeOf(error: unknown): string {
  const { errors, cause } = Object(error) as { errors?: unknown[]; cause?: unknown };
  const inner = errors?.at(-1) ?? cause;
  return inner === undefined ? messageOf(error) : causeOf(inner);
}

/** Whether the broker answered with this error code, such as `OFFSET_OUT_OF_RANGE`. */
export function hasCode(error: unknown, code: string): boolean {
  return Boolean((error as { findBy?(key: string, value: string): unknown }).findBy?.('apiId', code));
}
