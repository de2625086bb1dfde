import { isAbsolute, join } from 'node:path';
import { transform } from 'esbuild';
import { type GetModuleInfo, type Plugin, rollup } from 'rollup';
import { common } from './workspace.ts';

export interface BundleOptions {
  /** Sources by the name of their output, without an extension. */
  entries: Record<string, string>;
  outdir: string;
  /** Sources for packages that are to be bundled; all others stay imports. */
  alias?: Record<string, string>;
  /** Entries that each get one chunk for all that they import, less what an earlier one has. */
  wholeChunks?: readonly string[];
  platform?: 'node' | 'browser';
}

function typescript(alias: Record<string, string>): Plugin {
  return {
    name: 'typescript',
    resolveId: (specifier) =>
      alias[specifier] ?? (specifier.startsWith('.') || isAbsolute(specifier) ? null : false),
    async transform(source, file): Promise<string> {
      const tsconfigRaw = { compilerOptions: { useDefineForClassFields: false, verbatimModuleSyntax: true } };
      const loader = file.endsWith('.json') ? 'json' : 'ts';
      return (
        await transform(source, {
          loader,
          format: loader === 'json' ? 'esm' : undefined,
          target: 'node20.19',
          tsconfigRaw,
        })
      ).code;
    },
  };
}

function importsOf(entry: string, infoOf: GetModuleInfo): Set<string> {
  const found = new Set(infoOf(entry)?.importedIds);
  for (const id of found) for (const next of infoOf(id)?.importedIds ?? []) found.add(next);
  return found;
}

/**
 * Bundles into few files, because Node spends more on finding a module than on parsing it. Rollup does it, since it
 * leaves `const` and `class` as they are: esbuild turns them into `var`, which V8 cannot treat as constants.
 */
export async function bundle({
  entries,
  outdir,
  alias = {},
  wholeChunks = [],
  platform = 'node',
}: BundleOptions): Promise<void> {
  const inlined = {
    '@spanlight/common': join(common, 'src/index.ts'),
    './platform/node.ts': join(common, `src/platform/${platform}.ts`),
  };
  const build = await rollup({
    input: entries,
    plugins: [typescript({ ...alias, ...inlined })],
    treeshake: { moduleSideEffects: (id) => !id.startsWith('node:') && !id.startsWith(common) },
  });
  let groups: (readonly [string, Set<string>])[] | undefined;
  await build.write({
    dir: outdir,
    chunkFileNames: 'chunks/[name]-[hash].js',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
    manualChunks(id, { getModuleInfo }): string | undefined {
      groups ??= wholeChunks.map((name) => [name, importsOf(entries[name] as string, getModuleInfo)]);
      return groups.find(([, ids]) => ids.has(id))?.[0];
    },
  });
}
