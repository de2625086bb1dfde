import { join } from 'node:path';
import { expect, test } from 'vitest';
import { node24 } from '../../support/index.ts';
import { besideLibraries, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));
const isOurs = ({ scope }) => scope.name.startsWith('@spanlight/');

test('beside the official instrumentation a line has one record and one set of ids, like ours', async () => {
  const env = { OTEL_NODE_ENABLED_INSTRUMENTATIONS: 'pino,winston' };
  const ours = await run('newest', [...REGISTER, 'one-line.cjs']);
  const both = await run('newest', ['--require', './official.cjs', 'one-line.cjs'], { env });
  const comparable = ({ body, severityNumber, severityText, attributes }) => {
    const { trace_id, span_id, trace_flags, ...others } = attributes;
    return { body, severityNumber, severityText, ...others };
  };
  const unstaged = (logs) => logs.map(comparable).sort((a, b) => a.body.localeCompare(b.body));
  expect(ours.logs.map(isOurs)).toEqual([true, true]);
  expect(both.logs.map(isOurs)).toEqual([false, false]);
  const [pino, winston] = unstaged(both.logs);
  expect(unstaged(ours.logs)).toEqual([
    { ...pino, 'exception.stacktrace': expect.stringContaining('declined') },
    winston,
  ]);
  expect(both.stdout.match(/"span_id"/g)).toHaveLength(2);
});

test("a line that the application's own transport sends gets no second record", async () => {
  const { logs } = await run('companions', [...REGISTER, 'transports.cjs'], { node: node24() });
  expect(logs.map((log) => [log.body, isOurs(log)]).sort()).toEqual([
    ['by another pino transport', true],
    ['by the pino transport', false],
    ['by the resolved transport', false],
    ['by the transport at a known path', false],
    ['by the winston transport', false],
  ]);
});

test('what diagnostics, processors and exporters log is written and not sent', async () => {
  const { logs, stdout } = await run('newest', ['loops.cjs']);
  expect(logs.map(({ body }) => body)).toEqual(['wanted', 'wanted']);
  for (const line of ['diagnostic', 'processed', 'exported 2']) expect(stdout).toContain(line);
});
