import path from 'node:path';
import { build } from 'esbuild';

/** Bundles a script as the product is bundled, and gives its path. */
export async function bundle(entry: string, format: 'esm' | 'cjs'): Promise<string> {
  const outfile = path.resolve('out', `${path.basename(entry, '.ts')}.${format === 'esm' ? 'mjs' : 'cjs'}`);
  await build({
    entryPoints: [entry],
    outfile,
    format,
    bundle: true,
    platform: 'node',
    packages: 'external',
    logLevel: 'error',
  });
  return outfile;
}
