import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { extensionPageOf } from './extension-page.js';
import { VSIX } from './project.js';

const LARGEST_BYTES = 6_000_000;

// The marketplace needs absolute links; vsce makes them once package.json has a repository.
const hasRepository = 'repository' in JSON.parse(fs.readFileSync('package.json', 'utf8'));
const pageFor = (file: string): string => {
  const copy = `out/extension/${file}`;
  fs.mkdirSync('out/extension', { recursive: true });
  fs.writeFileSync(copy, hasRepository ? fs.readFileSync(file) : extensionPageOf(file));
  return copy;
};
await createVSIX({
  packagePath: VSIX,
  readmePath: pageFor('README.md'),
  changelogPath: pageFor('CHANGELOG.md'),
  dependencies: false,
  allowMissingRepository: true,
  rewriteRelativeLinks: hasRepository,
});

const { size } = fs.statSync(VSIX);
if (size > LARGEST_BYTES) {
  throw new Error(`The .vsix has ${size} bytes, over the budget of ${LARGEST_BYTES}.`);
}
