import fs from 'node:fs';
import { build } from 'esbuild';

async function main(): Promise<void> {
  fs.rmSync('dist', { recursive: true, force: true });
  await build({
    entryPoints: { cli: 'src/cli/main.ts' },
    outdir: 'dist',
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20',
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    logLevel: 'warning',
  });
  fs.copyFileSync('node_modules/highs/build/highs.wasm', 'dist/highs.wasm');
}

void main();
