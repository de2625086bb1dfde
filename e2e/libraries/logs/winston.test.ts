import { join } from 'node:path';
import { expect, test } from 'vitest';
import { besideLibraries, CELLS, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const isSlow = ({ body }) => body.startsWith('slow');

test.each(CELLS)('the $versions winston from $extension on $name', async ({ versions, extension, node }) => {
  const { stdout, logs, spans } = await run(versions, [...REGISTER, `winston.${extension}`], { node });
  const idOf = (name) => spans.find((span) => span.name === name).spanId;
  const records = logs.filter((log) => !isSlow(log));

  expect(
    records.map(({ body, severityNumber, severityText, attributes }) => [
      body,
      severityNumber,
      severityText,
      attributes,
    ]),
  ).toEqual([
    ['outside', 9, 'info', { app: 'shop' }],
    ['paid', 13, 'warn', { app: 'shop', order: { id: 7 } }],
    ['child', 9, 'info', { app: 'shop', tenant: 'a' }],
    ['own object', 9, 'info', {}],
    [
      'declined',
      17,
      'error',
      {
        code: 'E_CARD',
        'exception.type': 'TypeError',
        'exception.message': 'declined',
        'exception.stacktrace': expect.stringContaining('winston-lines.cjs'),
      },
    ],
    ['3 items', 9, 'info', {}],
    ['masked', 9, 'info', { password: '***' }],
    ['replaced', 9, 'info', { user: { id: 1 } }],
    ['text', 9, 'info', { user: 'ann' }],
    ['simple', 9, 'info', { b: { a: 2, z: 1 } }],
    ['masked by transports', 9, 'info', { password: '***' }],
    ['level of the transport', 5, 'debug', {}],
    ['syslog', 18, 'crit', {}],
  ]);
  expect(records.map((log) => log.spanId)).toEqual([undefined, ...records.slice(1).map(() => idOf('work'))]);
  expect(logs.filter(isSlow)).toHaveLength(80);
  for (const { body, spanId } of logs.filter(isSlow)) expect(spanId).toBe(idOf(body));

  const { lines, keys } = JSON.parse(stdout);
  expect(lines.filter((line) => !line.includes(idOf('work')))).toEqual([expect.stringContaining('outside')]);
  expect(lines.at(-1)).toContain('diagnostic');
  expect(keys).not.toContain('trace_id');
});

test('each half of winston can be turned off', async () => {
  const args = [...REGISTER, 'winston.cjs'];
  const unsent = await run('newest', args, { env: { SPANLIGHT_LOG_SENDING: 'false' } });
  expect(unsent.logs).toEqual([]);
  expect(unsent.stdout).toContain(unsent.spans[0].spanId);

  const unnamed = await run('newest', args, { env: { SPANLIGHT_LOG_CORRELATION: 'false' } });
  expect(unnamed.logs[1].spanId).toBe(unnamed.spans[0].spanId);
  expect(unnamed.stdout).not.toContain(unnamed.spans[0].spanId);
});
