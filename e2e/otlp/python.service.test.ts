import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { python, startRecordingCollector } from '../services/index.ts';
import { itemsOf, runNode } from '../support/index.ts';

test("a trace that crosses our service and one on Python's official SDK comes out as one", async () => {
  const collector = await startRecordingCollector();
  onTestFinished(() => collector.stop());
  const script = join(import.meta.dirname, 'fixtures/service.py');
  const service = spawn(python(), [script, `${collector.otlpHttpUrl}/v1/traces`], {
    env: {},
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  onTestFinished(() => void service.kill());
  const port = Number((await once(service.stdout, 'data'))[0]);

  const exit = await runNode(
    ['--import', 'spanlight/register', 'otlp/fixtures/service.js', `http://127.0.0.1:${port}/`],
    {
      env: { OTEL_SERVICE_NAME: 'node', OTEL_EXPORTER_OTLP_ENDPOINT: collector.otlpHttpUrl },
    },
  );
  expect(exit).toMatchObject({ code: 0, stderr: '' });

  const spans = await vi.waitFor(() => {
    const written = collector.read('traces').flatMap((request) => itemsOf('traces', request));
    expect(written).toHaveLength(4);
    return written;
  }, 30_000);
  const chain = [spans.find(({ parentSpanId }) => !parentSpanId)];
  while (chain.length < 4) chain.push(spans.find(({ parentSpanId }) => parentSpanId === chain.at(-1).spanId));
  const kinds = { 2: 'server', 3: 'client' };
  expect(chain.map(({ resource, kind }) => `${resource['service.name']} ${kinds[kind]}`)).toEqual([
    'node client',
    'python server',
    'python client',
    'node server',
  ]);
  expect(new Set(spans.map(({ traceId }) => traceId)).size).toBe(1);
  expect(chain[1].attributes.tenant).toBe('acme & söhne');
});
