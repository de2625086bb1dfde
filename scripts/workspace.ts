import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const root: string = join(import.meta.dirname, '..');
/** The private package that the build inlines into the others. */
export const common: string = join(root, 'packages', 'common');

export interface Manifest {
  name: string;
  version: string;
  files: string[];
  exports: Record<string, string | { browser?: unknown; require?: string; default: string }>;
  imports?: Record<string, unknown>;
  dependencies?: Record<string, string>;
  peerDependencies?: Record<string, string>;
}

export interface Entry {
  /** What an importer writes, such as `@spanlight/exporters/otlp`. */
  specifier: string;
  /** The path under `src/` and `dist/`, without an extension. */
  name: string;
  source: string;
  /** Whether it is built a second time, for the `browser` condition. */
  portable: boolean;
  /** Whether it is also built as CommonJS, for the `require` condition. */
  dual: boolean;
}

export function readManifest(directory: string): Manifest {
  return JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
}

/** The published packages. */
export function packageDirectories(): string[] {
  return readdirSync(join(root, 'packages'))
    .map((name) => join(root, 'packages', name))
    .filter((directory) => directory !== common);
}

/** A package's `exports` map is the one list of its entry points. */
export function entriesOf(directory: string): Entry[] {
  const manifest = readManifest(directory);
  return Object.entries(manifest.exports).flatMap(([subpath, target]) => {
    if (typeof target === 'string') return [];
    const name = target.default.slice('./dist/'.length, -'.js'.length);
    return {
      specifier: manifest.name + subpath.slice(1),
      name,
      source: join(directory, 'src', `${name}.ts`),
      portable: target.browser !== undefined,
      dual: target.require !== undefined,
    };
  });
}

/**
 * What an `exports` map says of an entry. Node (`module-sync`) and bundlers (`module`) get the ES module for `require`
 * too, so that it is loaded once. CommonJS is for loaders that cannot do that, such as Jest's, which under jsdom
 * asks for `browser` while it runs on Node.
 */
export function conditionsOf({ name, portable }: Pick<Entry, 'name' | 'portable'>): object {
  const [esm, cjs, browser] = [`./dist/${name}.js`, `./dist/cjs/${name}.cjs`, `./dist/browser/${name}.js`];
  return {
    types: { require: `./dist/${name}.d.cts`, default: `./dist/${name}.d.ts` },
    ...(portable && { browser: { module: browser, require: cjs, default: browser } }),
    'module-sync': esm,
    module: esm,
    require: cjs,
    default: esm,
  };
}

/** The sources of the files that a package loads on demand, as `#FOLDER/NAME`, by their path under `dist/`. */
export function onDemandEntriesOf(directory: string): Record<string, string> {
  const folders = Object.keys(readManifest(directory).imports ?? {}).flatMap(
    (pattern) => /^#(.+)\/\*$/.exec(pattern)?.[1] ?? [],
  );
  const files = folders.flatMap((folder) =>
    readdirSync(join(directory, 'src', folder))
      .filter((file) => file !== 'index.ts')
      .map((file) => `${folder}/${file}`),
  );
  return Object.fromEntries(
    files.map((file) => [file.slice(0, -'.ts'.length), join(directory, 'src', file)]),
  );
}

export function allEntries(): Entry[] {
  return [common, ...packageDirectories()].flatMap(entriesOf);
}
