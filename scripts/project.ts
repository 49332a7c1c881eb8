import path from 'node:path';
import manifest from '../package.json';

export const ROOT = path.resolve(import.meta.dirname, '..');
export const VSIX = path.join(ROOT, `${manifest.name}-${manifest.version}.vsix`);
export const EXTENSION_ID = `${manifest.publisher}.${manifest.name}`;
