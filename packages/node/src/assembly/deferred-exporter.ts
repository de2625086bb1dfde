import { failure, Lazy, outcomeOf } from '@spanlight/common';
import type { Batch, Deadline, ExportResult, Outcome } from '@spanlight/sdk';
import type { ExitExporter, Exporter } from '@spanlight/sdk/internal';

type Loaded<Payload, Item> = Exporter<Payload> & { createBatch?(): Batch<Item> };

/**
 * Stands in for an exporter whose module is still loading; the queue in front of it holds the data meanwhile.
 * If there never is an exporter, each export fails with the reason, so that the loss is counted and told.
 */
export class DeferredExporter<Payload, Item = never> implements Exporter<Payload> {
  readonly #exporter: Lazy<Loaded<Payload, Item>>;

  constructor(loading: Promise<Loaded<Payload, Item>>) {
    this.#exporter = new Lazy(() => loading);
    this.#exporter.load().catch(() => {});
  }

  /** The exporter's own, once it is there. */
  get createBatch(): (() => Batch<Item>) | undefined {
    const { current } = this.#exporter;
    return current?.createBatch?.bind(current);
  }

  get sendAtExit(): ExitExporter['sendAtExit'] {
    const current = this.#exporter.current as ExitExporter | undefined;
    return current?.sendAtExit?.bind(current);
  }

  export(payload: Payload, signal?: AbortSignal): Promise<ExportResult> {
    // Without a wait if it can, since there is no later at exit.
    const { current } = this.#exporter;
    if (current !== undefined) return current.export(payload, signal);
    return this.#exporter.load().then((exporter) => exporter.export(payload, signal), failure);
  }

  forceFlush(deadline?: Deadline): Promise<Outcome> {
    return outcomeOf(async () => (await this.#exporter.load()).forceFlush?.(deadline));
  }

  shutdown(deadline?: Deadline): Promise<Outcome> {
    return outcomeOf(async () => (await this.#exporter.load()).shutdown?.(deadline));
  }
}
