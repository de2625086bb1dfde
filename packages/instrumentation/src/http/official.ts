// Recognises the official HTTP and undici instrumentation. Ours leaves a request to them, because the application
// chose and configured them. They are known by property names, which minifiers keep.

import { stoppedWorking } from '../unsupported.ts';
import { isRunning } from './call-stack.ts';

type Patched = ((...args: never[]) => unknown) & { __original?: Patched };

const HTTP_WRAPPER = /ignoreIncomingRequestHook|ignoreOutgoingRequestHook|_getPatchOutgoingRequestFunction/;
const UNDICI_SUBSCRIBER = 'bound onRequestCreated';

const verdicts = new WeakMap<Patched, boolean>();

/** Finds the official wrapper among those around a function of Node's, which other tools may wrap too. */
function officialWrapper(outermost: Patched): Patched | undefined {
  for (let layer = outermost; typeof layer.__original === 'function'; layer = layer.__original) {
    if (!verdicts.has(layer)) verdicts.set(layer, HTTP_WRAPPER.test(String(layer)));
    if (verdicts.get(layer)) return layer;
  }
  return undefined;
}

/** Whether the official instrumentation sees the requests of this server. */
export function officialTracesServer(server: object): boolean {
  return officialWrapper(Object.getPrototypeOf(server).emit) !== undefined;
}

/**
 * Whether the request that is being constructed came through the official instrumentation. That it has
 * patched the module is not enough: a named import from an ES module goes round the patch.
 */
export function officialTracesClientRequest(protocol: string): boolean {
  const cameThrough = (request: Patched): boolean => {
    const wrapper = officialWrapper(request);
    return wrapper !== undefined && isRunning(wrapper);
  };
  return (
    cameThrough(process.getBuiltinModule('node:http').request) ||
    (protocol === 'https:' && cameThrough(process.getBuiltinModule('node:https').request))
  );
}

/** Whether the official instrumentation listens to this channel of undici's. */
export function officialSubscribesTo(channel: object): boolean {
  const { _subscribers: subscribers } = channel as { _subscribers?: { name: string }[] };
  if (Array.isArray(subscribers)) return subscribers.some(({ name }) => name === UNDICI_SUBSCRIBER);
  if (!process.versions.bun && !process.versions.deno)
    stoppedWorking('A fetch gets two spans if the official instrumentation is enabled', 'no _subscribers');
  return false;
}
