// Plain JavaScript, because it runs before anything is installed.
import { execSync } from 'node:child_process';
import fs from 'node:fs';

const packagesIn = (file) => (fs.existsSync(file) ? JSON.parse(fs.readFileSync(file, 'utf8')).packages : {});

const installed = packagesIn('node_modules/.package-lock.json');
const isMissing = ([folder, { version, optional }]) =>
  folder !== '' && !optional && installed[folder]?.version !== version;

if (Object.entries(packagesIn('package-lock.json')).some(isMissing)) {
  execSync('npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit' });
}
