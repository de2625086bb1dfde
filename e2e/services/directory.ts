import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** A temporary directory, removed when the process exits at the latest. */
export interface Directory {
  readonly path: string;
  /** Writes a file and returns its path. */
  write(name: string, content: string): string;
  remove(): void;
}

const remaining = new Set<Directory>();
process.once('exit', () => {
  for (const directory of remaining) directory.remove();
});

/** Makes an empty temporary directory. */
export function makeDirectory(label: string): Directory {
  const path = mkdtempSync(join(tmpdir(), `spanlight-${label}-`));
  const directory: Directory = {
    path,
    write(name, content) {
      writeFileSync(join(path, name), content);
      return join(path, name);
    },
    remove() {
      remaining.delete(directory);
      rmSync(path, { recursive: true, force: true, maxRetries: 3 });
    },
  };
  remaining.add(directory);
  return directory;
}
