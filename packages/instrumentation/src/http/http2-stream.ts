import type { Http2Stream } from 'node:http2';
import { type Context, context } from '@spanlight/api';
import { guarded } from '../errors.ts';
import type { Emit } from './served-request.ts';

/** How a stream has fared, which its `rstCode` does not tell: Node sets that whichever side resets it. */
export interface StreamFate {
  /** This side closed the stream while it and its connection were open. */
  closedHere: boolean;
  /** By then this side had written all that it meant to. */
  wroteAll: boolean;
  timedOut: boolean;
}

/** Runs the listeners of a stream in a context. `observe` hears of each event after them. */
export function emitInContext(
  stream: Http2Stream,
  active: Context,
  observe?: (event: unknown, ...args: unknown[]) => void,
): void {
  const emit: Emit = stream.emit;
  stream.emit = (event: string | symbol, ...args: unknown[]): boolean => {
    try {
      return context.with(active, emit, stream, event, ...args);
    } finally {
      if (observe) guarded('Following an HTTP/2 stream', () => observe(event, ...args));
    }
  };
}

/** Keeps the answer up to date. */
export function fateOf(stream: Http2Stream): StreamFate {
  const fate: StreamFate = { closedHere: false, wroteAll: false, timedOut: false };
  const { session } = stream;
  for (const name of ['close', 'destroy'] as const) {
    const original = stream[name] as (...args: unknown[]) => never;
    stream[name] = (...args: unknown[]): never => {
      if (!stream.closed && !stream.destroyed && !session?.destroyed && !session?.socket?.destroyed) {
        fate.closedHere = true;
        fate.wroteAll = stream.writableEnded;
      }
      return original.apply(stream, args);
    };
  }
  stream.once('timeout', () => {
    fate.timedOut = true;
  });
  return fate;
}

/** Whether these are the headers of a gRPC call, and not of gRPC-Web. */
export function isGrpc(contentType: unknown): boolean {
  return typeof contentType === 'string' && /^application\/grpc(?:$|[+;])/.test(contentType);
}
