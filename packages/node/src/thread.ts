export function workerThreads(): typeof import('node:worker_threads') {
  return process.getBuiltinModule('node:worker_threads');
}

export function isMainThread(): boolean {
  return workerThreads().isMainThread;
}

/** Node marks what a worker cannot call. Looking at that spares the main thread the loading of `node:worker_threads`. */
export function isNodeWorker(): boolean {
  return Object(process.abort).disabled === true && !isMainThread();
}
