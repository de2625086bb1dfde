import { guarded } from '../errors.ts';
import { routeMatched } from '../http/route.ts';
import { parseTarget } from '../http/url.ts';
import { instrumentLibrary } from '../library.ts';
import { wrapMethod } from '../patch.ts';
import type { Instrumentation } from '../subscribe.ts';

const MATCHED_ROUTE: unique symbol = Symbol('spanlight.matchedRoute');

interface KoaContext {
  method: string;
  path: string;
  originalUrl: string;
  /** Set by koa-mount. */
  mountPath?: string;
  /** The router's layers whose path matched. Those of middleware have no methods. */
  matched?: { path: string | RegExp; methods: string[] }[];
  [MATCHED_ROUTE]?: unknown;
}

/** What koa-mount has cut off the path. Its prefixes have no parameters. */
function mountOf({ mountPath, originalUrl, path }: KoaContext): string {
  if (mountPath === undefined) return '';
  const whole = parseTarget(originalUrl).path;
  const mount = whole.endsWith(path) ? whole.slice(0, -path.length) : whole;
  return mount.endsWith(mountPath.replace(/\/$/, '')) ? mount : '';
}

/** The router also announces the patterns of its middleware, and then the route that is ahead names the request. */
function nameRoute(ctx: KoaContext, announced: unknown): void {
  const routes = ctx.matched?.filter(({ methods }) => methods.includes(ctx.method));
  const route = routes?.find(({ path }) => path === announced) ?? routes?.[0];
  if (route === undefined) return;
  const mount = mountOf(ctx);
  routeMatched(mount !== '' && route.path === '/' ? mount : mount + String(route.path));
}

/** Names server spans after the routes of `@koa/router`, in the Koa applications that start to serve from now on. */
export function instrumentKoa(koa: unknown): Instrumentation {
  return instrumentLibrary('koa', function* () {
    const Koa = typeof koa === 'function' ? koa : Object(koa).default;
    let enabled = true;
    const matchedRoute: PropertyDescriptor & ThisType<KoaContext> = {
      configurable: true,
      get(): unknown {
        return this[MATCHED_ROUTE];
      },
      set(route: unknown): void {
        this[MATCHED_ROUTE] = route;
        if (enabled) guarded('Naming a Koa route', () => nameRoute(this, route));
      },
    };
    yield wrapMethod(
      Koa.prototype,
      'callback',
      (callback) =>
        function (this: { context: object }, ...args): unknown {
          Reflect.defineProperty(this.context, '_matchedRoute', matchedRoute);
          return callback.apply(this, args);
        },
    );
    yield () => {
      enabled = false;
    };
  });
}
