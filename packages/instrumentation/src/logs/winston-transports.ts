import { wrapMethod } from '../patch.ts';
import type { Info } from './winston-line.ts';

export interface Transport {
  readonly format?: unknown;
  /** Whether the transport's level and switches let a line through. */
  _accept?(write: { chunk: Info }): boolean;
}

type Send = (formatted: Info) => void;

const waiting = new WeakMap<Info, Send>();
const watched = new WeakSet<Transport>();

/** A transport takes a line in `_write`, or in `_accept` if it was buffered, and hands `log` a formatted copy. */
function watch(transport: Transport): void {
  watched.add(transport);
  let taken: Info | undefined;
  const noteTaken = (name: string, lineOf: (argument: Info) => unknown): void => {
    wrapMethod(transport, name, (take) => (...args) => {
      taken = lineOf(args[0]) as Info;
      return take.apply(transport, args);
    });
  };
  noteTaken('_write', (info) => info);
  noteTaken('_accept', ({ chunk }) => chunk);
  wrapMethod(transport, 'log', (log) => (...args) => {
    const send = taken && waiting.get(taken);
    if (taken) waiting.delete(taken);
    taken = undefined;
    send?.(args[0]);
    return log.apply(transport, args);
  });
}

/**
 * Calls `send` once with a line as it is written, or never if no transport writes it. Where every transport has a
 * format of its own, which may redact, that is as the first of them writes it.
 */
export function whenWritten(transports: readonly Transport[], info: Info, send: Send): void {
  const writers = transports.filter((transport) => transport._accept?.({ chunk: info }));
  if (writers.some(({ format }) => !format)) {
    send(info);
  } else if (writers.length > 0) {
    for (const writer of writers) if (!watched.has(writer)) watch(writer);
    waiting.set(info, send);
  }
}

/** Whether @opentelemetry/winston-transport makes the records. The official instrumentation adds that too. */
export function sendsRecords(transports: readonly Transport[]): boolean {
  return transports.some((transport) => transport.constructor.name === 'OpenTelemetryTransportV3');
}
