import type { ClientRequest } from 'node:http';
import { nodeHas } from '../releases.ts';
import { type Stop, subscribe } from '../subscribe.ts';

const CREATED = 'http.client.request.created';

/** Node's own channel where it has one, else a channel of ours. */
function channelName(): string {
  return nodeHas('22.12', '23.2') ? CREATED : `spanlight.${CREATED}`;
}

/**
 * The constructor assigns one property after it has set the headers and before it asks for a socket, whatever
 * the agent. That is internal, but only to releases that no longer change.
 */
function publishFromConstructor(name: string): void {
  const channel = process.getBuiltinModule('node:diagnostics_channel').channel(name);
  const { kUniqueHeaders } = process.getBuiltinModule('node:_http_outgoing') as { kUniqueHeaders: symbol };
  Object.defineProperty(process.getBuiltinModule('node:http').ClientRequest.prototype, kUniqueHeaders, {
    configurable: true,
    set(this: ClientRequest, value: unknown): void {
      Object.defineProperty(this, kUniqueHeaders, { value, writable: true, configurable: true });
      if (channel.hasSubscribers) channel.publish({ request: this });
    },
  });
}

/** Calls `prepare` as the first client request is constructed, so that `node:http` need not be loaded before. */
function beforeFirstRequest(prepare: () => void): void {
  const emitters = process.getBuiltinModule('node:events') as unknown as { init(...args: unknown[]): void };
  const { init } = emitters;
  let waiting = true;
  emitters.init = function watch(this: object, ...args: unknown[]): void {
    init.apply(this, args);
    if (!waiting || !('onSocket' in this && '_implicitHeader' in this)) return;
    waiting = false;
    if (emitters.init === watch) emitters.init = init;
    prepare();
  };
}

let publishing = false;

/**
 * Calls `listener` from the constructor of each client request, while its headers can still be set. Node 20 has
 * no channel that early, so there we publish one.
 */
export function onClientRequestCreated(listener: (request: ClientRequest) => void): Stop {
  const name = channelName();
  if (name !== CREATED && !publishing) {
    publishing = true;
    beforeFirstRequest(() => publishFromConstructor(name));
  }
  return subscribe<{ request: ClientRequest }>(name, ({ request }) => listener(request));
}
