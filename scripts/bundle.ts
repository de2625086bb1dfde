import { type BuildOptions, build } from 'esbuild';

/** Bundles into a few shared chunks, because Node spends more on finding a module than on parsing it. */
export async function bundle(options: BuildOptions): Promise<void> {
  await build({
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    chunkNames: 'chunks/[name]-[hash]',
    logLevel: 'warning',
    ...options,
  });
}
