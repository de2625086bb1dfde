import { InMemoryLogRecordExporter, LoggerProvider, SimpleLogRecordProcessor } from '@spanlight/sdk';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { values } from './support/arbitrary.ts';
import { tracing } from './support/tracing.ts';
import { captureWarnings } from './support/warnings.ts';

captureWarnings();

function expectTime(time) {
  expect(time.every(Number.isInteger) && time[0] >= 0 && time[1] >= 0 && time[1] < 1e9).toBe(true);
}

test('no value passed to a span throws, and the span stays well formed', () => {
  fc.assert(
    fc.property(values, (makers) => {
      const [a, b, c] = makers.map((make) => make());
      const { provider, tracer, spans } = tracing();
      provider.getTracer(a, b, c).startSpan(a, b, c).end(a);
      provider.getTracer('test', '1', { attributes: { a }, schemaUrl: b });
      provider.recordSpan(a);
      tracer.startActiveSpan(a, b, c, (span) => span.end());
      const span = tracer.startSpan(a, { kind: b, attributes: c, links: a, startTime: b });
      span
        .setAttribute(a, b)
        .setAttribute('key', a)
        .setAttributes(b)
        .addEvent(a, b, c)
        .addEvent('event', { a });
      span.addLink(a).addLink({ context: a, attributes: b }).addLinks(c).updateName(b);
      span.setStatus(a).setStatus({ code: 2, message: b }).recordException(a, b);
      span.end(c);

      expect(spans().at(-1) === span).toBe(true);
      expect([typeof span.name, typeof (span.status.message ?? ''), span.kind in [0, 1, 2, 3, 4]]).toEqual([
        'string',
        'string',
        true,
      ]);
      for (const time of [
        span.startTime,
        span.endTime,
        span.duration,
        ...span.events.map(({ time }) => time),
      ])
        expectTime(time);
      expect(() => structuredClone([span.attributes, span.events])).not.toThrow();
    }),
    { numRuns: 200 },
  );
});

test('no value passed to a logger throws, and the record stays well formed', () => {
  fc.assert(
    fc.property(values, (makers) => {
      const [a, b, c] = makers.map((make) => make());
      const exporter = new InMemoryLogRecordExporter();
      const logger = new LoggerProvider({
        logRecordProcessors: [new SimpleLogRecordProcessor(exporter)],
      }).getLogger(a, b, c);
      logger.emit(a);
      logger.emit({ context: a });
      expect(typeof logger.enabled(a)).toBe('boolean');
      exporter.reset();
      logger.emit({
        body: a,
        attributes: b,
        exception: c,
        severityNumber: a,
        severityText: b,
        eventName: c,
        timestamp: a,
      });

      const [record] = exporter.getFinishedLogRecords();
      expectTime(record.hrTime);
      expect([typeof (record.severityText ?? ''), typeof (record.severityNumber ?? 0)]).toEqual([
        'string',
        'number',
      ]);
      expect(() => structuredClone([record.attributes, record.body])).not.toThrow();
    }),
    { numRuns: 200 },
  );
});
