import { SeverityNumber } from '@spanlight/api';
import { printable, SUCCESS } from '@spanlight/common';
import type { ExportResult, LogRecordExporter, Outcome, ReadableLogRecord } from '@spanlight/sdk';
import type { Leftover } from '@spanlight/sdk/internal';
import { valueText } from '../value-text.ts';
import { type ConsoleExporterOptions, type Paint, type Style, Terminal } from './terminal.ts';
import { attributesText, timeText } from './text.ts';

function styleOf(severity: number): Style {
  if (severity >= SeverityNumber.ERROR) return 'red';
  if (severity >= SeverityNumber.WARN) return 'yellow';
  return severity >= SeverityNumber.INFO ? 'green' : 'dim';
}

function lineOf(record: ReadableLogRecord, paint: Paint): string {
  const { severityNumber = 0, severityText, eventName, body, spanContext } = record;
  const severity = severityText || (severityNumber > 0 && SeverityNumber[severityNumber]) || '-';
  const parts = [
    paint('dim', timeText(record.hrTime)),
    paint(styleOf(severityNumber), printable(severity).padEnd(5)),
    paint('cyan', printable(record.instrumentationScope.name)),
    paint('bold', printable(eventName ?? '')),
    printable(valueText(body)),
    paint('dim', attributesText(record.attributes)),
    paint('dim', spanContext ? printable(`trace ${spanContext.traceId} span ${spanContext.spanId}`) : ''),
  ];
  return parts.filter((part) => part !== '').join('  ');
}

/** Prints each log record as one line. */
export class ConsoleLogRecordExporter implements LogRecordExporter {
  readonly #terminal: Terminal;

  constructor(options: ConsoleExporterOptions = {}) {
    this.#terminal = new Terminal(options);
  }

  async export(records: readonly ReadableLogRecord[]): Promise<ExportResult> {
    const { paint } = this.#terminal;
    return this.#terminal.print(records.map((record) => lineOf(record, paint)));
  }

  /** @internal */
  sendAtExit(leftover: Leftover): ExportResult | undefined {
    return this.#terminal.printAtExit(leftover);
  }

  async forceFlush(): Promise<Outcome> {
    return SUCCESS;
  }

  async shutdown(): Promise<Outcome> {
    return SUCCESS;
  }
}
