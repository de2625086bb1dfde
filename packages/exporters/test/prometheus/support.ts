import { DiagLogLevel, diag } from '@spanlight/api';
import { PrometheusExporter } from '@spanlight/exporters/prometheus';
import { MeterProvider } from '@spanlight/sdk';
import { onTestFinished } from 'vitest';

export const OPEN_METRICS = 'application/openmetrics-text; version=1.0.0';

/** An exporter on a free port until the test ends. Options under `provider` are the provider's. */
export function exposing({ provider: providerOptions, ...options } = {}) {
  const warnings = [];
  diag.setLogger({ warn: (line) => warnings.push(line) }, DiagLogLevel.WARN);
  const exporter = new PrometheusExporter({
    host: '127.0.0.1',
    port: 0,
    scopeInfo: false,
    targetInfo: false,
    ...options,
  });
  const provider = new MeterProvider({ ...providerOptions, readers: [exporter] });
  onTestFinished(() => provider.shutdown());
  const get = async (headers) => fetch(await exporter.url(), { headers });
  const scrape = async (accept = '*/*') => (await (await get({ accept })).text()).split('\n').slice(0, -1);
  const samples = async (accept) => (await scrape(accept)).filter((line) => !line.startsWith('#'));
  return { exporter, provider, meter: provider.getMeter('test'), warnings, get, scrape, samples };
}
