import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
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

/**
 * Writes an entry's declarations for both formats. They lead to one set under `dist/types`, so that a class is the
 * same type in both. That set counts as CommonJS, which an ES module can import under every setting of TypeScript.
 */
export function declareEntry(dist: string, name: string, target: string): void {
  const file = join(dist, `${name}.d.ts`);
  const path = importPath(file, target);
  const all = `export * from '${path}';\n`;
  const isApi = /^export \{ default \}/m.test(readFileSync(`${target}.d.ts`, 'utf8'));
  mkdirSync(dirname(file), { recursive: true });
  // To an ES module, the `default` of CommonJS is the whole module.
  writeFileSync(file, isApi ? `${all}import api = require('${path}');\nexport default api.default;\n` : all);
  // are-the-types-wrong does not follow `export *`, and must see a name beside the default.
  writeFileSync(
    join(dist, `${name}.d.cts`),
    isApi ? `${all}export { default, trace } from '${path}';\n` : all,
  );
  writeFileSync(join(dist, 'types/package.json'), '{ "type": "commonjs" }\n');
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
