import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer, request } from 'node:http';
import { createInterface } from 'node:readline';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const TRACE_ID = '6743a1f07d1c5e0a9b3f4c28d6e1b5a2';
const SPAN_ID = '5b8e2f6a1c9d3e70';
const IDS = `${TRACE_ID}-${SPAN_ID}`;
const PARENT = `traceparent: 00-${IDS}-01`;
const ROOT = 'Root=1-6743a1f0-7d1c5e0a9b3f4c28d6e1b5a2';

const received = [];
const downstream = createServer(({ headers }, response) => {
  received.push(headers);
  response.end();
});
let relay: ReturnType<typeof spawn>;
let relayUrl: string;

beforeAll(async () => {
  await once(downstream.listen(0, '127.0.0.1'), 'listening');
  relay = spawn(process.execPath, ['relay.js'], {
    cwd: import.meta.dirname,
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  [relayUrl] = await once(createInterface(relay.stdout), 'line');
});

afterAll(() => {
  relay.kill();
  downstream.close();
});

/** Sends header lines exactly as written, and gives the headers of the two calls that the relay then makes. */
async function callsAfter(lines) {
  const raw = lines.flatMap((line) => [line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 1)]);
  const call = { url: `http://127.0.0.1:${downstream.address().port}/`, arguments: [] };
  const sent = request(relayUrl, { method: 'POST', headers: ['host', 'relay', ...raw] });
  const [response] = await once(sent.end(JSON.stringify([call, call])), 'response');
  expect(response.resume().statusCode).toBe(200);
  return received.splice(0).map((headers) => {
    const [, traceId, spanId, flags] = /^00-([0-9a-f]{32})-([0-9a-f]{16})-(0[0-3])$/.exec(
      headers.traceparent,
    );
    return { ...headers, traceId, spanId, flags };
  });
}

const callAfter = async (...lines) => (await callsAfter(lines))[0];

describe('W3C trace context over HTTP', () => {
  test.each([[[]], [[PARENT]], [['traceparent: broken']]])(
    'calls share a trace and have span ids of their own after %j',
    async (lines) => {
      const [first, second] = await callsAfter(lines);
      expect(second.traceId).toBe(first.traceId);
      expect(new Set([SPAN_ID, first.spanId, second.spanId]).size).toBe(3);
    },
  );

  test.each([
    PARENT,
    `TraceParent: 00-${IDS}-01`,
    `traceparent:\t 00-${IDS}-01 \t`,
    `traceparent: 4b-${IDS}-01`,
    `traceparent: 4b-${IDS}-01-news`,
  ])('the trace continues after %j', async (line) => {
    expect(await callAfter(line)).toMatchObject({ traceId: TRACE_ID, flags: '01' });
  });

  test.each([
    [PARENT, PARENT],
    [`trace-parent: 00-${IDS}-01`],
    [`${PARENT}-news`],
    [`traceparent: ff-${IDS}-01`],
    [`traceparent: 00-${TRACE_ID}-${'0'.repeat(16)}-01`],
    [`traceparent: 00-${IDS}-1`],
    [`traceparent: 00-${IDS.toUpperCase()}-01`],
    [],
  ])('a new trace starts, without the tracestate (%#)', async (...lines) => {
    const call = await callAfter(...lines, 'tracestate: a=1');
    expect(call.traceId).not.toBe(TRACE_ID);
    expect(call.tracestate).toBeUndefined();
  });

  test.each(['00', '01', '02', '03'])('the flags %s survive', async (flags) => {
    expect((await callAfter(`traceparent: 00-${IDS}-${flags}`)).flags).toBe(flags);
  });

  test('a new trace does not claim the random flag', async () => {
    expect((await callAfter()).flags).toBe('01');
  });

  const members = (count) => Array.from({ length: count }, (_, i) => `v${i}=${i}`);
  const printable = String.fromCharCode(...Array.from({ length: 95 }, (_, i) => 32 + i)).replace(/[,=]/g, '');
  test.each([
    ['keeps the order of several headers', ['c=1,a=2', '', 'b=3'], 'c=1,a=2,b=3'],
    ['loses the white space between members', ['a=1 \t,\t b=2'], 'a=1,b=2'],
    ['takes every legal character', [`z9_-*/@=${printable}`], `z9_-*/@=${printable}`],
    ['takes @ anywhere but first', ['a@=1,a@@b=2,a@b@c=3'], 'a@=1,a@@b=2,a@b@c=3'],
    ['takes a key of 256 characters', [`${'k'.repeat(256)}=1`], `${'k'.repeat(256)}=1`],
    ['takes 32 members', members(32), members(32).join(',')],
    ['keeps the first of a repeated key', ['a=1', 'a=2'], 'a=1'],
    ['goes whole for a 33rd member', members(33), undefined],
    ['goes whole for a longer key', ['a=1', `${'k'.repeat(257)}=1`], undefined],
    ...['@b=1', 'B=1', 'b.c=1', 'b =1', 'b=', 'b=c=d'].map((bad) => [
      `goes whole for ${bad}`,
      [`a=1,${bad}`],
      undefined,
    ]),
  ])('tracestate %s', async (_, values, expected) => {
    const call = await callAfter(PARENT, ...values.map((value) => `TraceState: ${value}`));
    expect([call.traceId, call.tracestate]).toEqual([TRACE_ID, expected]);
  });

  test('baggage from several headers arrives as one', async () => {
    expect((await callAfter('Baggage: a=1;p, broken', 'baggage: b=%C3%A5')).baggage).toBe('a=1;p,b=%C3%A5');
  });
});

describe('the SDK decides where the caller did not', () => {
  test.each([
    `b3: ${IDS}`,
    `X-Amzn-Trace-Id: ${ROOT}`,
    `X-Amzn-Trace-Id: ${ROOT};Parent=${SPAN_ID};Sampled=?`,
  ])('%s keeps its trace id and is sampled here', async (line) => {
    const call = await callAfter(line);
    expect(call).toMatchObject({
      traceId: TRACE_ID,
      flags: '01',
      b3: `${TRACE_ID}-${call.spanId}-1`,
      'x-amzn-trace-id': `${ROOT};Parent=${call.spanId};Sampled=1`,
    });
  });

  test('but follows a refusal, and passes debug and Lineage on', async () => {
    expect((await callAfter(`b3: ${IDS}-0`)).flags).toBe('00');
    expect((await callAfter(`b3: ${IDS}-d`)).b3).toMatch(/-d$/);
    expect((await callAfter(`x-amzn-trace-id: ${ROOT};Lineage=1:ab:0`))['x-amzn-trace-id']).toMatch(
      /;Lineage=1:ab:0$/,
    );
  });
});
