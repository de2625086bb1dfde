import { cpSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect } from 'vitest';
import { everyNode, type RunOptions, runNode, startReceiver } from '../support/index.ts';

export const REGISTER = ['--import', 'spanlight/register'];

/** Both ends of the supported versions on every Node, with each way of loading on each version and each Node. */
export const CELLS = everyNode().flatMap(({ name, path }, i) =>
  ['oldest', 'newest'].map((versions, j) => ({
    name,
    node: path,
    versions,
    extension: (i + j) % 2 ? 'mjs' : 'cjs',
  })),
);

/** Returns a way to run the fixtures where their imports resolve to one set of versions, and to see what they export. */
export function besideLibraries(fixtures: string) {
  const staged = new Map<string, string>();
  afterAll(() => {
    for (const directory of staged.values()) rmSync(directory, { recursive: true });
  });

  function stage(versions: string): string {
    const home = join(import.meta.dirname, versions, 'dist');
    mkdirSync(home, { recursive: true });
    const directory = mkdtempSync(join(home, 'fixtures-'));
    cpSync(fixtures, directory, { recursive: true });
    staged.set(versions, directory);
    return directory;
  }

  return async (versions: string, args: string[], { node, env }: RunOptions = {}) => {
    const receiver = await startReceiver();
    try {
      const exit = await runNode(args, {
        node,
        cwd: staged.get(versions) ?? stage(versions),
        env: { OTEL_EXPORTER_OTLP_ENDPOINT: receiver.url, OTEL_NODE_RESOURCE_DETECTORS: 'env', ...env },
      });
      expect(exit).toMatchObject({ code: 0, stderr: '' });
      return {
        stdout: exit.stdout,
        spans: receiver.spans(),
        logs: receiver.logs(),
        metrics: receiver.metrics(),
      };
    } finally {
      await receiver.stop();
    }
  };
}
