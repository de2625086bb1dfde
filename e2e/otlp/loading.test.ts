import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/workspace.ts';
import { runNode } from '../support/run-node.ts';

const HOOK = `data:text/javascript,export function resolve(name, context, next) {
  if (name === 'string-width') throw new Error('string-width was asked for');
  return next(name, context);
}`;

function load(...names) {
  const source = `import { register } from 'node:module';
    register(${JSON.stringify(HOOK)});
    for (const name of ${JSON.stringify(names)}) await import('spanlight/' + name);`;
  return runNode(['--input-type=module', '--eval', source]);
}

test('only the console exporters load string-width', async () => {
  const others = ['otlp', 'zipkin', 'xray', 'prometheus'].map((name) => `exporters/${name}`);
  expect(await load('node', ...others)).toMatchObject({ code: 0 });
  expect((await load('exporters/console')).stderr).toContain('string-width was asked for');
});

// One other character makes V8 hold the whole file at two bytes a character, which slows every start.
test('the files that register loads are ASCII', () => {
  const chunks = join(root, 'dist/chunks');
  const files = readdirSync(chunks).filter((file) => /^(api|node)-/.test(file));
  const lines = files.flatMap((file) => readFileSync(join(chunks, file), 'utf8').split('\n'));
  expect(files).toHaveLength(2);
  expect(lines.filter((line) => /\P{ASCII}/u.test(line))).toEqual([]);
});
