import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, onTestFinished, test } from 'vitest';
import { runNode } from '../support/index.ts';
import { receiver } from './support.ts';

test('threads and cluster workers that share an instance id each get their own', async () => {
  const backend = await receiver();
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: backend.url,
    OTEL_RESOURCE_ATTRIBUTES: 'service.instance.id=pod',
    SPANLIGHT_EXIT_TIMEOUT: '30000',
  };
  const running = runNode(
    ['--import', 'spanlight/register', join(import.meta.dirname, 'fixtures/workers.js')],
    { env },
  );
  expect(await running).toMatchObject({ code: 0, stderr: '' });
  const resources = Object.fromEntries(backend.spans().map(({ name, resource }) => [name, resource]));
  expect(resources).toMatchObject({
    main: { 'service.instance.id': 'pod' },
    thread: { 'service.instance.id': `pod-${running.pid}-${resources.thread['thread.id']}` },
    cluster: { 'service.instance.id': `pod-${resources.cluster['process.pid']}` },
  });
});

test('processes that resume from one snapshot make different ids, also within one trace', async () => {
  const cwd = mkdtempSync(join(tmpdir(), 'spanlight-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  const contents = `
    import { ROOT_CONTEXT, trace } from 'spanlight/api';
    import { TracerProvider } from 'spanlight/sdk';
    const tracer = new TracerProvider().getTracer('app');
    const caller = trace.setSpanContext(ROOT_CONTEXT, { traceId: 'a'.repeat(32), spanId: 'b'.repeat(16), traceFlags: 1, isRemote: true });
    tracer.startSpan('warm').end();
    require('node:v8').startupSnapshot.setDeserializeMainFunction(() =>
      console.log(tracer.startSpan('call', {}, caller).spanContext().spanId, tracer.startSpan('job').spanContext().traceId));`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    platform: 'node',
    outfile: join(cwd, 'app.cjs'),
    logLevel: 'error',
  });
  await runNode(['--build-snapshot', 'app.cjs'], { cwd });
  const resume = async () =>
    (await runNode(['--snapshot-blob', 'snapshot.blob'], { cwd })).stdout.trim().split(' ');
  expect(new Set([...(await resume()), ...(await resume())]).size).toBe(4);
});
