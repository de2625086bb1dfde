import { ROOT_CONTEXT, SeverityNumber, trace } from '@spanlight/api';
import { ConsoleLogRecordExporter, ConsoleMetricExporter } from '@spanlight/exporters/console';
import {
  LoggerProvider,
  MeterProvider,
  PeriodicMetricReader,
  Resource,
  SimpleLogRecordProcessor,
} from '@spanlight/sdk';
import { expect, test } from 'vitest';
import { screen } from './support.ts';

const clock = { monotonic: () => 0, now: () => [1_700_000_000, 5_000_000] };

test('metrics are printed one series a line, with control characters escaped', async () => {
  const stream = screen();
  const provider = new MeterProvider({
    clock,
    resource: new Resource({ 'service.name': 'shop' }),
    readers: [new PeriodicMetricReader(new ConsoleMetricExporter({ stream }))],
    views: [{ instrumentName: 'size', aggregation: { type: 'exponential-histogram' } }],
  });
  const meter = provider.getMeter('checkout');
  const counter = meter.createCounter('orders', { description: 'Placed\x1b[2J' });
  for (const value of [0.1, 0.2]) counter.add(value, { route: '/', note: 'two\nlines', ids: [1n] });
  const histogram = meter.createHistogram('time', {
    unit: 's',
    advice: { explicitBucketBoundaries: [1, 5] },
  });
  for (const value of [1, 9]) histogram.record(value);
  meter.createHistogram('size').record(2);
  meter.createGauge('level').record(-1);
  await provider.shutdown();
  expect(stream.lines()).toEqual([
    'metrics checkout · shop · 2023-11-14T22:13:20.005Z',
    '  orders  cumulative sum · Placed\\u001b[2J',
    '    0.3  route=/ note="two\\nlines" ids=[1]',
    '  time  cumulative histogram · s',
    '    count 2  sum 10  min 1  max 9  [≤1: 1, >5: 1]',
    '  size  cumulative histogram',
    '    count 1  sum 2  min 2  max 2  scale 20',
    '  level  gauge',
    '    -1',
  ]);
});

test('each log record is one line, with its severity, body, attributes and trace', async () => {
  const stream = screen();
  const processor = new SimpleLogRecordProcessor(new ConsoleLogRecordExporter({ stream }));
  const provider = new LoggerProvider({ clock, logRecordProcessors: [processor] });
  const ids = { traceId: '4bf92f3577b34da6a3ce929d0e0e4736', spanId: '00f067aa0ba902b7', traceFlags: 1 };
  const logger = provider.getLogger('checkout');
  logger.emit({ severityNumber: SeverityNumber.WARN, body: 'slow\nINFO forged', attributes: { ms: 900 } });
  logger.emit({ eventName: 'paid', body: { total: 5 }, context: trace.setSpanContext(ROOT_CONTEXT, ids) });
  await provider.shutdown();
  expect(stream.lines()).toEqual([
    '2023-11-14T22:13:20.005Z  WARN   checkout  slow\\u000aINFO forged  ms=900',
    `2023-11-14T22:13:20.005Z  -      checkout  paid  {"total":5}  trace ${ids.traceId} span ${ids.spanId}`,
  ]);
});
