import { context, createContextKey, type Span } from '@spanlight/api';

/** The official key, under which framework instrumentation looks for the request to name. */
export const RPC_METADATA: symbol = createContextKey('OpenTelemetry SDK Context Key RPC_METADATA');

/** The official shape, and one field of ours. */
export interface RpcMetadata {
  readonly type: string;
  readonly span: Span;
  /** What a framework matched. */
  route: string | undefined;
  /** What the application asked for, which no framework overwrites. */
  namedRoute: string | undefined;
}

/**
 * Names the route of the request that is being served, with a template such as `/users/:id`. It goes into the
 * span's name, and into `http.route` on the span and the duration. Outside a request this does nothing.
 */
export function setHttpRoute(route: string): void {
  const metadata = context.active().getValue(RPC_METADATA) as RpcMetadata | undefined;
  if (metadata?.type !== 'http' || typeof route !== 'string' || route === '') return;
  metadata.route = route;
  metadata.namedRoute = route;
}
