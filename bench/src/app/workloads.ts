// The work that every SDK is given, through the official API alone.
import * as api from '@opentelemetry/api';

/** Prepares a workload and returns one step of it. */
export type Workload = () => Promise<(step: number) => void>;

const { SpanKind, context, metrics, propagation, trace } = api;
const METHODS = ['GET', 'POST', 'PUT', 'DELETE'];
const ROUTES = ['/orders', '/orders/:id', '/users/:id', '/cart', '/search'];
const STATUSES = [200, 404];

/** A server span with an event and three client children: four spans a step. */
function requests(
  serverAttributes: (step: number) => api.Attributes,
  statement: (step: number) => string,
): Workload {
  return async () => {
    const tracer = trace.getTracer('bench', '1.0.0');
    return (step) => {
      tracer.startActiveSpan(
        'GET /orders/:id',
        { kind: SpanKind.SERVER, attributes: serverAttributes(step) },
        (server) => {
          server.addEvent('authorised', { 'user.tier': 'gold' });
          for (let call = 0; call < 3; call++) {
            const attributes = {
              'db.system.name': 'postgresql',
              'db.query.text': statement(step),
              'server.address': 'db.internal',
              'server.port': 5432,
            };
            tracer.startSpan('SELECT orders', { kind: SpanKind.CLIENT, attributes }).end();
          }
          server.end();
        },
      );
    };
  };
}

function httpAttributes(step: number): api.Attributes {
  return {
    'http.request.method': METHODS[step & 3],
    'http.route': '/orders/:id',
    'http.response.status_code': 200,
    'url.path': `/orders/${step}`,
    'url.scheme': 'https',
    'server.address': 'shop.example',
    'server.port': 443,
    'user_agent.original': 'Mozilla/5.0 (X11; Linux x86_64)',
  };
}

function keyed(keyOf: (index: number) => string, count: number): api.Attributes {
  const attributes: api.Attributes = {};
  for (let index = 0; index < count; index++) attributes[keyOf(index)] = index;
  return attributes;
}

const SHAPES = Array.from({ length: 500 }, (_, shape) =>
  keyed((index) => `app.field${(shape * 7 + index * 13) % 997}`, 8),
);
const SMALL_SHAPES = Array.from({ length: 500 }, (_, shape) =>
  keyed((index) => `app.field${shape + index * 13}`, 3),
);
const QUERY = 'SELECT * FROM orders WHERE id = $1';
const LONG_QUERIES = [1, 2, 3, 4].map((n) => `SELECT ${'some_column, '.repeat(150)}${n} FROM orders`);
const WIDE_QUERIES = [1, 2, 3, 4].map(
  (n) => `SELECT 名前, città FROM 注文 WHERE remarque = 'déjà payé ✓ 🎉 ${n}'`,
);

/** Forty series, from a fresh literal each time. */
function labels(step: number): api.Attributes {
  return {
    method: METHODS[step & 3],
    route: ROUTES[(step >> 2) % 5],
    status: STATUSES[((step / 20) | 0) & 1],
  };
}

function counting(attributes: (step: number) => api.Attributes): Workload {
  return async () => {
    const counter = metrics.getMeter('bench').createCounter('requests');
    return (step) => counter.add(1, attributes(step));
  };
}

const OLD_LOGS_API = '@opentelemetry/api-logs';

export const workloads: Record<string, Workload> = {
  span: requests(httpAttributes, () => QUERY),
  'span-long-strings': requests(httpAttributes, (step) => LONG_QUERIES[step & 3] as string),
  'span-non-ascii': requests(httpAttributes, (step) => WIDE_QUERIES[step & 3] as string),
  'span-new-keys': requests(
    (step) => keyed((index) => `app.key${step}.${index}`, 8),
    () => QUERY,
  ),
  'span-many-shapes': requests(
    (step) => SHAPES[step % 500] as api.Attributes,
    () => QUERY,
  ),

  counter: counting(labels),
  'counter-new-keys': counting((step) => keyed((index) => `app.key${step}.${index}`, 3)),
  'counter-many-shapes': counting((step) => SMALL_SHAPES[step % 500] as api.Attributes),

  async histogram() {
    const histogram = metrics.getMeter('bench').createHistogram('latency', { unit: 'ms' });
    return (step) => histogram.record((step % 997) * 0.75, labels(step));
  },

  async log() {
    const logs: typeof api.logs = api.logs ?? (await import(OLD_LOGS_API)).logs;
    const logger = logs.getLogger('bench', '1.0.0');
    return (step) => {
      const attributes = { 'order.id': step, 'order.currency': 'EUR', 'user.tier': 'gold' };
      logger.emit({ severityNumber: 9, severityText: 'INFO', body: 'The order was accepted', attributes });
    };
  },

  async propagate() {
    const incoming = Array.from({ length: 1024 }, (_, i) => ({
      host: 'shop.example',
      traceparent: `00-4bf92f3577b34da6a3ce929d0e0e${(4096 + i).toString(16)}-00f067aa0ba9${(8192 + i).toString(16)}-01`,
      tracestate: `congo=t61rcWkgMzE,rojo=${i}`,
      baggage: `tenant=acme,user=${i},region=eu%20west`,
    })).map((headers): Record<string, string> => JSON.parse(JSON.stringify(headers)));
    return (step) => {
      const headers = incoming[step & 1023];
      const outgoing: Record<string, string> = {};
      propagation.inject(propagation.extract(context.active(), headers), outgoing);
      if (outgoing.traceparent !== headers?.traceparent || !outgoing.tracestate || !outgoing.baggage) {
        throw new Error(`Propagation lost something: ${JSON.stringify(outgoing)}`);
      }
    };
  },
};

export { labels };
