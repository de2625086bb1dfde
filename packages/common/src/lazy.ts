/** Stands in for something whose module loads on demand. It is loaded once, also if that fails. */
export class Lazy<Value> {
  /** The value, once it is there. */
  current: Value | undefined;
  private loading: Promise<Value> | undefined;

  constructor(private readonly create: () => Promise<Value>) {}

  load(): Promise<Value> {
    this.loading ??= this.create().then((value) => (this.current = value));
    return this.loading;
  }

  /** Waits for a load that has begun, and begins none. Gives undefined if there is none, or it failed. */
  async loaded(): Promise<Value | undefined> {
    return this.loading?.catch(() => undefined);
  }
}
