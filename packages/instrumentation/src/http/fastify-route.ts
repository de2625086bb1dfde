import type { Server } from 'node:http';
import { type Stop, subscribe } from '../subscribe.ts';
import { SERVED, type Served } from './server-span.ts';

interface FastifyRequest {
  /** Over HTTP/2, the stream is what is served. */
  raw: Served<{ stream?: Served<object> }>;
  routeOptions?: { url?: string };
}

interface Fastify {
  server: Server;
  addHook(name: 'onRequest', hook: typeof onRequest): unknown;
}

function nameRoute({ raw }: FastifyRequest, route: string | undefined): void {
  const served = raw[SERVED] ?? raw.stream?.[SERVED];
  if (served !== undefined) served.metadata.route = route;
}

/** The first hook, so that a request which a later hook or its schema refuses has its route too. */
function onRequest(request: FastifyRequest, _reply: unknown, done: () => void): void {
  nameRoute(request, request.routeOptions?.url);
  done();
}

/** Applications and their servers. Several applications may share one. */
const hooked = new WeakSet<Fastify | Server>();
let followingHandlers = false;

/** Gives each new Fastify application a hook that names its routes. */
export function hookFastify(): Stop {
  return subscribe<{ fastify: Fastify }>('fastify.initialization', ({ fastify }) => {
    if (hooked.has(fastify)) return;
    hooked.add(fastify).add(fastify.server);
    fastify.addHook('onRequest', onRequest);
  });
}

/**
 * Any other server may belong to an application from before the hook. Its handlers announce their routes, but
 * every Fastify in the process takes a slower path while someone listens, so we listen only then.
 */
export function followEarlierFastify(server: Server): void {
  if (followingHandlers || hooked.has(server)) return;
  followingHandlers = true;
  subscribe<{ request: FastifyRequest; route: { url: string } }>(
    'tracing:fastify.request.handler:start',
    ({ request, route }) => nameRoute(request, route.url),
  );
}
