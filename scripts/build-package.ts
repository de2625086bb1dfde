import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { bundle } from './bundle.ts';
import { rewriteImports } from './declarations.ts';
import { entriesOf, onDemandEntriesOf } from './workspace.ts';

rmSync('dist', { recursive: true, force: true });
await bundle({
  entries: {
    ...Object.fromEntries(entriesOf(process.cwd()).map(({ name, source }) => [name, source])),
    ...onDemandEntriesOf(process.cwd()),
  },
  outdir: 'dist',
});
execFileSync('tsc', { stdio: 'inherit', shell: process.platform === 'win32' });
rewriteImports('dist', (specifier) => specifier.replace(/^(\..*)\.ts$/, '$1.js'));
