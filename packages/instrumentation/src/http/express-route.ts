import type { IncomingMessage, Server } from 'node:http';
import { stoppedWorking } from '../unsupported.ts';
import { parseTarget } from './url.ts';

interface Route {
  path: unknown;
}

interface Match {
  path: string;
  params: Record<string, unknown>;
  /** The mount's own template, from Express 5.3. */
  pattern?: unknown;
}

/** An entry of a router. Older ones answer `match` with true, and keep the match in themselves. */
interface Layer extends Match {
  route?: Route;
  name: string;
  handle: Router;
  match(path: string): Match | boolean;
  /** What its path was compiled to, in Express 4 and in Express 5. */
  regexp?: RegExp;
  matchers?: { name: string }[];
}

interface Router {
  stack?: Layer[];
  /** Those of an application. Express 4 has `_router`, and throws when `router` is read. */
  _router?: Router;
  router?: Router;
}

interface App extends Router {
  parent?: App;
}

const VISITS: unique symbol = Symbol('spanlight.express.visits');
const SERVES_EXPRESS: unique symbol = Symbol('spanlight.express');

type ExpressServer = Server & { [SERVES_EXPRESS]?: boolean };

interface ExpressRequest extends IncomingMessage {
  route?: Route;
  baseUrl?: string;
  originalUrl?: string;
  app?: unknown;
  [VISITS]?: { apps: App[]; next: unknown };
}

function isApp(value: unknown): value is App {
  return typeof value === 'function' && 'handle' in value && 'mountpath' in value;
}

function stackOf(router: Router): Layer[] {
  // An application of Express 4 has no router until it has a route.
  if ('lazyrouter' in router) return router._router?.stack ?? [];
  return (router.stack ?? router.router?.stack) as Layer[];
}

/** Turns `/shops/42` back into `/shops/:shop`. Gives up unless each parameter is one whole segment. */
function mountTemplate({ path, params }: Match): string | undefined {
  const segments = path.replace(/\/$/, '').split('/');
  for (const [name, value] of Object.entries(params).reverse()) {
    const index = segments.findLastIndex((segment) => decodeURIComponent(segment) === value);
    if (index < 0) return undefined;
    segments[index] = `:${name}`;
  }
  return segments.join('/');
}

/** What a regular expression matched is the caller's text, and no template. */
function isMountedByRegExp({ regexp, matchers }: Layer): boolean {
  if (matchers !== undefined) return matchers.some(({ name }) => name === 'regexpMatcher');
  return regexp !== undefined && !regexp.source.endsWith('(?=\\/|$)');
}

const MAX_TEMPLATES_OF_MOUNT = 32;
const templates = new WeakMap<Layer, Map<string, string>>();

/** Mounts match in any case. Each keeps the spelling that it first had, so that callers cannot multiply routes. */
function templateOf(layer: Layer, match: Match): string | undefined {
  if (typeof match.pattern === 'string') return match.pattern.replace(/\/$/, '');
  const template = isMountedByRegExp(layer) ? undefined : mountTemplate(match);
  if (template === undefined) return undefined;
  const known = templates.get(layer) ?? new Map<string, string>();
  const key = template.toLowerCase();
  if (!known.has(key) && known.size < MAX_TEMPLATES_OF_MOUNT) templates.set(layer, known.set(key, template));
  return known.get(key);
}

const mountsAnApp = new WeakMap<Layer, boolean>();

/** `app.use` hides a sub-application in a closure. Minifiers drop its name, but not the call that it makes. */
function hidesApp(layer: Layer): boolean {
  if (!mountsAnApp.has(layer))
    mountsAnApp.set(
      layer,
      layer.name === 'mounted_app' || /\.handle\(.*setPrototypeOf/s.test(String(layer.handle)),
    );
  return mountsAnApp.get(layer) === true;
}

/** The template of the mounts that lead from `stack` to `route`, through any of these sub-applications. */
function mountsBefore(route: Route, stack: Layer[], path: string, apps: App[]): string | undefined {
  for (const layer of stack) {
    if (layer.route === route && layer.match(path)) return '';
    if (layer.route) continue;
    const { handle } = layer;
    const routers = handle.stack || isApp(handle) ? [handle] : hidesApp(layer) ? apps : [];
    const answer = routers.length > 0 && layer.match(path);
    if (answer === false) continue;
    const match = answer === true ? layer : answer;
    const mount = templateOf(layer, match);
    if (mount === undefined) continue;
    const rest = path.slice(match.path.replace(/\/$/, '').length) || '/';
    for (const router of routers) {
      const others = apps.filter((app) => app !== router);
      const inner = mountsBefore(route, stackOf(router), rest, others);
      if (inner !== undefined) return mount + inner;
    }
  }
  return undefined;
}

/** A router sets `next` when a request enters it and when it leaves, which shows the application that it is in. */
const NOTING_APPS: PropertyDescriptor & ThisType<ExpressRequest> = {
  configurable: true,
  enumerable: true,
  get(): unknown {
    return this[VISITS]?.next;
  },
  set(next: unknown): void {
    const { app, [VISITS]: visits } = this;
    if (visits === undefined) return;
    visits.next = next;
    if (isApp(app) && !visits.apps.includes(app)) visits.apps.push(app);
  },
};

/** Notes the applications that a request passes through, since an error that leaves one takes every sign of it. */
export function watchExpress(server: ExpressServer, request: ExpressRequest): void {
  server[SERVES_EXPRESS] ??= server.listeners('request').some(isApp);
  if (!server[SERVES_EXPRESS]) return;
  request[VISITS] = { apps: [], next: undefined };
  Object.defineProperty(request, 'next', NOTING_APPS);
}

/** The outermost first. */
function appsOf(request: ExpressRequest, last: App): App[] {
  const visited = request[VISITS]?.apps;
  if (visited !== undefined) return visited.includes(last) ? visited : [...visited, last];
  // The server calls Express from a function of the application's. Its next requests are watched.
  const server = (request.socket as { server?: ExpressServer } | null)?.server;
  if (server) server[SERVES_EXPRESS] = true;
  const apps: App[] = [];
  for (let app: App | undefined = last; app && !apps.includes(app); app = app.parent) apps.unshift(app);
  return apps;
}

/**
 * The whole template of the Express route that served `request`, if one did. `baseUrl` cannot stand for the
 * mounts: it holds the values of their parameters, and is reset when an error leaves a router.
 */
export function expressRoute(request: ExpressRequest): string | undefined {
  const { app, route, baseUrl, originalUrl } = request;
  if (!isApp(app) || originalUrl === undefined) return undefined;
  const [root = app, ...apps] = appsOf(request, app);
  if (route === undefined) return undefined;

  try {
    const own = String(route.path);
    const stack = stackOf(root);
    if (!baseUrl && stack.some((layer) => layer.route === route)) return own;
    const mounts = mountsBefore(route, stack, parseTarget(originalUrl).path, apps);
    return mounts === undefined ? undefined : mounts + (own === '/' ? '' : own) || '/';
  } catch (error) {
    // A path that cannot be decoded has no route.
    if (!(error instanceof URIError)) stoppedWorking('Express routes are not named', error);
    return undefined;
  }
}
