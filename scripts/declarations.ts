import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

export function declarationFiles(directory: string): string[] {
  return readdirSync(directory, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.d.ts'))
    .map((file) => join(directory, file));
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
