export function isMainThread(): boolean {
  return process.getBuiltinModule('node:worker_threads').isMainThread;
}
