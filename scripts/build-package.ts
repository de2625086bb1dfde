import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { bundle } from './bundle.ts';
import { copyDeclarations, importPath, rewriteImports } from './declarations.ts';
import { common, type Entry, entriesOf, onDemandEntriesOf } from './workspace.ts';

const entries = entriesOf(process.cwd());
const portable = entries.filter((entry) => entry.portable);
const sourcesOf = (some: Entry[]): Record<string, string> =>
  Object.fromEntries(some.map(({ name, source }) => [name, source]));

rmSync('dist', { recursive: true, force: true });
await bundle({ entries: { ...sourcesOf(entries), ...onDemandEntriesOf(process.cwd()) }, outdir: 'dist' });
if (portable.length > 0)
  await bundle({ entries: sourcesOf(portable), outdir: 'dist/browser', platform: 'browser' });

execFileSync('tsc', { stdio: 'inherit', shell: process.platform === 'win32' });
let namesCommon = false;
rewriteImports('dist', (specifier, file) => {
  if (specifier !== '@spanlight/common') return specifier.replace(/^(\..*)\.ts$/, '$1.js');
  namesCommon = true;
  return importPath(file, 'dist/inlined/index');
});
if (namesCommon) copyDeclarations(join(common, 'dist'), 'dist/inlined');
