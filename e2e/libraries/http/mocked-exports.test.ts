import { join } from 'node:path';
import { expect, it } from 'vitest';
import { everyNode, node24 } from '../../support/index.ts';
import { besideLibraries, REGISTER } from '../beside.ts';

const run = besideLibraries(join(import.meta.dirname, 'fixtures'));

it.each([
  ['nock', node24()],
  ['msw', everyNode().at(-1).path],
])('exports go on while %s forbids the network and timers are fake', async (mock, node) => {
  const args = ['--no-warnings', ...REGISTER, 'mocked-exports.mjs', mock];
  const { stdout, spans } = await run('newest', args, { node });
  expect([stdout.trim(), spans]).toMatchObject(['success', [{ name: 'mocked' }]]);
});
