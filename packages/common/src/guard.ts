import { warn } from './report.ts';

/** Reports a plug-in that threw, by its class and method. */
export function warnOfPlugin(plugin: object, method: string, error: unknown): void {
  const name = `${plugin.constructor?.name ?? 'Object'}.${method}`;
  warn(name, `${name} threw`, error);
}

/** A hook that should be synchronous may still be an async function, whose rejection would end the process. */
export function guardResult(result: unknown, plugin: object, method: string): void {
  // No closure here, for which every call would allocate.
  if (result instanceof Promise) result.catch(warnOfPlugin.bind(undefined, plugin, method));
}

/** A method of a plug-in, with `fallback` wherever `call` throws or gives undefined. */
export function guardMethod<Args extends unknown[], Result>(
  plugin: object,
  method: string,
  call: (...args: Args) => Result | undefined,
  fallback: () => Result,
): (...args: Args) => Result {
  return (...args) => {
    try {
      const result = call(...args);
      if (result === undefined) throw new Error('it gave no valid answer');
      return result;
    } catch (error) {
      warnOfPlugin(plugin, method, error);
      return fallback();
    }
  };
}

/** Reads a caller's value, whose getters or proxy traps may throw. Hot paths spell this out, to spare the closure. */
export function tryRead<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
