import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
import { expect, onTestFinished, test } from 'vitest';
import { record } from '../zipkin/support.ts';

test.each([
  ['a torn line', '{"resourceSp', ['{"resourceSp']],
  ['a whole line', '{}\n', ['{}']],
  ['nothing', '', []],
])('after %s, each writer of a file adds a line of its own', async (_, before, kept) => {
  const folder = await mkdtemp(join(tmpdir(), 'spanlight-'));
  onTestFinished(() => rm(folder, { recursive: true }));
  const output = join(folder, 'spans.jsonl');
  await writeFile(output, before);
  const spans = record((tracer) => tracer.startSpan('next').end());
  await Promise.all([1, 2, 3].map(() => new OtlpSpanExporter({ output }).export(spans)));
  const whole = expect.stringMatching(/^\{"resourceSpans":.*"next".*\}$/);
  expect((await readFile(output, 'utf8')).split('\n')).toEqual([...kept, whole, whole, whole, '']);
});
