import type { CollectorFigures } from '../collector/index.ts';
import type { Trial } from '../collector/trial.ts';
import type { Row } from '../comparisons.ts';
import { comparisonTable, figure, table } from './markdown.ts';

export function collectorTables({ flatOut, steady, overload, rootWaitMillis }: CollectorFigures): string {
  const row = (label: string, unit: string, both: typeof steady, read: (trial: Trial) => number): Row => ({
    label,
    unit,
    theirs: read(both.official),
    ours: read(both.spanlight),
  });
  const rate = figure(steady.spanlight.offeredSpansPerSecond, 'spans/s');
  const rows = [
    row('Throughput, flat out', 'spans/s', flatOut, (trial) => trial.spansPerSecond),
    row(`Peak memory at ${rate}`, 'MiB', steady, (trial) => trial.peakMemoryMib),
    row(`CPU for each span at ${rate}`, 'µs', steady, (trial) => trial.cpuMicrosPerSpan),
    row(
      `From a root's end to its export, median (both wait ${rootWaitMillis} ms)`,
      'ms',
      steady,
      (trial) => trial.rootEndToExportMillis.median,
    ),
    row('The same, p99', 'ms', steady, (trial) => trial.rootEndToExportMillis.p99),
  ];
  const loads = [overload.normal, overload.tenTimes].map((trial) => [
    figure(trial.offeredSpansPerSecond, 'spans/s'),
    figure(trial.spansPerSecond, 'spans/s'),
    figure(trial.refusedSpans, 'spans'),
    figure(trial.peakMemoryMib, 'MiB'),
  ]);
  const verdict = overload.isWithinBound ? 'stays within' : 'exceeds';
  return [
    comparisonTable('Official Collector', rows),
    `With \`memory-mib: ${overload.memoryMib}\`, ten times the traffic ${verdict} the process's bound of ${overload.boundMib} MiB:`,
    table(['Offered', 'Accepted', 'Sent back to be retried', 'Peak memory'], loads),
  ].join('\n\n');
}
