import { context } from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import { bindCallbacks, Call, inContext, startCall } from '../db/call.ts';
import { PoolMetrics } from '../db/pools.ts';
import { type Database, DatabaseTelemetry } from '../db/telemetry.ts';
import { guarded } from '../errors.ts';
import { type Class, exported, ownerOf } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import type { InstrumentationOptions } from '../options.ts';
import { type Method, watchOfficial, wrapMethod } from '../patch.ts';
import type { Instrumentation, Stop } from '../subscribe.ts';
import { leaveAlone } from '../unsupported.ts';

// Command monitoring is not used: it must be set on each client, which then emits events and decodes every reply.

interface Pool {
  address: string;
  closed: boolean;
  availableConnectionCount: number;
  currentCheckedOutCount: number;
  waitQueueSize: number;
  options: {
    maxPoolSize: number;
    connectionType: Class;
    hostAddress: { host?: string; port?: number; socketPath?: string };
  };
}

interface Topology {
  s?: { servers?: Map<string, { pool?: Pool; s?: { pool?: Pool } }> };
  isConnected?: () => boolean;
}

type Document = Record<string, unknown>;

/** Newer versions decode a reply on demand. */
interface Reply {
  has?: (field: string) => boolean;
  toObject?: () => Reply;
  writeErrors?: unknown[];
  writeConcernError?: unknown;
}

const HOUSEKEEPING = /^(?:endSessions|saslStart|saslContinue|authenticate)$/;
const NAMES_A_COLLECTION =
  /^(?:aggregate|collMod|collStats|count|create|(?:create|drop|list)(?:Search)?Indexes|delete|distinct|drop|find|findAndModify|insert|killCursors|update)$/;

/** The server answers a refused write with success, and the reason inside. */
function writeErrorIn(reply: Reply | undefined): unknown {
  const isLazy = typeof reply?.has === 'function';
  if (isLazy && !reply.has?.('writeErrors') && !reply.has?.('writeConcernError')) return undefined;
  const document = isLazy ? reply.toObject?.() : reply;
  return document?.writeErrors?.[0] ?? document?.writeConcernError;
}

/** The class for encrypted connections extends the plain one, and calls it. */
function plainConnection({ prototype }: Class): object {
  const parent = Object.getPrototypeOf(prototype);
  return 'command' in parent ? parent : prototype;
}

/** Waits for a server or a connection. A call that gets none sends no command, so its span is made here. */
function awaiting(
  original: Method,
  self: object,
  args: unknown[],
  database: Database,
  received?: (value: object, since: number) => void,
): unknown {
  const [caller, since] = [context.active(), monotonicMillis()];
  const settle = (error: unknown, value?: object): void => {
    if (value) received?.(value, since);
    else startCall(() => new Call(database.query('', ''), caller, since), caller)?.end(error);
  };
  const callback = args.at(-1);
  if (typeof callback === 'function') {
    args[args.length - 1] = inContext(caller, (error, value) => {
      settle(error, value);
      return callback(error, value);
    });
    return original.apply(self, args);
  }
  return (original.apply(self, args) as Promise<object>).then(
    (value) => {
      settle(undefined, value);
      return value;
    },
    (error) => {
      settle(error);
      throw error;
    },
  );
}

/** Traces the commands of `mongodb`, and so of Mongoose, and measures its pools. Call it before a client connects. */
export function instrumentMongodb(mongodb: unknown, options: InstrumentationOptions = {}): Instrumentation {
  const telemetry = new DatabaseTelemetry('mongodb', 'mongodb', options);
  /** Handshakes and heartbeats use connections that no pool has handed out. */
  const handedOut = new WeakMap<object, Pool>();

  function databaseOf(pool: Pool, name?: string): Database {
    const { host, port, socketPath } = pool.options.hostAddress;
    return telemetry.database(socketPath ?? host, port, name);
  }

  function start(
    pool: Pool,
    [namespace, command, settings]: [{ db: string }, Document, Document?],
  ): Call | undefined {
    return startCall((caller) => {
      const [name = ''] = Object.keys(command);
      if (HOUSEKEEPING.test(name) || (name === 'ping' && !settings?.session)) return undefined;
      const target = NAMES_A_COLLECTION.test(name) ? command[name] : name === 'getMore' && command.collection;
      const collection = typeof target === 'string' ? target : undefined;
      const call = new Call(databaseOf(pool, namespace.db).command(name, collection), caller);
      const batch = command.documents ?? command.updates ?? command.deletes;
      if (Array.isArray(batch) && batch.length > 1)
        call.span.setAttribute('db.operation.batch.size', batch.length);
      return call;
    });
  }

  function* attach(topology: Topology, sample: Pool): Iterable<Stop> {
    const connection = plainConnection(sample.options.connectionType);
    const isOfficial = watchOfficial(connection, 'command');
    // Before 6.4 it takes a callback.
    const givesPromise = 'sendCommand' in connection;
    yield wrapMethod(
      connection,
      'command',
      (original) =>
        function (this: object, ...args) {
          const pool = handedOut.get(this);
          if (pool === undefined || isOfficial()) return original.apply(this, args);
          const call = start(pool, args as never);
          if (call === undefined) return original.apply(this, givesPromise ? args : bindCallbacks(args));
          if (givesPromise) return call.endWith(call.run(original, this, args), writeErrorIn);
          const callback = inContext(call.caller, args[3]);
          args[3] = (error: unknown, reply?: Reply) => {
            call.end(error ?? writeErrorIn(reply));
            return callback(error, reply);
          };
          return call.run(original, this, args);
        },
    );

    const pools = new PoolMetrics<Pool>(telemetry.meter, (pool) => ({
      used: pool.currentCheckedOutCount,
      idle: pool.availableConnectionCount,
      pending: pool.waitQueueSize,
      max: pool.closed ? 0 : pool.options.maxPoolSize,
    }));
    yield pools.stop;
    yield wrapMethod(
      Object.getPrototypeOf(sample),
      'checkOut',
      (original) =>
        function (this: Pool, ...args) {
          if (isOfficial()) return original.apply(this, args);
          pools.watch(this, this.address);
          return awaiting(original, this, args, databaseOf(this), (given, since) => {
            handedOut.set(given, this);
            pools.waited(this, since);
          });
        },
    );
    yield wrapMethod(
      Object.getPrototypeOf(topology),
      'selectServer',
      (original) =>
        function (this: Topology, ...args) {
          const isForCall = !isOfficial() && this.isConnected?.();
          return isForCall
            ? awaiting(original, this, args, telemetry.database())
            : original.apply(this, args);
        },
    );
  }

  return instrumentLibrary('mongodb', function* () {
    // The package exports neither pools nor connections, so the first client that connects shows their classes.
    let attached: Instrumentation | undefined;
    let stopped = false;
    const discover = (topology: Topology | undefined): void => {
      if (attached !== undefined || stopped || !topology) return;
      const [server] = topology.s?.servers?.values() ?? [];
      const pool = server?.pool ?? server?.s?.pool;
      if (pool !== undefined) attached = instrumentLibrary('mongodb', () => attach(topology, pool));
      else leaveAlone('mongodb', 'this is not a version that Spanlight knows (it shows no pool)');
    };
    const connecting = (original: Method): Method =>
      function (this: { topology?: Topology }, ...args) {
        const connected = original.apply(this, args) as Promise<unknown> | undefined;
        if (attached !== undefined) return connected;
        return connected?.then((client) => {
          discover(this.topology);
          return client;
        });
      };
    // A call that is made while the client connects may be sent before `connect` resolves.
    const announcing = (emit: Method): Method =>
      function (this: { topology?: Topology }, ...args) {
        if (args[0] === 'connectionPoolCreated')
          guarded('Finding the pools of mongodb', () => discover(this.topology));
        return emit.apply(this, args);
      };
    const client = ownerOf(exported(mongodb, 'MongoClient'), 'connect');
    yield wrapMethod(client, 'connect', connecting);
    yield wrapMethod(client, 'emit', announcing);
    yield () => {
      stopped = true;
      attached?.disable();
    };
  });
}
