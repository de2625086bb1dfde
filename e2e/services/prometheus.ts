import { makeDirectory } from './directory.ts';
import { systemPath } from './installed.ts';
import { freePort, host } from './ports.ts';
import { launch, type Service } from './process.ts';

/** One series of an instant query. */
export interface PrometheusSample {
  metric: Record<string, string>;
  value: [time: number, value: string];
}

/** A running Prometheus that stores exemplars. Its first scrape comes some five seconds after it starts. */
export interface Prometheus extends Service {
  /** The base URL of its HTTP API, without `/api/v1`. */
  readonly url: string;
  /** Evaluates a PromQL expression that gives an instant vector. */
  query(expression: string): Promise<PrometheusSample[]>;
}

/** Starts Prometheus, which scrapes each `host:port` of `targets` every second as the job `spanlight`. */
export async function startPrometheus(options: {
  targets: string[];
  metricsPath?: string;
}): Promise<Prometheus> {
  const { targets, metricsPath = '/metrics' } = options;
  const command = systemPath('prometheus', 'prometheus');
  const address = `${host}:${await freePort()}`;
  const directory = makeDirectory('prometheus');
  const config = {
    global: { scrape_interval: '1s' },
    scrape_configs: [{ job_name: 'spanlight', metrics_path: metricsPath, static_configs: [{ targets }] }],
  };
  const prometheus = await launch({
    name: 'Prometheus',
    command,
    args: [
      `--config.file=${directory.write('config.json', JSON.stringify(config))}`,
      `--storage.tsdb.path=${directory.path}/data`,
      `--web.listen-address=${address}`,
      '--enable-feature=exemplar-storage',
    ],
    directory,
    ready: /Server is ready to receive web requests/,
  });
  const url = `http://${address}`;
  return {
    ...prometheus,
    url,
    async query(expression) {
      const response = await fetch(`${url}/api/v1/query?query=${encodeURIComponent(expression)}`);
      if (!response.ok) throw new Error(`Prometheus refused ${expression}: ${await response.text()}`);
      return ((await response.json()) as { data: { result: PrometheusSample[] } }).data.result;
    },
  };
}
