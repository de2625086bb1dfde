import { existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readManifest, root } from '../../scripts/workspace.ts';

/** What a package of this workspace publishes; others are measured as they were installed. */
const PUBLISHED = ['dist', 'package.json', 'README.md'];

function bytesOf(path: string): number {
  const stat = statSync(path, { throwIfNoEntry: false });
  if (!stat?.isDirectory()) return stat?.size ?? 0;
  return readdirSync(path).reduce(
    (sum, name) => sum + (name === 'node_modules' ? 0 : bytesOf(join(path, name))),
    0,
  );
}

function locate(name: string, from: string): string {
  const candidate = join(from, 'node_modules', name);
  if (existsSync(candidate)) return realpathSync(candidate);
  if (dirname(from) === from) throw new Error(`${name} is not installed`);
  return locate(name, dirname(from));
}

/** The bytes of a package and of all that it depends on, each version once. Peers are left out. */
export function installedMegabytes(name: string, from: string): number {
  const sizes = new Map<string, number>();
  const visit = (directory: string): void => {
    const manifest = readManifest(directory);
    const id = `${manifest.name}@${manifest.version}`;
    if (sizes.has(id)) return;
    const parts = directory.startsWith(join(root, 'packages')) ? PUBLISHED : ['.'];
    sizes.set(
      id,
      parts.reduce((sum, part) => sum + bytesOf(join(directory, part)), 0),
    );
    for (const dependency of Object.keys(manifest.dependencies ?? {})) visit(locate(dependency, directory));
  };
  visit(locate(name, from));
  return [...sizes.values()].reduce((sum, bytes) => sum + bytes, 0) / 2 ** 20;
}
