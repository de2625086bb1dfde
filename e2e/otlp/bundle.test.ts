import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { runNode } from '../support/index.ts';
import { PROTOCOLS, receiverFor } from './support.ts';

const contents = `
  import { OtlpSpanExporter } from '@spanlight/exporters/otlp';
  import { BatchSpanProcessor, TracerProvider } from '@spanlight/sdk';
  const exporter = new OtlpSpanExporter({ endpoint: process.argv[2], protocol: process.argv[3], compression: 'gzip' });
  const provider = new TracerProvider({ spanProcessors: [new BatchSpanProcessor(exporter)] });
  provider.getTracer('t').startSpan('bundled').end();
  provider.shutdown();
`;

test.each([
  ['esm', 'app.mjs'],
  ['cjs', 'app.cjs'],
])('every protocol works inside a single-file %s bundle', async (format, file) => {
  const cwd = mkdtempSync(join(tmpdir(), 'otlp-bundle-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const stdin = { contents, resolveDir: import.meta.dirname };
  await build({
    stdin,
    format,
    bundle: true,
    minify: true,
    logLevel: 'error',
    platform: 'node',
    tsconfigRaw: {},
    outfile: join(cwd, file),
  });
  for (const protocol of PROTOCOLS) {
    const receiver = await receiverFor(protocol);
    expect(await runNode([file, receiver.url, protocol], { cwd })).toMatchObject({ code: 0, stderr: '' });
    expect(receiver.spans()).toMatchObject([{ name: 'bundled' }]);
  }
});
