import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished } from 'vitest';
import { everyNode, type HttpReceiver, runNode, startReceiver } from '../../support/index.ts';

export interface Cell {
  name: string;
  path: string;
  generation: string;
  /** How the fixture loads the libraries: `require` or `import`. */
  format: string;
}

/** Each generation meets each Node and each format, and so does each Node. */
export const CELLS: Cell[] = everyNode().flatMap((node, index) =>
  ['oldest', 'newest'].map((generation, offset) => ({
    ...node,
    generation,
    format: (index + offset) % 2 === 0 ? 'require' : 'import',
  })),
);

/** Runs a fixture on the flag alone, where its imports resolve to one generation of the libraries. */
export async function runFixture(
  { path, generation, format }: Cell,
  fixture: string,
  ...args: string[]
  // biome-ignore lint/suspicious/noExplicitAny: it is whatever the fixture printed
): Promise<{ receiver: HttpReceiver; printed: any }> {
  const home = join(import.meta.dirname, '..', generation, 'dist');
  mkdirSync(home, { recursive: true });
  const cwd = mkdtempSync(join(home, 'http-'));
  onTestFinished(() => rmSync(cwd, { recursive: true }));
  cpSync(join(import.meta.dirname, 'fixtures'), cwd, { recursive: true });
  const receiver = await startReceiver();
  onTestFinished(() => receiver.stop());
  const env = {
    OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url,
    LOAD_WITH: format,
    SPANLIGHT_INSTRUMENTATIONS: 'all,-pino,-runtime',
  };
  const exit = await runNode(['--import', 'spanlight/register', fixture, ...args], { node: path, cwd, env });
  expect(exit).toMatchObject({ code: 0, stderr: '' });
  return { receiver, printed: exit.stdout && JSON.parse(exit.stdout) };
}
