import { randomFillSync } from 'node:crypto';
import { encodeRequest, type OtlpJson } from '../../../e2e/support/otlp.ts';

const TRACES_IN_A_REQUEST = 100;
const SPANS_IN_A_TRACE = 5;
export const SPANS_IN_A_REQUEST: number = TRACES_IN_A_REQUEST * SPANS_IN_A_TRACE;

/** In the name of each span that the policies must keep: those of one failed and one slow trace a request. */
export const WANTED = 'must-keep';
export const WANTED_IN_A_REQUEST: number = 2 * SPANS_IN_A_TRACE;
/** In the name of the failed trace's root, followed by the time at which it ended and was sent. */
export const STAMP = 'sent-at-';
export const STAMP_DIGITS = 12;

const [FAILED, SLOW] = [0, 1];
const placeholder = (trace: number): string => `feedfacecafe${trace.toString(16).padStart(20, '0')}`;

function attributes(values: Record<string, string | number>): OtlpJson[] {
  return Object.entries(values).map(([key, value]) => ({
    key,
    value: typeof value === 'string' ? { stringValue: value } : { intValue: value },
  }));
}

/** Four database calls, and then the server span that made them. */
function spansOf(trace: number): OtlpJson[] {
  const mark = trace === FAILED || trace === SLOW ? ` ${WANTED}` : '';
  const common = { traceId: placeholder(trace), flags: 0x101, startTimeUnixNano: '1700000000000000000' };
  const rootId = '00000000000000ff';
  const calls = Array.from({ length: SPANS_IN_A_TRACE - 1 }, (_, call) => ({
    ...common,
    spanId: String(call + 1).padStart(16, '0'),
    parentSpanId: rootId,
    name: `SELECT orders${mark}`,
    kind: 3,
    endTimeUnixNano: '1700000000004000000',
    status: { code: trace === FAILED && call === 2 ? 2 : 0 },
    attributes: attributes({
      'db.system.name': 'postgresql',
      'db.query.text': 'SELECT id, total, status FROM orders WHERE customer_id = $1',
      'server.address': 'orders-db.internal',
      'server.port': 5432,
    }),
  }));
  const root = {
    ...common,
    spanId: rootId,
    name: `GET /orders/:id${mark}${trace === FAILED ? ` ${STAMP}${'0'.repeat(STAMP_DIGITS)}` : ''}`,
    kind: 2,
    endTimeUnixNano: trace === SLOW ? '1700000000900000000' : '1700000000020000000',
    events: [{ name: 'cache miss', timeUnixNano: '1700000000001000000' }],
    attributes: attributes({
      'http.request.method': 'GET',
      'http.route': '/orders/:id',
      'http.response.status_code': 200,
      'url.path': `/orders/${1000 + trace}`,
      'url.scheme': 'https',
      'client.address': '192.0.2.17',
      'user_agent.original': 'Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/140.0',
      tenant: `customer-${trace}`,
    }),
  };
  return [...calls, root];
}

export function positionsOf(needle: Buffer | string, bytes: Buffer): number[] {
  const found: number[] = [];
  for (let at = bytes.indexOf(needle); at >= 0; at = bytes.indexOf(needle, at + 1)) found.push(at);
  return found;
}

const traces = Array.from({ length: TRACES_IN_A_REQUEST }, (_, trace) => trace);
const resource = { attributes: attributes({ 'service.name': 'orders', 'host.name': 'orders-7d9f8' }) };
const template = encodeRequest('traces', {
  resourceSpans: [{ resource, scopeSpans: [{ scope: { name: 'bench' }, spans: traces.flatMap(spansOf) }] }],
});
const idPositions = traces.map((trace) => positionsOf(Buffer.from(placeholder(trace), 'hex'), template));
const stampAt = template.indexOf(STAMP) + STAMP.length;
const ids = Buffer.alloc(16 * TRACES_IN_A_REQUEST);

/** The same traces under new ids. Patching bytes keeps the sender far cheaper than either collector. */
export function nextRequest(): Buffer {
  const request = Buffer.from(template);
  randomFillSync(ids);
  for (const [trace, positions] of idPositions.entries()) {
    const id = ids.subarray(16 * trace, 16 * trace + 16);
    for (const at of positions) request.set(id, at);
  }
  request.write(String(Math.round(performance.now())).padStart(STAMP_DIGITS, '0'), stampAt);
  return request;
}
