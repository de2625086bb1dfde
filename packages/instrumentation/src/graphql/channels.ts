import { type Context, context, type Span, type Tracer, trace } from '@spanlight/api';
import { guarded } from '../errors.ts';
import { type Stop, subscribe } from '../subscribe.ts';
import {
  type ErrorOf,
  end,
  errorOfOperation,
  errorOfResolver,
  type Field,
  operationOf,
  type Request,
  startOperation,
  startResolver,
} from './telemetry.ts';

interface Outcome {
  readonly result?: unknown;
  readonly error?: unknown;
}

/** Gives each call on a tracing channel the span that `start` returns, and makes it the active one. */
function* traceChannel<Call extends object>(
  name: string,
  errorOf: ErrorOf,
  start: (call: Call) => Span | undefined,
): Iterable<Stop> {
  const spans = new WeakMap<object, Span>();
  let open = 0;
  let enabled = true;
  const enter = (call: Call): Context => {
    const span = guarded(`Tracing ${name}`, () => start(call));
    if (span === undefined) return context.active();
    spans.set(call, span);
    open++;
    return trace.setSpan(context.active(), span);
  };
  // A channel enters a store with `run`, and from Node 26 with `withScope`. This one stands for any context manager.
  const store = { run: context.with, withScope: context.attach } as never;
  const started = process.getBuiltinModule('node:diagnostics_channel').channel(`tracing:${name}:start`);
  started.bindStore(store, enter as never);

  const finish = (call: Outcome): void => {
    const span = spans.get(call);
    if (span === undefined || !('error' in call || 'result' in call)) return;
    spans.delete(call);
    end(span, 'error' in call ? (call.error ?? null) : errorOf(call.result));
    open--;
    leave();
  };
  const unsubscribe = ['end', 'asyncEnd'].map((event) => subscribe(`tracing:${name}:${event}`, finish));
  // Calls under way still end their spans.
  const leave = (): void => {
    if (!enabled && open === 0) for (const stop of unsubscribe) stop();
  };
  yield (): void => {
    enabled = false;
    started.unbindStore(store);
    leave();
  };
}

/** Traces graphql 17, which publishes its calls. */
export function* traceChannels(tracer: Tracer, resolvers: boolean, isNewest: () => boolean): Iterable<Stop> {
  const operations = (ofSubscriptions: boolean) => (request: Request) =>
    isNewest() && (operationOf(request)?.operation === 'subscription') === ofSubscriptions
      ? startOperation(tracer, request)
      : undefined;
  yield* traceChannel('graphql:execute', errorOfOperation, operations(false));
  // The events of a subscription do not pass through `execute`.
  yield* traceChannel('graphql:execute:rootSelectionSet', errorOfOperation, operations(true));
  if (!resolvers) return;
  yield* traceChannel('graphql:resolve', errorOfResolver, (field: Field & { isDefaultResolver: boolean }) => {
    const readsProperty = field.isDefaultResolver && field.fieldPath.includes('.');
    const introspects = field.parentType.startsWith('__') || field.fieldName.startsWith('__');
    return isNewest() && !readsProperty && !introspects ? startResolver(tracer, field) : undefined;
  });
}
