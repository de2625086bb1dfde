import { wrapMethod } from '../patch.ts';
import { type Stop, subscribe } from '../subscribe.ts';

/** A pino destination: a multistream has `streams`, and a transport has a `worker`. */
export interface Destination {
  readonly streams?: readonly { readonly stream: Destination }[];
  readonly worker?: object;
}

const sendingWorkers = new WeakSet<object>();

/**
 * Notes the workers that run pino-opentelemetry-transport. pino keeps no record of a worker's targets, but it
 * resolves each of them just before it starts the worker.
 */
export function* watchTransports(): Iterable<Stop> {
  let resolved = false;
  yield wrapMethod(
    process.getBuiltinModule('node:module'),
    '_resolveFilename',
    (resolve) =>
      function resolveFilename(...args): unknown {
        const file = resolve.apply(this, args);
        resolved ||= args[0] === 'pino-opentelemetry-transport';
        return file;
      },
  );
  yield subscribe<{ worker: object }>('worker_threads', ({ worker }) => {
    if (resolved) sendingWorkers.add(worker);
    resolved = false;
  });
}

/** Whether the official instrumentation or pino-opentelemetry-transport makes records of what is written here. */
export function sendsRecords(destination: Destination): boolean {
  const { streams, worker } = destination;
  if (worker !== undefined) return sendingWorkers.has(worker);
  if (!Array.isArray(streams)) return false;
  return streams.some(({ stream }) => stream.constructor?.name === 'OTelPinoStream' || sendsRecords(stream));
}
