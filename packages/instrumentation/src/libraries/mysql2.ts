import type { EventEmitter } from 'node:events';
import { type Context, context } from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import { bindCallbacks, Call, inContext, keepingContext, startCall } from '../db/call.ts';
import { PoolMetrics } from '../db/pools.ts';
import { sqlOperations } from '../db/sql.ts';
import { type Database, DatabaseTelemetry } from '../db/telemetry.ts';
import { type Class, exported, ownerOf } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import type { InstrumentationOptions } from '../options.ts';
import { type Method, watchOfficial, wrapMethod } from '../patch.ts';
import type { Instrumentation, Stop } from '../subscribe.ts';

// The channels of mysql2 are not used. They publish a query with its values filled in, and subscribing to them
// swallows the error of a streamed query that the application does not listen for.

interface Config {
  host?: string;
  port?: number;
  socketPath?: string;
  database?: string;
}

interface Connection extends EventEmitter {
  config: Config;
}

interface Pool {
  config: { connectionLimit: number; connectionConfig: Config };
  _closed: boolean;
  _allConnections: { length: number };
  _freeConnections: { length: number };
  _connectionQueue: { length: number };
}

/** A query's options, or the command that a pool has made of them. */
type Sql = string | { sql?: string; onResult?: Method } | undefined;

const textOf = (sql: Sql): unknown => (typeof sql === 'string' ? sql : sql?.sql);

/** The streamed queries of a connection, which hear nothing when it is lost. */
const streamed = new WeakMap<Connection, Set<Call>>();

function runStreamed(call: Call, connection: Connection, run: () => unknown): unknown {
  const calls = streamed.get(connection) ?? new Set();
  if (!streamed.has(connection)) {
    streamed.set(connection, calls);
    connection.on(process.getBuiltinModule('node:events').errorMonitor, (error) => {
      for (const one of calls) one.end(error);
      calls.clear();
    });
  }
  // A closed connection reports its error during the call.
  calls.add(call);
  const { caller } = call;
  let command: EventEmitter | undefined;
  try {
    command = run() as EventEmitter | undefined;
  } finally {
    if (command === undefined) calls.delete(call);
  }
  if (command === undefined) return command;
  wrapMethod(command, 'emit', (emit) => (event, ...args) => {
    if (event === 'error' || event === 'end') {
      calls.delete(call);
      call.end(event === 'error' ? args[0] : undefined);
    }
    return inContext(caller, emit).call(command, event, ...args);
  });
  return command;
}

/** Traces the queries of `mysql2` and `mysql2/promise`, and measures their pools. Takes the module `mysql2`. */
export function instrumentMysql2(mysql2: unknown, options: InstrumentationOptions = {}): Instrumentation {
  const telemetry = new DatabaseTelemetry('mysql2', 'mysql', options);
  const operationOf = sqlOperations('mysql');
  const databaseOf = ({ host, port, socketPath, database }: Config): Database =>
    telemetry.database(socketPath || host, socketPath ? undefined : port, database);

  function trace(
    original: Method,
    self: unknown,
    args: unknown[],
    connection: Connection,
    sql: Sql,
  ): unknown {
    const call = startCall(
      (caller) => new Call(operationOf(databaseOf(connection.config), textOf(sql)), caller),
    );
    if (call === undefined) return original.apply(self, bindCallbacks(args));
    const at = args.findIndex((arg) => typeof arg === 'function');
    if (at >= 0) args[at] = call.endBefore(inContext(call.caller, args[at] as Method));
    else if (typeof sql === 'object' && sql?.onResult)
      sql.onResult = call.endBefore(inContext(call.caller, sql.onResult));
    else return runStreamed(call, connection, () => call.run(original, self, args));
    return call.run(original, self, args);
  }

  function* attachToConnections(type: Class): Iterable<Stop> {
    const connection = ownerOf(type, 'addCommand');
    const isOfficial = watchOfficial(connection, 'query');
    for (const name of ['query', 'execute']) {
      yield wrapMethod(
        connection,
        name,
        (original) =>
          function (this: Connection, ...args) {
            return isOfficial() ? original.apply(this, args) : trace(original, this, args, this, args[0]);
          },
      );
    }
    for (const name of ['connect', 'ping', 'changeUser']) yield wrapMethod(connection, name, keepingContext);

    // The class of prepared statements is not exported, so it is wrapped when the first one is made.
    let stopStatements: Stop | undefined;
    const traceStatement = (original: Method): Method =>
      function (this: { query: string; _connection: Connection }, ...args) {
        return trace(original, this, args, this._connection, this.query);
      };
    yield () => stopStatements?.();
    yield wrapMethod(
      connection,
      'prepare',
      (original) =>
        function (this: Connection, sql, callback) {
          if (typeof callback !== 'function') return original.call(this, sql, callback);
          const prepared: Method = function (this: unknown, ...args) {
            if (typeof args[1]?.execute === 'function')
              stopStatements ??= wrapMethod(Object.getPrototypeOf(args[1]), 'execute', traceStatement);
            return callback.apply(this, args);
          };
          return original.call(this, sql, inContext(context.active(), prepared));
        },
    );
  }

  function* attachToPools(type: Class): Iterable<Stop> {
    const pool = ownerOf(type, 'getConnection');
    const pools = new PoolMetrics<Pool>(telemetry.meter, (one) => ({
      used: one._closed ? 0 : one._allConnections.length - one._freeConnections.length,
      idle: one._closed ? 0 : one._freeConnections.length,
      pending: one._connectionQueue.length,
      max: one._closed ? 0 : one.config.connectionLimit,
    }));
    yield pools.stop;
    /** The query that is asking for a connection. It gets its span here if there is none to be had. */
    let asking: Sql;
    /** When a connection is lost, the pool asks itself again for the next caller in its queue. */
    const waiting = new WeakMap<Method, Context>();
    yield wrapMethod(
      pool,
      'getConnection',
      (original) =>
        function (this: Pool, callback) {
          const [sql, caller, since] = [asking, context.active(), monotonicMillis()];
          asking = undefined;
          if (typeof callback !== 'function') return original.call(this, callback);
          const waiter = waiting.get(callback);
          if (waiter !== undefined) return context.with(waiter, original, this, callback);
          const database = databaseOf(this.config.connectionConfig);
          pools.watch(this, database.name);
          const served = inContext(caller, (...args) => {
            if (!args[0]) pools.waited(this, since);
            else if (sql)
              startCall(() => new Call(operationOf(database, textOf(sql)), caller, since))?.end(args[0]);
            return callback(...args);
          });
          waiting.set(served, caller);
          return original.call(this, served);
        },
    );
    for (const name of ['query', 'execute']) {
      yield wrapMethod(
        pool,
        name,
        (original) =>
          function (this: Pool, ...args) {
            asking = args[0];
            try {
              return original.apply(this, args);
            } finally {
              asking = undefined;
            }
          },
      );
    }
  }

  return instrumentLibrary('mysql2', function* () {
    // `mysql2/promise` does not load the main module, so the module hook hands over each class by itself.
    const types =
      typeof mysql2 === 'function' ? [mysql2] : ['Connection', 'Pool'].map((name) => exported(mysql2, name));
    for (const type of types as Class[])
      yield* 'getConnection' in type.prototype ? attachToPools(type) : attachToConnections(type);
  });
}
