import type { IncomingMessage } from 'node:http';
import { parseTarget } from './url.ts';

interface Route {
  path: unknown;
}

interface Match {
  path: string;
  params: Record<string, unknown>;
}

/** An entry of a router. Older ones answer `match` with true, and keep the match in themselves. */
interface Layer extends Match {
  route?: Route;
  handle: { stack?: Layer[] };
  match(path: string): Match | boolean;
  /** What its path was compiled to, in Express 4 and in Express 5. */
  regexp?: RegExp;
  matchers?: { name: string }[];
}

interface ExpressRequest extends IncomingMessage {
  route?: Route;
  baseUrl?: string;
  originalUrl?: string;
  /** Express 4 has `_router`, and throws when `router` is read. */
  app?: { path(): string; _router?: { stack: Layer[] }; router: { stack: Layer[] } };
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
  const template = isMountedByRegExp(layer) ? undefined : mountTemplate(match);
  if (template === undefined) return undefined;
  const known = templates.get(layer) ?? new Map<string, string>();
  const key = template.toLowerCase();
  if (!known.has(key) && known.size < MAX_TEMPLATES_OF_MOUNT) templates.set(layer, known.set(key, template));
  return known.get(key);
}

/** The template of the mounts that lead from `stack` to `route`. */
function mountsBefore(route: Route, stack: Layer[], path: string): string | undefined {
  for (const layer of stack) {
    if (layer.route === route && layer.match(path)) return '';
    if (layer.route || !layer.handle.stack) continue;
    const answer = layer.match(path);
    if (answer === false) continue;
    const match = answer === true ? layer : answer;
    const mount = templateOf(layer, match);
    const rest = path.slice(match.path.replace(/\/$/, '').length) || '/';
    const inner = mountsBefore(route, layer.handle.stack, rest);
    if (mount !== undefined && inner !== undefined) return mount + inner;
  }
  return undefined;
}

/**
 * The whole template of the Express route that served `request`, if one did. `baseUrl` cannot stand for the
 * mounts: it holds the values of their parameters, and is reset when an error leaves a router.
 */
export function expressRoute(request: IncomingMessage): string | undefined {
  const { route } = request as ExpressRequest;
  if (route === undefined) return undefined;
  const { app, baseUrl, originalUrl } = request as ExpressRequest;
  if (typeof app?.path !== 'function' || originalUrl === undefined) return undefined;

  try {
    const own = String(route.path);
    const { stack } = app._router ?? app.router;
    if (!baseUrl && stack.some((layer) => layer.route === route)) return own;

    const appMount = app.path().replace(/\/$/, '');
    const segments = parseTarget(originalUrl).path.split('/');
    const mounts = mountsBefore(route, stack, `/${segments.slice(appMount.split('/').length).join('/')}`);
    if (mounts === undefined) return undefined;
    return appMount + mounts + (own === '/' ? '' : own) || '/';
  } catch {
    // A path that cannot be decoded, or a framework that only resembles Express, has no route.
    return undefined;
  }
}
