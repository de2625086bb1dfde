/** What an entry counts for besides its key, so that many short keys fill the cache too. */
const ENTRY_SIZE = 256;

/** A map that forgets everything when it is full. That costs a hit nothing, and what is in use soon returns. */
export class Cache<Value> {
  private readonly values = new Map<string, Value>();
  private used = 0;

  /** `capacity` is in characters. */
  constructor(private readonly capacity: number) {}

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  keep(key: string, value: Value): Value {
    const size = key.length + ENTRY_SIZE;
    if (size > this.capacity) return value;
    if (this.used + size > this.capacity) {
      this.values.clear();
      this.used = 0;
    }
    this.used += size;
    this.values.set(key, value);
    return value;
  }
}
