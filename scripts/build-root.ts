// Assembles the `spanlight` package: every package in one self-contained dist/, with no workspace dependency.
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative } from 'node:path';
import { bundle } from './bundle.ts';
import { declarationFiles, rewriteImports } from './declarations.ts';
import {
  allEntries,
  type Entry,
  entriesOf,
  onDemandEntriesOf,
  packageDirectories,
  readManifest,
  root,
} from './workspace.ts';

const dist = join(root, 'dist');
const entries = allEntries();
const ELSEWHERE: Record<string, string> = { register: 'node/register', cli: 'collector/cli' };

function entryFor(subpath: string): Entry {
  const specifier = `@spanlight/${ELSEWHERE[subpath] ?? subpath}`;
  const entry = entries.find((candidate) => candidate.specifier === specifier);
  if (entry === undefined)
    throw new Error(`The root package exports ${subpath}, but no package has ${specifier}`);
  return entry;
}

function importPath(from: string, to: string): string {
  return `./${relative(dirname(from), to).replaceAll('\\', '/')}.js`.replace('./../', '../');
}

const subpaths = entriesOf(root).map(({ name }) => name);
rmSync(dist, { recursive: true, force: true });
await bundle({
  entries: Object.assign(
    Object.fromEntries([...subpaths, 'cli'].map((subpath) => [subpath, entryFor(subpath).source])),
    ...packageDirectories().map(onDemandEntriesOf),
  ),
  // A library loads the API alone, and `register` only one file more.
  wholeChunks: ['api', 'node'],
  alias: Object.fromEntries(entries.map(({ specifier, source }) => [specifier, source])),
  outdir: dist,
});

const typesOf = new Map<string, string>();
for (const directory of packageDirectories()) {
  if (readManifest(directory).name === '@spanlight/collector') continue;
  const target = join(dist, 'types', basename(directory));
  for (const file of declarationFiles(join(directory, 'dist'))) {
    cpSync(file, join(target, relative(join(directory, 'dist'), file)));
  }
  for (const { specifier, name } of entriesOf(directory)) typesOf.set(specifier, join(target, name));
}
rewriteImports(dist, (specifier, file) => {
  const target = typesOf.get(specifier);
  return target === undefined ? specifier : importPath(file, target);
});
for (const subpath of subpaths) {
  const file = join(dist, `${subpath}.d.ts`);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    `export * from '${importPath(file, typesOf.get(entryFor(subpath).specifier) as string)}';\n`,
  );
}
