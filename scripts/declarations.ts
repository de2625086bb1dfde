import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';

function declarationFiles(directory: string): string[] {
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(directory, file));
}

export function copyDeclarations(from: string, to: string): void {
  for (const file of declarationFiles(from)) cpSync(file, join(to, relative(from, file)));
}

export function importPath(from: string, to: string): string {
  return `./${relative(dirname(from), to).replaceAll('\\', '/')}.js`.replace('./../', '../');
}

/** Rewrites what each declaration file under `directory` imports. */
export function rewriteImports(
  directory: string,
  rewrite: (specifier: string, file: string) => string,
): void {
  for (const file of declarationFiles(directory)) {
    const text = readFileSync(file, 'utf8').replace(
      /(\bfrom |\bimport\()(['"])([^'"\n]+)\2/g,
      (_, lead: string, quote: string, specifier: string) => lead + quote + rewrite(specifier, file) + quote,
    );
    writeFileSync(file, text);
  }
}
