import { type Context, context } from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import { bindCallbacks, Call, inContext, keepingContext, startCall } from '../db/call.ts';
import { PoolMetrics } from '../db/pools.ts';
import { sqlOperations } from '../db/sql.ts';
import { type Database, DatabaseTelemetry } from '../db/telemetry.ts';
import { guarded } from '../errors.ts';
import { type Class, exported, ownerOf } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import type { InstrumentationOptions } from '../options.ts';
import { type Method, watchOfficial, wrapMethod } from '../patch.ts';
import type { Instrumentation } from '../subscribe.ts';

interface Client {
  host?: string;
  port?: number;
  database?: string;
  connection?: { parsedStatements?: Record<string, string> };
}

const CALLER: unique symbol = Symbol.for('spanlight.pg.caller');

/** A request for a connection, in a pool's queue. */
interface Request {
  [CALLER]?: Context;
}

interface Pool {
  totalCount: number;
  idleCount: number;
  waitingCount: number;
  ending: boolean;
  options: { max: number };
  _clients?: Client[];
  _pendingQueue?: Request[];
  listenerCount(event: string): number;
}

/** A query's config, or an object that submits itself, such as a cursor. */
interface Query {
  text?: string;
  name?: string;
  values?: unknown;
  callback?: unknown;
  submit?: unknown;
  read?: unknown;
  cursor?: { text?: string };
}

// pool.query calls pool.connect, whose callback calls client.query. Each step hands on to the next one
// synchronously through these, which spares a pooled query two changes of the async context. They belong to no
// one copy of pg, since several may share one pg-pool.
let poolQuery: Query | string | undefined;
let poolCaller: Context | undefined;

/** A pool serves a request when another caller makes room. Its listeners and hooks work for the one that waited. */
function inWaitersContext(
  original: Method,
  pool: Pool,
  args: unknown[],
  request: Request | undefined,
): unknown {
  const caller = request?.[CALLER];
  return caller ? context.with(caller, original, pool, ...args) : original.apply(pool, args);
}

function textOf(query: Query | string, client: Client | undefined): unknown {
  if (typeof query === 'string') return query;
  return query.text ?? query.cursor?.text ?? client?.connection?.parsedStatements?.[query.name ?? ''];
}

/** The client tells a cursor or a stream how it ended. Listening for `error` instead would swallow the error. */
function followSubmittable(query: Query, call: Call): void {
  const { caller } = call;
  const stops = [
    wrapMethod(query, 'handleError', (handle) => call.endBefore(lastly(handle))),
    wrapMethod(query, 'handleReadyForQuery', (handle) => (...args) => {
      call.end();
      return lastly(handle).apply(query, args);
    }),
  ];
  if (typeof query.read === 'function') wrapMethod(query, 'read', keepingContext);

  function lastly(handle: Method): Method {
    return (...args) => {
      for (const stop of stops) stop();
      return context.with(caller, handle, query, ...args);
    };
  }
}

/** Traces the queries of `pg`, and measures its pools. Takes the module's default export or its namespace. */
export function instrumentPg(pg: unknown, options: InstrumentationOptions = {}): Instrumentation {
  const telemetry = new DatabaseTelemetry('pg', 'postgresql', options);
  const operationOf = sqlOperations('postgresql');
  const databases = new WeakMap<Client | Pool, Database>();

  function databaseOf(client: Client): Database {
    let database = databases.get(client);
    if (database === undefined) {
      database = telemetry.database(client.host, client.port, client.database);
      databases.set(client, database);
    }
    return database;
  }

  function traceQuery(original: Method, client: Client, args: unknown[]): unknown {
    const [query, values, last] = args as [Query | string, unknown, unknown];
    const pooled = poolCaller;
    poolCaller = undefined;
    const call = startCall(
      (caller) => new Call(operationOf(databaseOf(client), textOf(query, client)), caller),
      pooled,
    );
    if (call === undefined) return original.apply(client, bindCallbacks(args));

    const config = typeof query === 'string' ? undefined : query;
    if (typeof config?.submit === 'function') {
      guarded('Following a cursor of pg', () => followSubmittable(config, call));
      return call.run(original, client, args);
    }
    const given = last || (typeof values === 'function' ? values : config?.callback);
    if (!given) return call.endWith(call.run(original, client, args));
    if (typeof given !== 'function') return call.run(original, client, args);

    const callback = call.endBefore(pooled ? (given as Method) : inContext(call.caller, given as Method));
    const bound = typeof values === 'function' ? undefined : values;
    if (config === undefined) return call.run(original, client, [query, bound, callback]);
    // Older versions write the callback into the config, so they get a copy.
    const { text, values: own } = config;
    const copy = {
      __proto__: Object.getPrototypeOf(config),
      ...config,
      text,
      values: bound || own,
      callback,
    };
    return call.run(original, client, [copy]);
  }

  function traceConnect(original: Method, pool: Pool, callback: unknown, pools: PoolMetrics<Pool>): unknown {
    const query = poolQuery;
    poolQuery = undefined;
    const caller = context.active();
    const since = monotonicMillis();
    let result: unknown;
    if (typeof callback !== 'function') {
      result = (original.call(pool, callback) as Promise<Client>).then((client) => {
        pools.waited(pool, since);
        return client;
      });
    } else {
      result = original.call(pool, (...args: unknown[]) => {
        const [error] = args;
        if (!error) pools.waited(pool, since);
        if (query === undefined) return context.with(caller, callback as Method, undefined, ...args);
        if (error) {
          const database = databases.get(pool) ?? telemetry.database();
          startCall(
            () => new Call(operationOf(database, textOf(query, undefined)), caller, since),
            caller,
          )?.end(error);
        } else poolCaller = caller;
        try {
          return callback(...args);
        } finally {
          poolCaller = undefined;
        }
      });
    }
    const request = pool._pendingQueue?.at(-1);
    if (request !== undefined) request[CALLER] ??= caller;
    // Only a client knows what the pool's options and the environment come to.
    const client = databases.has(pool) ? undefined : pool._clients?.[0];
    if (client !== undefined) {
      databases.set(pool, databaseOf(client));
      pools.watch(pool, databaseOf(client).name);
    }
    return result;
  }

  return instrumentLibrary('pg', function* () {
    const client = exported<Class>(pg, 'Client').prototype;
    const pool = ownerOf(exported(pg, 'Pool'), 'connect');
    const isOfficial = watchOfficial(client, 'query');
    // It patches pg twice, and undoes the first patch only if that is still the outermost.
    if (isOfficial()) return;
    const pools = new PoolMetrics<Pool>(telemetry.meter, (one) => ({
      used: one.totalCount - one.idleCount,
      idle: one.idleCount,
      pending: one.waitingCount,
      max: one.ending ? 0 : one.options.max,
    }));
    yield pools.stop;
    yield wrapMethod(client, 'connect', keepingContext);
    yield wrapMethod(
      client,
      'query',
      (original) =>
        function (this: Client, ...args) {
          return args[0] == null || isOfficial()
            ? original.apply(this, args)
            : traceQuery(original, this, args);
        },
    );
    yield wrapMethod(
      pool,
      'connect',
      (original) =>
        function (this: Pool, callback) {
          return isOfficial() ? original.call(this, callback) : traceConnect(original, this, callback, pools);
        },
    );
    yield wrapMethod(
      pool,
      'newClient',
      (original) =>
        function (this: Pool, ...args) {
          return inWaitersContext(original, this, args, args[0]);
        },
    );
    yield wrapMethod(
      pool,
      '_acquireClient',
      (original) =>
        function (this: Pool, ...args) {
          return inWaitersContext(original, this, args, this.listenerCount('acquire') ? args[1] : undefined);
        },
    );
    yield wrapMethod(
      pool,
      'query',
      (original) =>
        function (this: Pool, ...args) {
          poolQuery = args[0];
          try {
            return original.apply(this, bindCallbacks(args));
          } finally {
            poolQuery = undefined;
          }
        },
    );
  });
}
