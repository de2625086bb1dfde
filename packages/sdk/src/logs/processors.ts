import { AttributeList } from '../common/attributes.ts';
import { warnOfUnknownBatchOptions } from '../common/batch-options.ts';
import { weigh } from '../common/values.ts';
import { type BatchOptions, type ItemKind, QueueProcessor, UNBATCHED } from '../export/queue.ts';
import type { LogRecordExporter, LogRecordProcessor, ReadableLogRecord } from './types.ts';

const LOG_RECORDS: ItemKind<ReadableLogRecord> = {
  noun: 'log record',
  delayMillis: 1000,
  weigh: (record): number => 400 + weigh(record.body) + weigh(AttributeList.entriesOf(record)),
};

/** Exports log records in batches, from a bounded queue, with retries. */
export class BatchLogRecordProcessor extends QueueProcessor<ReadableLogRecord> implements LogRecordProcessor {
  constructor(exporter: LogRecordExporter, options?: BatchOptions) {
    super(exporter, LOG_RECORDS, options);
    warnOfUnknownBatchOptions('BatchLogRecordProcessor', options);
  }

  onEmit(record: ReadableLogRecord): void {
    this.queue.add(record);
  }

  enabled(_options?: Parameters<Required<LogRecordProcessor>['enabled']>[0]): boolean {
    return true;
  }
}

/** Exports each log record as it is emitted; for tests and the console. */
export class SimpleLogRecordProcessor extends BatchLogRecordProcessor {
  constructor(exporter: LogRecordExporter) {
    super(exporter, UNBATCHED);
  }
}
