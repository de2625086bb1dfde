import { join } from 'node:path';
import { makeDirectory } from '../../../e2e/services/directory.ts';
import { startOtelCollector } from '../../../e2e/services/index.ts';
import { node24 } from '../../../e2e/support/nodes.ts';
import { runNode } from '../../../e2e/support/run-node.ts';
import { root } from '../../../scripts/workspace.ts';

/** A running collector that exports to `backend`. */
export interface Contender {
  readonly pid: number;
  readonly url: string;
  stop(): Promise<unknown>;
}

/** Both keep errors, slow traces, one tenant and 5% of the rest, and decide this long after the root. */
export const ROOT_WAIT_MILLIS = 1000;

export async function startSpanlight(backend: string, memoryMib: number): Promise<Contender> {
  const config = {
    listen: { http: '127.0.0.1:0' },
    sampling: {
      keep: { errors: true, 'slower-than-millis': 500, attributes: { tenant: 'acme' } },
      'sample-probability': 0.05,
      'root-wait-millis': ROOT_WAIT_MILLIS,
    },
    exporters: [{ otlp: { endpoint: backend, signals: ['traces'] } }],
    limits: { 'memory-mib': memoryMib },
  };
  const directory = makeDirectory('bench');
  const file = directory.write('collector.json', JSON.stringify(config));
  const child = runNode([join(root, 'dist/cli.js'), 'collector', '--config', file], { node: node24() });
  const line = await child.waitForLine('Listening for OTLP/HTTP', 'stderr').finally(directory.remove);
  return {
    pid: child.pid,
    url: line.slice(line.indexOf('http://')),
    stop(): Promise<unknown> {
      child.kill();
      return child;
    },
  };
}

export async function startOfficial(backend: string): Promise<Contender> {
  const sampling = {
    decision_wait: '30s',
    decision_wait_after_root_received: `${ROOT_WAIT_MILLIS}ms`,
    // Enough that it evicts no trace undecided.
    num_traces: 500_000,
    // With these it frees a trace at its decision. Together they remember as many as ours does.
    decision_cache: { sampled_cache_size: 100_000, non_sampled_cache_size: 900_000 },
    policies: [
      { name: 'errors', type: 'status_code', status_code: { status_codes: ['ERROR'] } },
      { name: 'slow', type: 'latency', latency: { threshold_ms: 500 } },
      { name: 'tenant', type: 'string_attribute', string_attribute: { key: 'tenant', values: ['acme'] } },
      { name: 'share', type: 'probabilistic', probabilistic: { sampling_percentage: 5 } },
    ],
  };
  const route = { receivers: ['otlp'], processors: ['tail_sampling', 'batch'], exporters: ['otlphttp'] };
  const { pid, ports, stop } = await startOtelCollector(
    ({ http }) => ({
      receivers: { otlp: { protocols: { http: { endpoint: `127.0.0.1:${http}` } } } },
      processors: { tail_sampling: sampling, batch: { timeout: '50ms' } },
      exporters: { otlphttp: { endpoint: backend, compression: 'none' } },
      service: { pipelines: { traces: route } },
    }),
    { env: { GOMAXPROCS: '1' } },
  );
  return { pid, url: `http://127.0.0.1:${ports.http}`, stop };
}
