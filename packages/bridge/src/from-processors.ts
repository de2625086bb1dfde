import { pluginOption } from '@spanlight/common';
import type { LogRecordProcessor, SpanProcessor } from '@spanlight/sdk';
import type { OtelLogRecord, OtelSpan } from './shapes.ts';

// Official processors run in our SDK as they are. Only their types differ, because our attribute values may be
// anything and theirs may not; so JavaScript needs neither function.

/** Gives an official span processor the type that our SDK asks for. */
export function fromOtelSpanProcessor(processor: { onEnd(span: OtelSpan): void }): SpanProcessor {
  return pluginOption('processor', processor, 'onEnd');
}

/** Gives an official log record processor the type that our SDK asks for. */
export function fromOtelLogRecordProcessor(processor: {
  onEmit(record: OtelLogRecord): void;
}): LogRecordProcessor {
  return pluginOption('processor', processor, 'onEmit');
}
