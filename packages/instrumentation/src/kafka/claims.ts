const CLAIMED = Symbol.for('spanlight.instrumentation.kafka.claimed');
const shared = globalThis as { [CLAIMED]?: WeakSet<object> };

/** Notes, for all copies of this package, that the application traces this client itself, with its own options. */
export function claim(client: object): void {
  shared[CLAIMED] ??= new WeakSet();
  shared[CLAIMED].add(client);
}

export function isClaimed(client: object): boolean {
  return shared[CLAIMED]?.has(client) === true;
}
