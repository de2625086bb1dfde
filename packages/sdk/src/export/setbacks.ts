const watchers = new Set<(problem: string) => void>();

/** Says why an attempt failed that will be made again. */
export function announceSetback(problem: string): void {
  for (const watcher of watchers) watcher(problem);
}

/** A `timeout` outcome names no cause, so this is how its caller learns one. Returns a function that stops watching. */
export function watchSetbacks(watcher: (problem: string) => void): () => void {
  watchers.add(watcher);
  return () => void watchers.delete(watcher);
}
