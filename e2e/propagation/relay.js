// A service that continues the incoming trace in the calls that it is told to make. It speaks the protocol of
// the W3C trace-context test harness: a POST of `[{ url, arguments }]`. It prints its address when it is ready.
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { context, ROOT_CONTEXT, SpanKind, withSpan } from 'spanlight/api';
import {
  B3Propagator,
  CompositePropagator,
  W3CBaggagePropagator,
  W3CTraceContextPropagator,
  XRayPropagator,
} from 'spanlight/propagators';
import { TracerProvider } from 'spanlight/sdk';

const tracer = new TracerProvider().getTracer('relay');
const propagator = new CompositePropagator([
  new W3CTraceContextPropagator(),
  new W3CBaggagePropagator(),
  new B3Propagator(),
  new XRayPropagator(),
]);

async function call({ url, arguments: body }) {
  if (new URL(url).hostname !== '127.0.0.1') throw new Error('The relay calls only 127.0.0.1');
  const headers = new Headers({ 'content-type': 'application/json' });
  propagator.inject(context.active(), headers);
  const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
  await response.arrayBuffer();
}

async function relay(request) {
  for (const item of await json(request))
    await withSpan(tracer, 'call', { kind: SpanKind.CLIENT }, () => call(item));
}

const server = createServer(async (request, response) => {
  try {
    const incoming = propagator.extract(ROOT_CONTEXT, request.headers);
    await context.with(incoming, () =>
      withSpan(tracer, 'relay', { kind: SpanKind.SERVER }, () => relay(request)),
    );
    response.setHeader('content-type', 'application/json').end('null');
  } catch (error) {
    response.writeHead(400, { 'content-type': 'text/plain' }).end(error.message);
  }
});
server.listen(0, '127.0.0.1', () => console.log(`http://127.0.0.1:${server.address().port}/`));
