/** Taken at load, so that an application's fake timers cannot hold it back. */
export const nextTick: (callback: () => void) => void = process.nextTick;
