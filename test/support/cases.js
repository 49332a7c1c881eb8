import fs from 'node:fs';
import { fileURLToPath } from 'node:url';

const fileOf = (name) => fileURLToPath(new URL(`../cases/${name}`, import.meta.url));
const answers = JSON.parse(fs.readFileSync(fileOf('expected.json'), 'utf8'));

/** Networks with answers that were computed by other methods than ours. */
export const CASES = Object.entries(answers).map(([name, expected]) => {
  const file = fileOf(`${name}.subnet`);
  return { name, file, text: fs.readFileSync(file, 'utf8'), expected };
});

export function referenceCase(name) {
  return CASES.find((candidate) => candidate.name === name);
}
