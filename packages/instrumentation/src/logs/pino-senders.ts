import { wrapMethod } from '../patch.ts';
import { type Stop, subscribe } from '../subscribe.ts';

/** A pino destination: a multistream has `streams`, and a transport has a `worker`. */
export interface Destination {
  readonly streams?: readonly { readonly stream: Destination; readonly level: number }[];
  readonly worker?: object;
}

const TRANSPORT = 'pino-opentelemetry-transport';
const sendingWorkers = new WeakSet<object>();

/**
 * Notes the workers that run pino-opentelemetry-transport. pino keeps no record of a worker's targets, but it
 * resolves each of them just before it starts the worker. One that is given as a path shows only in the worker's name.
 */
export function* watchTransports(): Iterable<Stop> {
  let resolved = false;
  yield wrapMethod(
    process.getBuiltinModule('node:module'),
    '_resolveFilename',
    (resolve) =>
      function resolveFilename(...args): unknown {
        const file = resolve.apply(this, args);
        resolved ||= args[0] === TRANSPORT;
        return file;
      },
  );
  yield subscribe<{ worker: { threadName?: string | null } }>('worker_threads', ({ worker }) => {
    if (resolved || worker.threadName?.includes(TRANSPORT)) sendingWorkers.add(worker);
    resolved = false;
  });
}

/** Whether a line of this level is written here, and becomes a record in no other way. */
export function needsRecord(destination: Destination, level: number): boolean {
  const { streams } = destination;
  if (Array.isArray(streams) && streams.every((one) => level < one.level)) return false;
  return !sendsRecords(destination);
}

/** Whether the official instrumentation or pino-opentelemetry-transport makes records of what is written here. */
function sendsRecords(destination: Destination): boolean {
  const { streams, worker } = destination;
  if (worker !== undefined) return sendingWorkers.has(worker);
  if (!Array.isArray(streams)) return false;
  return streams.some(({ stream }) => stream.constructor?.name === 'OTelPinoStream' || sendsRecords(stream));
}
