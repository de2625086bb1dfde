import { type Context, type ContextManager, ROOT_CONTEXT } from './context.ts';

/**
 * Stands in while no SDK runs. It follows synchronous calls only, and has no `attach`: across an `await` that
 * would show one request's context to another.
 */
export class SynchronousContextManager implements ContextManager {
  private current: Context = ROOT_CONTEXT;

  active(): Context {
    return this.current;
  }

  with<A extends unknown[], F extends (...args: A) => ReturnType<F>>(
    context: Context,
    fn: F,
    thisArg?: ThisParameterType<F>,
    ...args: A
  ): ReturnType<F> {
    const previous = this.current;
    this.current = context;
    try {
      return fn.call(thisArg, ...args);
    } finally {
      this.current = previous;
    }
  }

  bind<T>(context: Context, target: T): T {
    if (typeof target !== 'function') return target;
    const manager = this;
    function bound(this: unknown, ...args: unknown[]): unknown {
      return manager.with(context, target as (...args: unknown[]) => unknown, this, ...args);
    }
    return Object.defineProperty(bound, 'length', { value: target.length }) as T;
  }

  enable(): this {
    return this;
  }

  disable(): this {
    return this;
  }
}
