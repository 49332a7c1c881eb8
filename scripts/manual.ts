import fs from 'node:fs';

/** The pages that README.md lists, in its order. An extension on the web cannot list its own folders. */
export function manualPages(): { label: string; file: string }[] {
  const links = fs.readFileSync('README.md', 'utf8').matchAll(/^\| *\[[^\]]*\]\((docs\/[\w-]+\.md)\)/gm);
  const files = [...new Set([...links].map(([, file]) => file))].filter((file) => fs.existsSync(file));
  return files.map((file) => ({ label: /^# (.*)/.exec(fs.readFileSync(file, 'utf8'))?.[1] ?? file, file }));
}
