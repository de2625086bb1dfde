import type { PrometheusExporterOptions } from '@spanlight/exporters/prometheus';
import { type Deadline, MetricReader, type Outcome } from '@spanlight/sdk';
import { warn } from '@spanlight/sdk/internal';

type Address = Pick<PrometheusExporterOptions, 'host' | 'port'>;

/** Aggregates from the first measurement. The scrape endpoint reads from it as soon as its module is loaded. */
export class DeferredPrometheusReader extends MetricReader {
  readonly #address: Address;
  #endpoint: Promise<MetricReader | undefined> | undefined;

  constructor(address: Address) {
    super();
    this.#address = address;
  }

  listen(): void {
    this.#endpoint = import('@spanlight/exporters/prometheus')
      .then(({ PrometheusExporter }) =>
        Object.assign(new PrometheusExporter(this.#address), { collect: this.collect.bind(this) }),
      )
      .catch((error) => void warn('prometheus', 'Prometheus metrics cannot be served', error));
  }

  override async shutdown(deadline?: Deadline): Promise<Outcome> {
    const outcome = await super.shutdown(deadline);
    return (await this.#endpoint)?.shutdown(deadline) ?? outcome;
  }
}
