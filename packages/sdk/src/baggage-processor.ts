import type { Attributes, Context } from '@spanlight/api';
import { type Outcome, SUCCESS } from '@spanlight/common';
import { baggageKeysOption } from './common/baggage.ts';
import type { LogRecordProcessor, ReadWriteLogRecord } from './logs/types.ts';
import type { ReadableSpan, ReadWriteSpan, SpanProcessor } from './trace/types.ts';

/**
 * Copies chosen baggage entries to spans and log records; put it before the exporting processor. Baggage comes
 * from callers, so it never replaces an attribute that is already there.
 */
export class BaggageProcessor implements SpanProcessor, LogRecordProcessor {
  readonly #read: (context: Context) => Attributes | undefined;

  /** `keys` may hold `*`. */
  constructor(keys: readonly string[]) {
    this.#read = baggageKeysOption('keys', keys);
  }

  onStart(span: ReadWriteSpan, parentContext: Context): void {
    this.#copy(parentContext, span);
  }

  onEnding(_span: ReadWriteSpan): void {}

  onEnd(_span: ReadableSpan): void {}

  onEmit(record: ReadWriteLogRecord, context: Context): void {
    this.#copy(context, record);
  }

  /** It exports nothing, so it gives no reason to build a record. */
  enabled(): boolean {
    return false;
  }

  async forceFlush(): Promise<Outcome> {
    return SUCCESS;
  }

  async shutdown(): Promise<Outcome> {
    return SUCCESS;
  }

  #copy(context: Context, target: ReadWriteSpan | ReadWriteLogRecord): void {
    for (const [key, value] of Object.entries(this.#read(context) ?? {})) {
      if (!Object.hasOwn(target.attributes, key)) target.setAttribute(key, value);
    }
  }
}
