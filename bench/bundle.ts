import path from 'node:path';
import { build } from 'esbuild';

/** Bundles a script as the product is bundled, and gives its path. */
export async function bundle(entry: string): Promise<string> {
  const outfile = path.resolve('out', `${path.basename(entry, '.ts')}.cjs`);
  await build({
    entryPoints: [entry],
    outfile,
    format: 'cjs',
    bundle: true,
    platform: 'node',
    external: ['vscode'],
    logLevel: 'error',
  });
  return outfile;
}
