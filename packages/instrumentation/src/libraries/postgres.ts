import { Call, keepingContext, startCall } from '../db/call.ts';
import { createWaitTime, POOL_NAME } from '../db/pools.ts';
import { sqlOperations } from '../db/sql.ts';
import { DatabaseTelemetry } from '../db/telemetry.ts';
import { guarded } from '../errors.ts';
import type { Class } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import type { InstrumentationOptions } from '../options.ts';
import { type Method, wrapMethod } from '../patch.ts';
import { type Instrumentation, type Stop, subscribe } from '../subscribe.ts';

/** What version 4 publishes. The server is known only once the query has been sent. */
interface Trace {
  query: string | null;
  database?: string;
  host: string | null;
  port: number | null;
  queued: number;
  sent: number | null;
  error?: unknown;
}

/** A query of version 3. It does not know its server, and has its whole text only once it has been sent. */
interface Query {
  executed: boolean;
  strings: string[];
  string?: string;
  handler: object;
  resolve: Method;
  reject: Method;
}

type Postgres = (options: object) => { unsafe(text: string): object };

/** The package does not export its queries' class. A client that is never used opens no connection. */
function queryPrototype(postgres: unknown): object {
  const { Query, default: create = postgres } = postgres as { Query?: Class; default?: unknown };
  return Query?.prototype ?? Object.getPrototypeOf((create as Postgres)({ max: 1 }).unsafe(''));
}

/** Traces the queries of `postgres`. Takes the module's default export or its namespace. */
export function instrumentPostgres(postgres: unknown, options: InstrumentationOptions = {}): Instrumentation {
  const telemetry = new DatabaseTelemetry('postgres', 'postgresql', options);
  const operationOf = sqlOperations('postgresql');
  const waitTime = createWaitTime(telemetry.meter);

  function subscribeToQueries(isNewest: () => boolean): Stop {
    const calls = new WeakMap<Trace, Call>();
    let underWay = 0;
    let stopped = false;
    const start = (trace: Trace): void => {
      if (!isNewest() || calls.has(trace) || trace.error !== undefined) return;
      const database = telemetry.database(undefined, undefined, trace.database);
      const call = startCall((caller) => new Call(operationOf(database, trace.query), caller));
      if (call === undefined) return;
      calls.set(trace, call);
      underWay++;
    };
    // In a bundle the first `start` is over before we subscribe, and `end` follows it at once.
    const stops = ['start', 'end'].map((event) => subscribe(`tracing:postgres:query:${event}`, start));
    const stopEnding = subscribe<Trace>('tracing:postgres:query:asyncStart', (trace) => {
      const call = calls.get(trace);
      if (call === undefined) return;
      const database = telemetry.database(trace.host ?? undefined, trace.port ?? undefined, trace.database);
      call.update(operationOf(database, trace.query));
      call.end(trace.error);
      if (trace.sent !== null)
        waitTime.record((trace.sent - trace.queued) / 1000, { [POOL_NAME]: database.name });
      if (--underWay === 0 && stopped) stopEnding();
    });
    return () => {
      stopped = true;
      for (const stop of stops) stop();
      if (underWay === 0) stopEnding();
    };
  }

  const unknownServer = telemetry.database();
  const followed = new WeakMap<Query, { call: Call; resolve?: Method }>();

  function follow(query: Query): void {
    // The library's own queries have a handler without `debug`. So has that of a file, which has no text yet.
    if (!query.executed && ('debug' in query.handler || query.strings.length === 0)) {
      const call = startCall(
        (caller) => new Call(operationOf(unknownServer, query.strings.join('?')), caller),
      );
      if (call !== undefined) followed.set(query, { call });
    }
    // A cursor replaces these two functions for each batch of rows.
    const state = followed.get(query);
    if (state === undefined || state.resolve === query.resolve) return;
    const { resolve, reject } = query;
    const end = (error?: unknown): void => {
      if (query.string) state.call.update(operationOf(unknownServer, query.string));
      state.call.end(error);
    };
    query.resolve = state.resolve = (result) => {
      end();
      return resolve(result);
    };
    query.reject = (error) => {
      end(error);
      return reject(error);
    };
  }

  return instrumentLibrary('postgres', function* (isNewest) {
    yield subscribeToQueries(isNewest);
    if (postgres === undefined) return;
    const query = queryPrototype(postgres);
    yield wrapMethod(query, 'cursor', keepingContext);
    yield wrapMethod(query, 'forEach', keepingContext);
    const publishes = 'run' in query;
    if (publishes) return;
    yield wrapMethod(
      query,
      'handle',
      (original) =>
        function (this: Query) {
          guarded('Following a query of postgres', () => follow(this));
          return original.call(this);
        },
    );
  });
}
