import { expect, test } from 'vitest';
import { runNode } from '../support/index.ts';
import { installBeside } from './project.ts';

test('the packed package installs and loads', async () => {
  const cwd = await installBeside();
  expect(
    await runNode(['--require', 'spanlight/register', '-e', '0'], {
      cwd,
      env: { OTEL_SDK_DISABLED: 'true' },
    }),
  ).toMatchObject({ code: 0, stderr: '' });
});
