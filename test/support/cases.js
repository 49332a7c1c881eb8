import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

function casesIn(folder) {
  const fileOf = (name) => fileURLToPath(new URL(`../${folder}/${name}`, import.meta.url));
  const answers = JSON.parse(fs.readFileSync(fileOf('expected.json'), 'utf8'));
  return Object.entries(answers).map(([name, expected]) => {
    const file = fileOf(`${name}.subnet`);
    return { name, file, text: fs.readFileSync(file, 'utf8'), expected };
  });
}

/** Networks with answers that were computed by other methods than ours. */
export const CASES = casesIn('cases');
export const SITE_CASES = casesIn('cases/sites');

export function referenceCase(name) {
  return CASES.find((candidate) => candidate.name === name);
}
