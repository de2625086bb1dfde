import { type Attributes, context, type Span, SpanStatusCode, type Tracer, trace } from '@spanlight/api';
import { guarded } from '../errors.ts';

export interface Document {
  readonly definitions: readonly { kind: string; operation?: string; name?: { value: string } }[];
}

/** What `execute` is given, and what the channels publish. */
export interface Request {
  readonly document: Document;
  readonly operationName?: string | null | undefined;
}

export interface Field {
  readonly parentType: string;
  readonly fieldName: string;
  readonly fieldPath: string;
}

/** One that the document does not define is unknown, whatever name the client has sent. */
export function operationOf({
  document,
  operationName,
}: Request): Document['definitions'][number] | undefined {
  const operations = document.definitions.filter(({ kind }) => kind === 'OperationDefinition');
  if (operationName != null) return operations.find(({ name }) => name?.value === operationName);
  return operations.length === 1 ? operations[0] : undefined;
}

export function startOperation(tracer: Tracer, request: Request): Span {
  const { operation, name } = operationOf(request) ?? {};
  const attributes: Attributes = {
    'graphql.operation.type': operation,
    'graphql.operation.name': name?.value,
  };
  return tracer.startSpan(operation ?? 'GraphQL Operation', { attributes });
}

export function startResolver(tracer: Tracer, { parentType, fieldName, fieldPath }: Field): Span {
  return tracer.startSpan(`resolve ${parentType}.${fieldName}`, {
    attributes: {
      'graphql.parent.name': parentType,
      'graphql.field.name': fieldName,
      'graphql.field.path': fieldPath,
    },
  });
}

interface Failure {
  readonly name?: unknown;
  readonly code?: unknown;
  readonly extensions?: { readonly code?: unknown };
  readonly originalError?: Failure;
}

/** Records the kind of error alone, because messages quote the literals and variables of a request. */
function fail(span: Span, error: unknown): void {
  const failure: Failure = Object(error);
  const { code, name } = failure.originalError ?? failure;
  const type = [failure.extensions?.code, code, name].find((one) => typeof one === 'string' && one !== '');
  span.setAttribute('error.type', (type as string | undefined) ?? '_OTHER');
  span.setStatus({ code: SpanStatusCode.ERROR });
}

/** Finds the error that a call has returned rather than thrown. */
export type ErrorOf = (result: unknown) => unknown;

export const errorOfOperation: ErrorOf = (result) => {
  const { errors, initialResult } = Object(result);
  return (errors ?? initialResult?.errors)?.[0];
};

export const errorOfResolver: ErrorOf = (result) => (result instanceof Error ? result : undefined);

export function end(span: Span, error: unknown): void {
  guarded('Recording a GraphQL error', () => error === undefined || fail(span, error));
  span.end();
}

/** Runs `work` in a span, which ends with its result. A thenable is asked once, since asking may run a query. */
export function runIn(span: Span | undefined, errorOf: ErrorOf, work: () => unknown): unknown {
  if (span === undefined) return work();
  const succeed = (value: unknown): unknown => {
    end(span, errorOf(value));
    return value;
  };
  const rethrow = (error: unknown): never => {
    end(span, error ?? null);
    throw error;
  };
  return context.with(trace.setSpan(context.active(), span), () => {
    let result: unknown;
    try {
      result = work();
    } catch (error) {
      rethrow(error);
    }
    const isThenable = typeof (result as PromiseLike<unknown> | undefined)?.then === 'function';
    return isThenable ? (result as PromiseLike<unknown>).then(succeed, rethrow) : succeed(result);
  });
}
