import { guarded } from '../errors.ts';
import { exported } from '../exports.ts';
import { activeRequest, routeMatched } from '../http/route.ts';
import { instrumentLibrary } from '../library.ts';
import { type Method, wrapMethod } from '../patch.ts';
import type { Instrumentation } from '../subscribe.ts';
import { leaveAlone } from '../unsupported.ts';

type Handler = Method & { __COMPOSED_HANDLER?: Handler };
type Match = [[Handler, { path: string; method: string }], unknown];
/** What a router answers: the handlers in the order in which they run, and the values of parameters. */
type Matches = [Match[], ...unknown[]];

interface App {
  getPath: Method;
  router: { match: Method & { [MATCHED]?: true } };
}

/** A static method that we give the class. Every answer of a router passes through it. */
const MATCHED: unique symbol = Symbol.for('spanlight.hono.matched');

type HonoClass = { [MATCHED](matches: unknown): unknown };

/** `use` and `all` register alike, but middleware takes `next`. */
function isRoute(match: Match): boolean {
  let [[handler, { method }]] = match;
  while (handler.__COMPOSED_HANDLER) handler = handler.__COMPOSED_HANDLER;
  return method !== 'ALL' || handler.length < 2;
}

function namingWhenRun(match: Match): Match {
  if (!isRoute(match)) return match;
  const [[handler, route], parameters] = match;
  const named: Handler = (...args) => {
    routeMatched(route.path);
    return handler(...args);
  };
  return [[named, route], parameters];
}

const routed = new WeakSet<object>();

/** The first route names the request, even if middleware answers before it, until it passes on to another. */
function nameRoute(matches: Matches): Matches {
  const request = activeRequest();
  // A later match belongs to a request that a handler made with `app.request`.
  if (request === undefined || request.route !== undefined || routed.has(request)) return matches;
  const [handlers, ...rest] = matches;
  const [first, ...others] = handlers.filter(isRoute).map(([[, { path }]]) => path);
  if (first === undefined) routed.add(request);
  else routeMatched(first);
  return others.every((path) => path === first) ? matches : [handlers.map(namingWhenRun), ...rest];
}

/** The router is chosen after construction and replaces its own `match`, so each request checks on it. */
function watchRouter(app: App, Hono: HonoClass): void {
  const { getPath } = app;
  if (typeof getPath !== 'function') {
    leaveAlone('hono', 'its applications have no getPath');
    return;
  }
  app.getPath = function (this: App | undefined, ...args): unknown {
    const router = this?.router;
    if (router !== undefined && !router.match[MATCHED]) {
      const { match } = router;
      const watched: Method = (...request) => Hono[MATCHED](match.apply(router, request));
      router.match = Object.assign(watched, { [MATCHED]: true as const });
    }
    return getPath.apply(this, args);
  };
}

/** All of an application's methods are its own fields, so the only shared place is the call to `super`. */
function watchNewApps(Hono: HonoClass): void {
  const Base = Object.getPrototypeOf(Hono);
  if (typeof Base.prototype?.basePath !== 'function') throw new TypeError('Hono has another base class');
  Object.defineProperty(Hono, MATCHED, { value: (matches: unknown) => matches, configurable: true });
  const construct: ProxyHandler<typeof Base>['construct'] = (target, args, newTarget) => {
    const app: App = Reflect.construct(target, args, newTarget);
    watchRouter(app, Hono);
    return app;
  };
  Object.setPrototypeOf(Hono, new Proxy(Base, { construct }));
}

/**
 * Names server spans after the routes of the Hono applications that are created from now on. It takes the module
 * `hono`, `hono/tiny` or `hono/quick`, or its `Hono` class.
 */
export function instrumentHono(hono: unknown): Instrumentation {
  return instrumentLibrary('hono', function* () {
    const Hono =
      typeof hono === 'function' ? (hono as unknown as HonoClass) : exported<HonoClass>(hono, 'Hono');
    if (!Object.hasOwn(Hono, MATCHED)) watchNewApps(Hono);
    yield wrapMethod(
      Hono,
      MATCHED,
      () => (matches) => guarded('Naming a Hono route', () => nameRoute(matches)) ?? matches,
    );
  });
}
