import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runNode } from '../support/index.ts';
import { stage } from './matrix.ts';

const root = join(import.meta.dirname, '../..');

test.each([
  ['API 1.9 and the 2.x SDK', 'v2'],
  ['API 1.10 and the 3.x SDK', 'v3'],
] as const)('our types are assignable to and from those of %s', async (_, generation) => {
  const cwd = stage(generation);
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  // The bridge's own proof, pointed at this generation.
  const proof = readFileSync(join(root, 'packages/bridge/src/compatibility.ts'), 'utf8')
    .replace('@opentelemetry/api-logs', '#logs-api')
    .replace('@opentelemetry/sdk-trace-base', '#trace-sdk')
    .replace('./sdk-trace/index.ts', '@spanlight/bridge/sdk-trace')
    .replace('./index.ts', '@spanlight/bridge');
  writeFileSync(join(cwd, 'types/compatibility.ts'), proof);
  const project = { extends: join(root, 'tsconfig.json'), include: ['types'] };
  writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify(project));

  const { stdout, stderr, code } = await runNode([join(root, 'node_modules/typescript/bin/tsc')], { cwd });
  expect(stdout + stderr).toBe('');
  expect(code).toBe(0);
});
