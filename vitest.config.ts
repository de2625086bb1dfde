import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { allEntries } from './scripts/workspace.ts';

// Tests import the sources; the processes that they spawn run the build.
const alias = allEntries().map(({ specifier, source }) => ({
  find: new RegExp(`^${specifier}$`),
  replacement: source,
}));
const needServices = '**/*.service.test.ts';
const exclude = ['**/node_modules/**', '**/dist/**'];

export default defineConfig({
  resolve: { alias },
  test: {
    setupFiles: ['./scripts/seed-properties.ts', './scripts/follow-fake-timers.ts'],
    // Many tests wait for a process or a timer, so more workers than cores finish sooner.
    maxWorkers: availableParallelism() + 1,
    projects: [
      {
        extends: true,
        test: { name: 'unit', exclude: [...exclude, needServices], testTimeout: 60_000, hookTimeout: 60_000 },
      },
      {
        extends: true,
        test: {
          name: 'services',
          include: [needServices],
          exclude,
          fileParallelism: false,
          testTimeout: 180_000,
          hookTimeout: 180_000,
        },
      },
    ],
  },
});
