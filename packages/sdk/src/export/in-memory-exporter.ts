import { type Outcome, SUCCESS } from '@spanlight/common';
import type { ReadableLogRecord } from '../logs/types.ts';
import type { ReadableSpan } from '../trace/types.ts';
import type { ExportResult, ItemExporter } from './exporter.ts';

abstract class InMemoryExporter<Item> implements ItemExporter<Item> {
  /** Behind a simple processor, an item is here as soon as it ends. */
  readonly concurrency: number = Infinity;
  protected items: Item[] = [];

  async export(items: readonly Item[]): Promise<ExportResult> {
    for (const item of items) this.items.push(item);
    return SUCCESS;
  }

  /** Forgets what was exported. Shutdown does not, so that a test can look afterwards. */
  reset(): void {
    this.items = [];
  }

  async forceFlush(): Promise<Outcome> {
    return SUCCESS;
  }

  async shutdown(): Promise<Outcome> {
    return SUCCESS;
  }
}

/** Keeps every span, for tests. */
export class InMemorySpanExporter extends InMemoryExporter<ReadableSpan> {
  getFinishedSpans(): ReadableSpan[] {
    return this.items.slice();
  }
}

/** Keeps every log record, for tests. */
export class InMemoryLogRecordExporter extends InMemoryExporter<ReadableLogRecord> {
  getFinishedLogRecords(): ReadableLogRecord[] {
    return this.items.slice();
  }
}
