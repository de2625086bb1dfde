import { type Context, context } from '@spanlight/api';
import { monotonicMillis } from '@spanlight/common';
import { type Call, inContext, startCall } from '../db/call.ts';
import { PoolMetrics } from '../db/pools.ts';
import { batchName, type Command, startBatch, startCommand } from '../db/redis-commands.ts';
import { type Database, DatabaseTelemetry } from '../db/telemetry.ts';
import { type Class, exported, ownerOf } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import type { InstrumentationOptions } from '../options.ts';
import { type Method, watchOfficial, wrapMethod } from '../patch.ts';
import type { Instrumentation, Stop } from '../subscribe.ts';

// The channels of redis are not used. They show some values, and not the commands of a transaction.

interface Client {
  /** The client behind one that has other command options. */
  _self?: Client;
  options?: {
    database?: number;
    pingInterval?: number;
    socket?: { host?: string; port?: number; path?: string };
  };
}

interface Pool {
  _self?: Pool;
  idleClients: number;
  clientsInUse: number;
  tasksQueueLength: number;
}

// biome-ignore lint/suspicious/noExplicitAny: the arguments of any method
type Start = (client: Client, args: any[], caller: Context) => Call | undefined;

const SUBSCRIPTION = /^[PS]?(?:UN)?SUBSCRIBE$/;
const HAS_SUBCOMMANDS = /^(?:ACL|CLIENT|CLUSTER|COMMAND|CONFIG|FUNCTION|MEMORY|OBJECT|SCRIPT|XGROUP|XINFO)$/;

const commandOf = ([name, ...args]: unknown[]): Command => ({ name: String(name), args });

/** Version 4 takes command options, which a symbol marks, before the arguments. */
const withoutOptions = (args: unknown[]): unknown[] =>
  Object.getOwnPropertySymbols(Object(args[0])).length > 0 ? args.slice(1) : args;

/** The command that a method such as `GET` or `CLIENT_KILL` sends. */
function commandOfMethod(method: string, given: unknown[]): Command {
  const [name = '', subcommand] = method.split('_');
  const args = withoutOptions(given)
    .filter((arg) => typeof arg !== 'function' && typeof arg !== 'boolean')
    .flat();
  return { name, args: HAS_SUBCOMMANDS.test(name) ? [subcommand, ...args] : args };
}

/** What a cluster or a sentinel client sends to find its servers. */
function isDiscovery({ name, args }: Command): boolean {
  return (
    name === 'ASKING' ||
    name === 'SENTINEL' ||
    (name === 'PSUBSCRIBE' && args[0] === 'switch-master') ||
    (name === 'CLUSTER' && (args[0] === 'SLOTS' || args[0] === 'NODES'))
  );
}

/** The reply of EXEC holds the errors of its commands. */
const firstError = (replies: unknown[]): unknown => replies.flat(2).find((reply) => reply instanceof Error);

/** Older versions export no classes. An instance that is never connected shows them. */
function classOf(redis: unknown, name: string, create: string): Class | undefined {
  const { [name]: type, [create]: factory } = redis as Record<string, unknown>;
  return (type ?? (factory as (() => object) | undefined)?.().constructor) as Class | undefined;
}

/** Traces the commands of `redis`, and measures its pools. Takes the module's default export or its namespace. */
export function instrumentRedis(redis: unknown, options: InstrumentationOptions = {}): Instrumentation {
  const telemetry = new DatabaseTelemetry('redis', 'redis', options);
  const databases = new WeakMap<Client, Database>();

  function select(client: Client, index: number): Database {
    const { host = 'localhost', port = 6379, path } = client.options?.socket ?? {};
    const database = telemetry.database(path ?? host, path ? undefined : port, index);
    databases.set(client._self ?? client, database);
    return database;
  }

  const databaseOf = (client: Client): Database =>
    databases.get(client._self ?? client) ?? select(client, client.options?.database ?? 0);

  const single = (client: Client, command: Command, caller: Context): Call | undefined =>
    isDiscovery(command) ? undefined : startCommand(databaseOf(client), command, caller);

  function batch(
    client: Client,
    kind: 'MULTI' | 'PIPELINE',
    queue: { args: unknown[] }[],
    caller: Context,
  ): Call {
    const all = queue.map(({ args }) => commandOf(args));
    const commands = kind === 'MULTI' ? all.filter(({ name }) => name !== 'MULTI' && name !== 'EXEC') : all;
    return startBatch(databaseOf(client), batchName(kind, commands), commands, caller);
  }

  function* attachToClients(client: object): Iterable<Stop> {
    const isOfficial = watchOfficial(client, 'sendCommand');
    const traced = (method: string, start: Start, errorIn?: typeof firstError): Stop =>
      wrapMethod(
        client,
        method,
        (original) =>
          function (this: Client, ...args) {
            const call = isOfficial() ? undefined : startCall((caller) => start(this, args, caller));
            return call === undefined
              ? original.apply(this, args)
              : call.endWith(call.run(original, this, args), errorIn);
          },
      );

    yield traced('sendCommand', (self, args, caller) => {
      const isKeepAlive = args.length === 1 && args[0][0] === 'PING' && self.options?.pingInterval;
      return isKeepAlive ? undefined : single(self, commandOf(args[0]), caller);
    });

    // Version 4 sends the commands of its methods privately, and all versions send subscriptions so.
    const isVersion4 = 'commandsExecutor' in client;
    const methods = Object.getOwnPropertyNames(client);
    const commands = methods.filter((name) =>
      isVersion4 ? /^(?!MULTI$|QUIT$|SELECT$)[A-Z_]+$/.test(name) : SUBSCRIPTION.test(name),
    );
    const bySpelling = new Map(commands.map((name) => [name.replaceAll('_', ''), name]));
    for (const method of methods) {
      const name = bySpelling.get(method.replaceAll('_', '').toUpperCase());
      if (name)
        yield traced(method, (self, args, caller) => single(self, commandOfMethod(name, args), caller));
    }

    yield wrapMethod(
      client,
      'SELECT',
      (original) =>
        function (this: Client, ...args) {
          const call =
            isVersion4 && !isOfficial()
              ? startCall((caller) => single(this, { name: 'SELECT', args: [String(args.at(-1))] }, caller))
              : undefined;
          const selected = (original.apply(this, args) as Promise<unknown>).then((reply) => {
            select(this, args.at(-1));
            return reply;
          });
          return call?.endWith(selected) ?? selected;
        },
    );

    if (isVersion4) {
      yield traced('commandsExecutor', (self, [command, args], caller) =>
        single(self, commandOf(command.transformArguments(...withoutOptions(args))), caller),
      );
      yield traced('executeScript', (self, _, caller) => single(self, { name: 'EVALSHA', args: [] }, caller));
      yield traced(
        'multiExecutor',
        (self, args, caller) =>
          batch(self, typeof args.at(-1) === 'symbol' ? 'MULTI' : 'PIPELINE', args[0], caller),
        firstError,
      );
    } else {
      yield traced(
        '_executeMulti',
        (self, [queue], caller) => batch(self, 'MULTI', queue, caller),
        firstError,
      );
      yield traced('_executePipeline', (self, [queue], caller) => batch(self, 'PIPELINE', queue, caller));
    }
  }

  function* attachToPools(pool: object): Iterable<Stop> {
    const pools = new PoolMetrics<Pool>(telemetry.meter, (one) => ({
      used: one.clientsInUse,
      idle: one.idleClients,
      pending: one.tasksQueueLength,
      max: 0,
    }));
    yield pools.stop;
    /** A pool may pass a task to itself again. */
    const timed = new WeakSet<Method>();
    yield wrapMethod(
      pool,
      'execute',
      (original) =>
        function (this: Pool, task) {
          if (timed.has(task)) return original.call(this, task);
          const [self, since] = [this._self ?? this, monotonicMillis()];
          const run = inContext(context.active(), (client: Client) => {
            pools.watch(self, databaseOf(client).name);
            pools.waited(self, since);
            return task(client);
          });
          timed.add(run);
          return original.call(this, run);
        },
    );
  }

  return instrumentLibrary('redis', function* () {
    const library = 'createClient' in Object(redis) ? redis : exported(redis, 'default');
    yield* attachToClients(ownerOf(classOf(library, 'RedisClient', 'createClient') as Class, 'sendCommand'));
    const pool = classOf(library, 'RedisClientPool', 'createClientPool');
    if (pool !== undefined) yield* attachToPools(ownerOf(pool, 'execute'));
  });
}
