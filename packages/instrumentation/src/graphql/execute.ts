import type { Tracer } from '@spanlight/api';
import { guarded } from '../errors.ts';
import { type Method, watchOfficial, wrapMethod } from '../patch.ts';
import type { Stop } from '../subscribe.ts';
import {
  errorOfOperation,
  errorOfResolver,
  type Request,
  runIn,
  startOperation,
  startResolver,
} from './telemetry.ts';

/** The exports of graphql 16's `execution/execute.js`, through which its other files call `execute`. */
export interface ExecuteModule {
  readonly defaultFieldResolver: Method;
}

interface Path {
  readonly prev: Path | undefined;
  readonly key: string | number;
}

interface ResolveInfo {
  readonly parentType: { readonly name: string };
  readonly fieldName: string;
  readonly path: Path;
}

interface Schema {
  getTypeMap(): Record<string, { getFields?(): Record<string, { resolve?: unknown }> }>;
}

interface ExecutionArgs extends Request {
  readonly schema: Schema;
  readonly fieldResolver?: Method | null;
}

function pathOf({ prev, key }: Path): string {
  return prev === undefined ? `${key}` : `${pathOf(prev)}.${key}`;
}

/** Traces the fields that have a resolver, and the root's, which a `rootValue` may resolve. */
class Resolvers {
  isOn = true;
  private readonly schemas = new WeakSet<Schema>();

  constructor(
    private readonly tracer: Tracer,
    private readonly fallback: Method,
  ) {}

  prepare(args: ExecutionArgs): ExecutionArgs {
    if (!this.schemas.has(args.schema)) this.wrapFields(args.schema);
    const plain = args.fieldResolver ?? this.fallback;
    const traced = this.trace(plain);
    return { ...args, fieldResolver: (...call) => (call[3].path.prev ? plain : traced)(...call) };
  }

  private wrapFields(schema: Schema): void {
    this.schemas.add(schema);
    for (const [name, type] of Object.entries(schema.getTypeMap())) {
      if (name.startsWith('__')) continue;
      for (const field of Object.values(type.getFields?.() ?? {})) {
        if (typeof field.resolve === 'function')
          wrapMethod(field, 'resolve', (resolve) => this.trace(resolve));
      }
    }
  }

  private trace(resolve: Method): Method {
    return (...args) => {
      const start = ({ parentType, fieldName, path }: ResolveInfo) =>
        startResolver(this.tracer, { parentType: parentType.name, fieldName, fieldPath: pathOf(path) });
      const span =
        this.isOn && args[3] ? guarded('Tracing a GraphQL resolver', () => start(args[3])) : undefined;
      return runIn(span, errorOfResolver, () => resolve(...args));
    };
  }
}

/** Traces graphql 16, which publishes nothing. */
export function* traceExecute(
  module: ExecuteModule,
  tracer: Tracer,
  tracesResolvers: boolean,
): Iterable<Stop> {
  if (!Object.getOwnPropertyDescriptor(module, 'execute')?.writable)
    throw new TypeError('graphql 16 is traced through the exports of graphql/execution/execute.js');
  const isOfficial = watchOfficial(module, 'execute');
  const resolvers = tracesResolvers ? new Resolvers(tracer, module.defaultFieldResolver) : undefined;
  const wrap = (execute: Method): Method =>
    function executeTraced(...args): unknown {
      const [given, ...rest] = args;
      if (isOfficial() || !given?.document?.definitions) return execute.apply(this, args);
      const span = guarded('Tracing a GraphQL operation', () => startOperation(tracer, given));
      const prepared = guarded('Tracing GraphQL resolvers', () => resolvers?.prepare(given)) ?? given;
      return runIn(span, errorOfOperation, () => execute.call(this, prepared, ...rest));
    };
  yield wrapMethod(module, 'execute', wrap);
  yield wrapMethod(module, 'executeSync', wrap);
  yield (): void => {
    if (resolvers) resolvers.isOn = false;
  };
}
