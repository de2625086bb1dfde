/** An immutable set of values that follows one piece of work, such as its span and its baggage. */
export interface Context {
  getValue(key: symbol): unknown;
  setValue(key: symbol, value: unknown): Context;
  deleteValue(key: symbol): Context;
}

/** Undoes one `attach`. */
export interface ContextManagementToken {
  dispose(): void;
}

/** Keeps track of the active context. */
export interface ContextManager {
  active(): Context;
  with<A extends unknown[], F extends (...args: A) => ReturnType<F>>(
    context: Context,
    fn: F,
    thisArg?: ThisParameterType<F>,
    ...args: A
  ): ReturnType<F>;
  bind<T>(context: Context, target: T): T;
  attach?(context: Context): ContextManagementToken;
  enable(): this;
  disable(): this;
}

/** The same description gives the same key, also in the official API. */
export function createContextKey(description: string): symbol {
  return Symbol.for(description);
}

export const SPAN_KEY: symbol = createContextKey('OpenTelemetry Context Key SPAN');
export const BAGGAGE_KEY: symbol = createContextKey('OpenTelemetry Baggage Key');
const SUPPRESS_TRACING_KEY = createContextKey('OpenTelemetry SDK Context Key SUPPRESS_TRACING');

/** The span and the baggage have fields of their own, so that setting either copies no map. */
class FieldContext implements Context {
  constructor(
    private readonly span: unknown,
    private readonly baggage: unknown,
    private readonly others: ReadonlyMap<symbol, unknown> | undefined,
  ) {}

  getValue(key: symbol): unknown {
    if (key === SPAN_KEY) return this.span;
    return key === BAGGAGE_KEY ? this.baggage : this.others?.get(key);
  }

  setValue(key: symbol, value: unknown): Context {
    if (key === SPAN_KEY) return new FieldContext(value, this.baggage, this.others);
    if (key === BAGGAGE_KEY) return new FieldContext(this.span, value, this.others);
    const others = new Map(this.others);
    if (value === undefined) others.delete(key);
    else others.set(key, value);
    return new FieldContext(this.span, this.baggage, others);
  }

  deleteValue(key: symbol): Context {
    return this.setValue(key, undefined);
  }
}

/** The context that holds nothing. */
export const ROOT_CONTEXT: Context = new FieldContext(undefined, undefined, undefined);

/** A context in which no span is recorded and none is propagated. Exporters do their I/O in one. */
export function suppressTracing(context: Context): Context {
  return context.setValue(SUPPRESS_TRACING_KEY, true);
}

/** Whether `suppressTracing`, ours or the official one, applies to `context`. */
export function isTracingSuppressed(context: Context): boolean {
  return context.getValue(SUPPRESS_TRACING_KEY) === true;
}
