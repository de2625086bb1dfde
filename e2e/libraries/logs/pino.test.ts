import { join } from 'node:path';
import { expect, test } from 'vitest';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const summary = ({ body, severityNumber, severityText, attributes }) => [
  body,
  severityNumber,
  severityText,
  attributes,
];

test.each(CELLS)('the $versions pino from $extension on $name', async ({ versions, extension, node }) => {
  const { stdout, logs, spans } = await run(versions, [...REGISTER, `pino.${extension}`], { node });
  const [{ traceId, spanId }] = spans;

  expect(logs.map(summary)).toEqual([
    ['outside', 9, 'info', {}],
    ['paid 5 to ann', 13, 'warn', { order: { id: 7 }, level: 'gold' }],
    ['child', 5, 'debug', { tenant: 'a', job: 2 }],
    [
      'declined',
      17,
      'error',
      {
        'exception.type': 'TypeError',
        'exception.message': 'declined',
        'exception.stacktrace': expect.stringContaining('pino-lines.cjs'),
        err: { code: 'E_CARD' },
      },
    ],
    ['own ids', 9, 'info', {}],
    ['nested ids', 9, 'info', { job: { trace_id: 'theirs' } }],
    ['long', 9, 'info', { ids: [2n ** 60n + 1n], text: '":12345678901234567890', share: 0.1234567890123456 }],
    ['event', 9, 'info', {}],
    [
      'redacted',
      9,
      'info',
      { password: '[Redacted]', user: { token: '[Redacted]', name: 'ann' }, card: '42' },
    ],
    ['mixin', 9, 'info', { region: 'eu' }],
    ['custom level', 11, 'audit', {}],
    ['own scale', 18, 'crit', {}],
    ['shaped', 9, 'info', { payload: { a: 1 } }],
    [undefined, 21, 'fatal', {}],
    [undefined, 13, 'warn', {}],
    ...(versions === 'newest' ? [['hooked', 9, 'info', { a: 1, key: '***' }]] : []),
  ]);
  expect(logs.find(({ body }) => body === 'event').eventName).toBe('order.paid');
  expect(logs.map((log) => log.spanId)).toEqual([undefined, ...logs.slice(1).map(() => spanId)]);

  const texts = JSON.parse(stdout);
  const [outside, ...inside] = texts.map((text) => JSON.parse(text));
  expect(outside).not.toHaveProperty('trace_id');
  expect(inside.at(-1).msg).toBe('diagnostic');
  for (const line of inside) {
    if (line.msg === 'own ids') expect([line.trace_id, line.span_id]).toEqual(['mine', undefined]);
    else
      expect(line).toMatchObject({
        trace_id: traceId,
        span_id: spanId,
        trace_flags: expect.stringMatching(/^0[13]$/),
      });
  }
  expect(texts.find((text) => text.includes('shaped'))).toMatch(/}\r\n$/);
});

test('each half of pino can be turned off', async () => {
  const args = [...REGISTER, 'pino.cjs'];
  const unsent = await run('newest', args, { env: { SPANLIGHT_LOG_SENDING: 'false' } });
  expect(unsent.logs).toEqual([]);
  expect(unsent.stdout).toContain(unsent.spans[0].spanId);

  const unnamed = await run('newest', args, { env: { SPANLIGHT_LOG_CORRELATION: 'false' } });
  expect(unnamed.logs[1].spanId).toBe(unnamed.spans[0].spanId);
  expect(unnamed.stdout).not.toContain('span_id');
});
