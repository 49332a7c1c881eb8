import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { VSIX } from './project.js';

const LARGEST_BYTES = 5_000_000;

// The marketplace needs absolute links in the README; vsce makes them once package.json has a repository.
const hasRepository = 'repository' in JSON.parse(fs.readFileSync('package.json', 'utf8'));
await createVSIX({
  packagePath: VSIX,
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: hasRepository,
});

const { size } = fs.statSync(VSIX);
if (size > LARGEST_BYTES) {
  throw new Error(`The .vsix has ${size} bytes, over the budget of ${LARGEST_BYTES}.`);
}
