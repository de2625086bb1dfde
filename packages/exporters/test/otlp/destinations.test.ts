import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OtlpLogRecordExporter, OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { BatchLogRecordProcessor, BatchSpanProcessor, LoggerProvider, TracerProvider } from '@spanlight/sdk';
import { expect, onTestFinished, test } from 'vitest';
import { startReceiver } from '../../../../e2e/support/receiver.ts';

test('each destination has its own queue and retries, so a busy one neither stalls nor repeats the other', async () => {
  let isBusy = true;
  const busy = await startReceiver({ answer: () => (isBusy ? { status: 503 } : undefined) });
  const well = await startReceiver();
  onTestFinished(() => Promise.all([busy.stop(), well.stop()]));
  const processors = [busy, well].map(
    ({ url }) => new BatchSpanProcessor(new OtlpSpanExporter({ endpoint: url }), { maxExportBatchSize: 1 }),
  );
  const provider = new TracerProvider({ spanProcessors: processors });
  const delivered = () => processors.map((processor) => processor.stats().delivered);
  for (const name of ['a', 'b']) provider.getTracer('test').startSpan(name).end();

  await expect
    .poll(() => [delivered(), busy.requests.length > 0], { timeout: 20_000 })
    .toEqual([[0, 2], true]);
  isBusy = false;
  expect(await provider.shutdown()).toEqual({ status: 'success' });
  expect([delivered(), well.requests.length]).toEqual([[2, 2], 2]);
});

test('log records go to a file as lines of OTLP JSON', async () => {
  const directory = mkdtempSync(join(tmpdir(), 'otlp-logs-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  const output = join(directory, 'logs.jsonl');
  const provider = new LoggerProvider({
    logRecordProcessors: [new BatchLogRecordProcessor(new OtlpLogRecordExporter({ output }))],
  });
  provider.getLogger('test').emit({ body: 'written' });
  await provider.shutdown();
  const [line, rest] = readFileSync(output, 'utf8').split('\n');
  expect([JSON.parse(line).resourceLogs[0].scopeLogs[0].logRecords, rest]).toMatchObject([
    [{ body: { stringValue: 'written' } }],
    '',
  ]);
});
