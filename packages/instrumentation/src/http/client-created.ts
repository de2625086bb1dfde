import type { ClientRequest } from 'node:http';
import { nodeHas } from '../releases.ts';
import { type Stop, subscribe } from '../subscribe.ts';
import { watchNewEmitters } from './new-emitters.ts';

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

let publishing = false;

/**
 * Calls `listener` from the constructor of each client request, while its headers can still be set. Node 20 has
 * no channel that early, so there we publish one.
 */
export function onClientRequestCreated(listener: (request: ClientRequest) => void): Stop {
  const name = channelName();
  if (name !== CREATED && !publishing) {
    publishing = true;
    watchNewEmitters((emitter) => {
      const isRequest = 'onSocket' in emitter && '_implicitHeader' in emitter;
      if (isRequest) publishFromConstructor(name);
      return isRequest;
    });
  }
  return subscribe<{ request: ClientRequest }>(name, ({ request }) => listener(request));
}
