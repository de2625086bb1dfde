import { TIMEOUT } from './lifecycle.ts';

/**
 * For a delivery that cannot be taken back. When its signal aborts it goes on, and the next attempt with the same
 * payload waits for it instead of repeating it.
 */
export function uncancellable<Payload extends object, Result>(
  deliver: (payload: Payload) => Promise<Result>,
): (payload: Payload, signal?: AbortSignal) => Promise<Result | typeof TIMEOUT> {
  const abandoned = new WeakMap<Payload, Promise<Result>>();
  return (payload, signal) =>
    new Promise((resolve, reject) => {
      if (signal?.aborted) return resolve(TIMEOUT);
      const delivery = abandoned.get(payload) ?? deliver(payload);
      abandoned.delete(payload);
      const abandon = (): void => {
        abandoned.set(payload, delivery);
        resolve(TIMEOUT);
      };
      signal?.addEventListener('abort', abandon);
      delivery.then(resolve, reject).finally(() => signal?.removeEventListener('abort', abandon));
    });
}
