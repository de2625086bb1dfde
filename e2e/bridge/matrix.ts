import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, onTestFinished } from 'vitest';
import { type Exit, type HttpReceiver, node24, nodes, runNode, startReceiver } from '../support/index.ts';

export type Generation = 'v2' | 'v3';

/** One generation of the official packages on one Node. */
export interface Cell {
  /** Where the fixtures are. */
  directory: string;
  /** A new one for each test; every OTLP exporter that reads the environment sends to it. */
  receiver: HttpReceiver;
  /** Runs Node among the fixtures, and expects it to succeed. */
  run(args: string[], env?: Record<string, string>): Promise<Exit>;
  /** The same, and expects that nothing was reported. */
  runQuietly(args: string[], env?: Record<string, string>): Promise<Exit>;
  /** Runs an ES module where nothing is installed. */
  runAlone(source: string): Promise<Exit>;
}

export const home = (generation: Generation): string => join(import.meta.dirname, '../official', generation);

/**
 * Copies the fixtures to where their imports resolve to one generation. Only `library/` gets the other
 * generation's API, as a dependency that brings its own copy would.
 */
export function stage(generation: Generation): string {
  mkdirSync(join(home(generation), 'dist'), { recursive: true });
  const directory = mkdtempSync(join(home(generation), 'dist/bridge-'));
  cpSync(join(import.meta.dirname, 'fixtures'), directory, { recursive: true });
  const link = (name: string, from: Generation): void => {
    const path = join(directory, 'library/node_modules/@opentelemetry', name);
    mkdirSync(dirname(path), { recursive: true });
    symlinkSync(join(home(from), 'node_modules/@opentelemetry', name), path);
  };
  link('api', generation === 'v2' ? 'v3' : 'v2');
  link('api-logs', 'v2');
  return directory;
}

const CELLS = [
  ...nodes().map(({ name, path }) => ({ name: `2.x on ${name}`, generation: 'v2' as const, node: path })),
  { name: '3.x on Node 24', generation: 'v3' as const, node: node24() },
];

/** Declares the same tests for every cell of the matrix. */
export function inEveryCell(declare: (cell: Cell) => void): void {
  describe.each(CELLS)('$name', ({ generation, node }) => {
    async function runIn(cwd: string, args: string[], env?: Record<string, string>): Promise<Exit> {
      const endpoint = { OTEL_EXPORTER_OTLP_ENDPOINT: cell.receiver.url };
      const exit = await runNode(args, { node, cwd, env: { ...endpoint, ...env } });
      expect(exit.code, exit.stderr).toBe(0);
      return exit;
    }
    const cell: Cell = {
      run: (args, env) => runIn(cell.directory, args, env),
      runAlone(source) {
        const directory = mkdtempSync(join(tmpdir(), 'bundle-'));
        onTestFinished(() => rmSync(directory, { recursive: true }));
        writeFileSync(join(directory, 'app.mjs'), source);
        return runIn(directory, ['app.mjs'], { NODE_PATH: '' });
      },
      async runQuietly(args, env) {
        const exit = await cell.run(args, env);
        expect(exit.stderr).toBe('');
        return exit;
      },
    } as Cell;
    beforeAll(() => {
      cell.directory = stage(generation);
    });
    afterAll(() => rmSync(cell.directory, { recursive: true }));
    beforeEach(async () => {
      cell.receiver = await startReceiver();
    });
    afterEach(() => cell.receiver.stop());
    declare(cell);
  });
}

/** The one item with this name. */
export function named<Item extends { name?: string }>(items: Item[], name: string): Item {
  const found = items.filter((item) => item.name === name);
  expect(found, `"${name}" among ${items.map((item) => item.name).join(', ')}`).toHaveLength(1);
  return found[0] as Item;
}
