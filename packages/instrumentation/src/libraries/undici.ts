import { type Context, context } from '@spanlight/api';
import { type Class, exported } from '../exports.ts';
import { instrumentLibrary } from '../library.ts';
import { type Method, wrapMethod } from '../patch.ts';
import type { Instrumentation } from '../subscribe.ts';

const CALLER: unique symbol = Symbol.for('spanlight.undici.caller');

/** Those that a request waits in, is sent again by, or ends up in. Older versions lack some. */
const DISPATCHERS = ['Agent', 'BalancedPool', 'Client', 'Pool', 'RetryAgent', 'RoundRobinPool'];

/** The first dispatcher notes the context in a copy of the options, which travel with the request to the last. */
function inCallersContext(dispatch: Method): Method {
  return function (options: { [CALLER]?: Context } | null, handler): unknown {
    if (typeof options !== 'object' || options === null) return dispatch.call(this, options, handler);
    const caller = options[CALLER];
    if (caller !== undefined) return context.with(caller, dispatch, this, options, handler);
    const noted = { __proto__: Object.getPrototypeOf(options), ...options, [CALLER]: context.active() };
    return dispatch.call(this, noted, handler);
  };
}

/**
 * Keeps a request of the `undici` package in its caller's context while it waits for a connection, is retried or
 * is redirected. `instrumentFetch` makes the spans.
 */
export function instrumentUndici(undici: unknown): Instrumentation {
  return instrumentLibrary('undici', function* () {
    const { prototype } = exported<Class>(undici, 'Dispatcher');
    const names = DISPATCHERS.filter((name) => name in (Object(undici).default ?? undici));
    for (const name of names)
      yield wrapMethod(exported<Class>(undici, name).prototype, 'dispatch', inCallersContext);
    if (!('compose' in prototype)) return;
    yield wrapMethod(
      prototype,
      'compose',
      (compose) =>
        function (...interceptors): unknown {
          // The last interceptor is the outermost.
          return compose.call(this, ...interceptors.flat(), inCallersContext);
        },
    );
  });
}
