import type { Batch, Deadline, ExportResult, Outcome } from '@spanlight/sdk';
import { type Exporter, failure, outcomeOf } from '@spanlight/sdk/internal';

type Loaded<Payload, Item> = Exporter<Payload> & { createBatch?(): Batch<Item> };

/**
 * Stands in for an exporter whose module is still loading; the queue in front of it holds the data meanwhile.
 * If there never is an exporter, each export fails with the reason, so that the loss is counted and told.
 */
export class DeferredExporter<Payload, Item = never> implements Exporter<Payload> {
  /** The exporter's own, once it is there. */
  createBatch?(): Batch<Item>;
  readonly #loading: Promise<Loaded<Payload, Item>>;

  constructor(loading: Promise<Loaded<Payload, Item>>) {
    this.#loading = loading;
    loading.then(
      (exporter) => {
        this.createBatch = exporter.createBatch?.bind(exporter);
      },
      () => {},
    );
  }

  export(payload: Payload, signal?: AbortSignal): Promise<ExportResult> {
    return this.#loading.then((exporter) => exporter.export(payload, signal), failure);
  }

  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return outcomeOf(async () => (await this.#loading).forceFlush?.(deadline));
  }

  shutdown(deadline?: Deadline): Promise<Outcome> {
    return outcomeOf(async () => (await this.#loading).shutdown?.(deadline));
  }
}
