import { mkdtempSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Writable } from 'node:stream';
import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { afterAll, expect, test, vi } from 'vitest';
import { itemsOf } from '../../../../e2e/support/otlp.ts';
import { spanWith } from './support.ts';

const directory = mkdtempSync(join(tmpdir(), 'otlp-output-'));
afterAll(() => rmSync(directory, { recursive: true }));

const namesIn = (text) =>
  text
    .split('\n')
    .slice(0, -1)
    .map((line) => itemsOf('traces', JSON.parse(line)).map(({ name }) => name));

test('a file gets one line of OTLP JSON for each request, and may be rotated', async () => {
  const output = join(directory, 'traces.jsonl');
  const exporter = new OtlpSpanExporter({ output });
  await exporter.export([spanWith({}, 'a'), spanWith({}, 'line\nbreak')]);
  await exporter.export([spanWith({}, 'c')]);
  renameSync(output, `${output}.1`);
  await exporter.export([spanWith({}, 'd')]);
  expect(namesIn(readFileSync(`${output}.1`, 'utf8'))).toEqual([['a', 'line\nbreak'], ['c']]);
  expect(namesIn(readFileSync(output, 'utf8'))).toEqual([['d']]);
});

test('a file that cannot be written is a final failure that names it', async () => {
  const output = join(directory, 'missing', 'traces.jsonl');
  const result = await new OtlpSpanExporter({ output }).export([spanWith({})]);
  expect(result).toMatchObject({ status: 'failure', retryable: false });
  expect(result.error.message).toContain(output);
});

test('a broken stream fails the export and not the process', async () => {
  const output = new Writable({ write: (_chunk, _encoding, done) => done(new Error('EPIPE')) });
  const exporter = new OtlpSpanExporter({ output });
  expect((await exporter.export([spanWith({})])).error.message).toContain('EPIPE');
  expect(await exporter.export([spanWith({})])).toMatchObject({ status: 'failure' });
  expect(output.listenerCount('error')).toBe(1);
});

test('retrying a write to a stalled stream does not repeat the line', async () => {
  const output = { write: vi.fn() };
  const batch = new OtlpSpanExporter({ output }).createBatch();
  batch.add(spanWith({}));
  const parcel = batch.seal();
  const controller = new AbortController();
  const first = parcel.send(controller.signal);
  await vi.waitFor(() => expect(output.write).toHaveBeenCalled(), 30_000);
  controller.abort();
  expect(await first).toEqual({ status: 'timeout' });
  const second = parcel.send(new AbortController().signal);
  output.write.mock.calls[0][1]();
  expect(await second).toEqual({ status: 'success' });
  expect(output.write).toHaveBeenCalledOnce();
});
