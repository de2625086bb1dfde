/** Where there is no process to keep alive, `ref` and `unref` do nothing. */
export interface Timer {
  ref(): this;
  unref(): this;
}

/** What we use of `AsyncLocalStorage`. */
export interface ContextStorage<Value> {
  getStore(): Value | undefined;
  run<Args extends unknown[], Result>(value: Value, work: (...args: Args) => Result, ...args: Args): Result;
  enterWith(value: Value): void;
  disable(): void;
}

export interface Emitter {
  emit(...args: unknown[]): unknown;
}

export type Encoding = 'utf8' | 'latin1' | 'hex' | 'base64';
